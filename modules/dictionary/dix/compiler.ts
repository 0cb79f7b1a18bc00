import { LexpipeError, type Place } from '../../diagnostics/error.ts';
import { undefinedName } from '../../diagnostics/undefined-name.ts';
import { EPSILON } from '../../fst/alphabet.ts';
import { AlphabetBuilder } from '../../fst/build/alphabet-builder.ts';
import { stateCount, targetOn } from '../../fst/build/graph.ts';
import { minimise } from '../../fst/build/minimise.ts';
import { union } from '../../fst/build/rewrite.ts';
import { SEPARABLE_TAGS } from '../../fst/build/separable-tags.ts';
import { buildAt, TooLargeError } from '../../fst/build/too-large.ts';
import { TransducerBuilder } from '../../fst/build/transducer-builder.ts';
import type { Dictionary } from '../../fst/dictionary.ts';
import type { Transducer } from '../../fst/transducer.ts';
import type { Equivalences } from '../acx.ts';
import { parseWeight } from '../weight.ts';
import { type Declaration, type Entry, type Piece, READING_SEPARATOR, type Segment } from './declarations.ts';
import { EntryGraph, type Fragment, type Run } from './entry-graph.ts';
import { Labeller } from './labeller.ts';
import { OpeningCheck } from './openings.ts';
import { type DixSource, parseDix } from './parser.ts';
import { compileRegex } from './regex.ts';
import { type Direction, isSelected, restrictionTags, type Variants } from './variants.ts';

/** Paradigms that nest can double in size at each level. */
const MAX_PARADIGM_STATES = 2 ** 20;

export interface DixOptions extends Variants {
  /** Characters to accept in place of others. Only a left-to-right build uses them. */
  readonly equivalences?: Equivalences;
  /** Begin the output of each entry with its line number and comment. */
  readonly debug?: boolean;
}

export function compileDix(source: DixSource, direction: Direction, options: DixOptions = {}): Dictionary {
  const compiler = new DixCompiler(source.file, direction, options);
  return buildAt({ file: source.file }, () => {
    for (const declaration of parseDix(source)) compiler.declare(declaration);
    return compiler.finish();
  });
}

class DixCompiler {
  private readonly file: string;
  private readonly direction: Direction;
  private readonly options: DixOptions;
  private readonly alphabet = new AlphabetBuilder();
  private readonly labeller: Labeller;
  private readonly openings = new OpeningCheck(this.alphabet);
  private readonly paradigms = new Map<string, Fragment>();
  private readonly regexes = new Map<string, Fragment>();
  private readonly sections = new Map<string, EntryGraph>();
  private letters = '';
  private isSeparable = false;
  private fragmentCount = 0;

  constructor(file: string, direction: Direction, options: DixOptions) {
    this.file = file;
    this.direction = direction;
    this.options = options;
    this.labeller = new Labeller(this.alphabet, (direction === 'lr' && options.equivalences) || new Map());
  }

  declare(declaration: Declaration): void {
    switch (declaration.kind) {
      case 'separable':
        this.isSeparable = true;
        for (const tag of Object.values(SEPARABLE_TAGS)) this.alphabet.addTag(tag);
        this.labeller.enableWildcards();
        break;
      case 'alphabet':
        this.letters = declaration.letters;
        break;
      case 'symbol':
        this.alphabet.addTag(declaration.tag);
        break;
      case 'paradigm':
        buildAt(this.at(declaration), () => this.addParadigm(declaration.name, declaration.entries));
        break;
      case 'entry':
        this.addToSection(declaration.section, declaration.entry);
    }
  }

  finish(): Dictionary {
    const sections = new Map<string, Transducer>();
    for (const [name, graph] of this.sections) {
      sections.set(name, this.isSeparable ? this.withWordEnds(graph.finish()) : graph.finish());
    }
    return { letters: this.letters, alphabet: this.alphabet.build(), sections };
  }

  private addParadigm(name: string, entries: readonly Entry[]): void {
    const graph = new EntryGraph(this.labeller);
    for (const entry of entries) {
      if (entry.pieces.some((piece) => piece.kind === 'paradigm' && piece.name === name)) {
        throw new LexpipeError(`the paradigm "${name}" refers to itself`, this.at(entry));
      }
      const parts = this.partsOf(entry);
      if (parts) graph.add(parts);
    }
    // A name that is defined again gains entries.
    const earlier = this.paradigms.get(name)?.transducer;
    const paradigm = earlier ? minimise(union([earlier, graph.finish()])) : graph.finish();
    if (stateCount(paradigm) > MAX_PARADIGM_STATES) throw new TooLargeError();
    this.paradigms.set(name, this.fragment(paradigm));
  }

  private addToSection(section: string, entry: Entry): void {
    const parts = this.partsOf(entry);
    if (!parts) return;
    const fault = this.openings.faultOf(parts);
    const side = this.direction === 'rl' ? 'right' : 'left';
    if (fault) throw new LexpipeError(`the ${side} side of this entry ${fault}`, this.at(entry));
    const graph = this.sections.get(section) ?? new EntryGraph(this.labeller);
    this.sections.set(section, graph);
    graph.add(this.options.debug ? [this.lineNote(entry), ...parts] : parts);
  }

  /** Nothing, if this build leaves out the entry or all of some paradigm in it. */
  private partsOf(entry: Entry): (Run | Fragment)[] | undefined {
    const { pieces } = entry;
    if (!isSelected(entry, this.direction, this.options)) return undefined;
    if (pieces.some((piece) => piece.kind === 'paradigm' && this.paradigm(piece).transducer.finals.size === 0)) {
      return undefined;
    }
    const marks = this.direction === 'u' ? restrictionTags(entry).map((tags) => this.oneOf(tags)) : [];
    // As in lttoolbox, an entry's weight counts once for each pair in it.
    const weight = entry.attributes.w ? parseWeight(entry.attributes.w, this.at(entry)) : 0;
    const parts = pieces.map((piece): Run | Fragment => {
      if (piece.kind !== 'pair') return piece.kind === 'paradigm' ? this.paradigm(piece) : this.regex(piece);
      const left = this.symbolsOf(piece.left);
      const right = piece.right === piece.left ? left : this.symbolsOf(piece.right);
      const labels = this.direction === 'rl' ? this.labeller.align(right, left) : this.labeller.align(left, right);
      return { kind: 'run', labels, weight };
    });
    return marks.length > 0 ? [...marks, ...parts] : parts;
  }

  private symbolsOf(side: readonly Segment[]): number[] {
    const symbols: number[] = [];
    for (const segment of side) {
      if (segment.kind === 'tag') symbols.push(this.alphabet.findTag(segment.text) ?? this.undeclaredTag(segment));
      else for (const character of segment.text) symbols.push(character.codePointAt(0) ?? EPSILON);
    }
    return symbols;
  }

  private undeclaredTag(tag: Segment & { kind: 'tag' }): number {
    if (![READING_SEPARATOR, ...Object.values(SEPARABLE_TAGS)].includes(tag.text)) {
      const declared = this.alphabet.build().tags.map((text) => text.slice(1, -1));
      throw undefinedName('symbol', tag.text.slice(1, -1), declared, this.at(tag));
    }
    if (this.isSeparable) return this.alphabet.addTag(tag.text);
    throw new LexpipeError('<t/>, <w/>, <d/> and <f/> need <dictionary type="separable">', this.at(tag));
  }

  private paradigm(piece: Piece & { kind: 'paradigm' }): Fragment {
    const paradigm = this.paradigms.get(piece.name);
    if (paradigm) return paradigm;
    throw undefinedName('paradigm', piece.name, this.paradigms.keys(), this.at(piece));
  }

  private regex(piece: Piece & { kind: 'regex' }): Fragment {
    const { source } = piece;
    const regex = this.regexes.get(source) ?? this.fragment(compileRegex(source, this.alphabet, this.at(piece)));
    this.regexes.set(source, regex);
    return regex;
  }

  private oneOf(tags: readonly string[]): Run | Fragment {
    const symbols = tags.map((tag) => this.alphabet.addTag(tag)).sort((a, b) => a - b);
    const labels = this.labeller.align(symbols, symbols);
    if (labels.length === 1) return { kind: 'run', labels, weight: 0 };
    const builder = new TransducerBuilder();
    for (const label of labels) builder.addArc(0, label, 1);
    builder.finals.set(1, 0);
    return this.fragment(builder.build());
  }

  private lineNote({ line, attributes }: Entry): Run {
    const note: Segment = { kind: 'text', text: `Line near ${line}${attributes.c ? ` ${attributes.c}` : ''}` };
    const gap: Segment = this.isSeparable
      ? { kind: 'tag', text: SEPARABLE_TAGS.wordEndAndSpace, line }
      : { kind: 'mark', text: ' ' };
    return { kind: 'run', labels: this.labeller.align([], this.symbolsOf([note, gap])), weight: 0 };
  }

  /** A separable entry is only looked up at the end of a word, so one whose author left out the last `<d/>` gets it. */
  private withWordEnds(section: Transducer): Transducer {
    const wordEnd = this.alphabet.addTag(SEPARABLE_TAGS.wordEnd);
    const label = this.alphabet.label(wordEnd, wordEnd);
    const builder = TransducerBuilder.from(section);
    for (const state of section.finals.keys()) {
      builder.finals.set(targetOn(section, state, label) ?? builder.extend(state, label), 0);
    }
    return builder.build();
  }

  private fragment(transducer: Transducer): Fragment {
    return { kind: 'fragment', id: this.fragmentCount++, transducer };
  }

  private at({ line }: { readonly line: number }): Place {
    return { file: this.file, line };
  }
}
