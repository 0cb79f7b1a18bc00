/** Compiles AT&T text, as HFST and `print` write it: `from⇥to⇥input⇥output⇥weight`, or `state⇥weight` for a final. */
import { excerpt, LexpipeError, type Place } from '../../diagnostics/error.ts';
import { EPSILON } from '../../fst/alphabet.ts';
import { AlphabetBuilder } from '../../fst/build/alphabet-builder.ts';
import { TransducerBuilder } from '../../fst/build/transducer-builder.ts';
import type { Dictionary } from '../../fst/dictionary.ts';
import type { Transducer } from '../../fst/transducer.ts';
import { isUpper, toLower, toUpper } from '../../unicode/characters.ts';
import { codePoints } from '../../unicode/code-points.ts';
import { sortedLetters } from '../sections.ts';
import { parseWeight } from '../weight.ts';
import { classifyArcs, kindOfCharacter, PUNCTUATION, WORD } from './split.ts';
import { readSymbol } from './symbols.ts';

export interface AttOptions {
  readonly hfst?: boolean;
  /** Put the paths that begin with punctuation in a section of their own. The default. */
  readonly split?: boolean;
}

export function compileAtt(file: string, text: string, inverted: boolean, options: AttOptions = {}): Dictionary {
  const reader = new AttReader(inverted, options.hfst ?? false);
  for (const [index, line] of text.split('\n').entries()) reader.addLine(line, { file, line: index + 1 });
  const graph = reader.finish(file);
  const alphabet = reader.alphabet.build();
  const inputOf = (arc: number): number => alphabet.inputs[reader.labels[graph.labels[arc]]];
  const kinds = (options.split ?? true) ? classifyArcs(graph, inputOf, file) : graph.labels.map(() => WORD);
  const sectionOf = (kind: number): Transducer => extract(graph, reader.labels, (arc) => (kinds[arc] & kind) !== 0);
  const sections = new Map([['main@standard', sectionOf(WORD)]]);
  const punctuation = sectionOf(PUNCTUATION);
  if (punctuation.labels.length > 0) sections.set('final@inconditional', punctuation);
  return { letters: sortedLetters([...reader.letters].join('')), alphabet, sections };
}

/** Builds a graph whose arcs are labelled with their place in the file, so that they keep its order. */
class AttReader {
  readonly alphabet = new AlphabetBuilder();
  readonly letters = new Set<string>();
  /** The true label of each arc. */
  readonly labels: number[] = [];
  private readonly builder = new TransducerBuilder();
  private readonly inverted: boolean;
  private readonly hfst: boolean;
  private readonly symbols = new Map<string, number[]>();
  /** For each transducer of the file, the states by their numbers there, the initial one first. */
  private readonly parts = [new Map<number, number>()];

  constructor(inverted: boolean, hfst: boolean) {
    this.inverted = inverted;
    this.hfst = hfst;
  }

  addLine(line: string, place: Place): void {
    if (line.trim() === '') return;
    if (/^-+\s*$/.test(line)) {
      this.parts.push(new Map());
      return;
    }
    // A space may be a symbol, but not one that an editor has left after another.
    const fields = line.replace(/(?<=[^\t ]) +$/, '').split('\t');
    while (fields.length > 4 && fields[fields.length - 1] === '') fields.pop();
    if (fields.length === 3 || fields.length > 5) {
      throw new LexpipeError(`a line of AT&T text has 1, 2, 4 or 5 columns, not ${fields.length}`, place);
    }
    const source = this.state(fields[0], place);
    if (fields.length <= 2) {
      this.builder.finals.set(source, parseWeight(fields[1] ?? '', place));
      return;
    }
    const inputs = this.symbolsOf(fields[this.inverted ? 3 : 2]);
    const outputs = this.symbolsOf(fields[this.inverted ? 2 : 3]);
    const last = Math.max(inputs.length, outputs.length, 1) - 1;
    const arcAt = (index: number): number =>
      this.labels.push(this.alphabet.label(inputs[index] ?? EPSILON, outputs[index] ?? EPSILON)) - 1;
    let state = source;
    for (let index = 0; index < last; index++) state = this.builder.extend(state, arcAt(index));
    this.builder.addArc(state, arcAt(last), this.state(fields[1], place), parseWeight(fields[4] ?? '', place));
  }

  /** Several transducers in one file are alternatives. */
  finish(file: string): Transducer {
    const parts = this.parts.filter((states) => states.size > 0);
    if (parts.length === 0) throw new LexpipeError('the file is empty', { file });
    const initials = parts.map((states) => states.get(0) ?? states.values().next().value ?? 0);
    if (initials.length === 1) return this.builder.build(initials[0]);
    for (const initial of initials) this.builder.addArc(0, this.labels.push(EPSILON) - 1, initial);
    return this.builder.build();
  }

  private state(field: string, place: Place): number {
    if (!/^ *\d+ *$/.test(field)) {
      throw new LexpipeError(
        `neither XML nor AT&T text: expected a state's number and a tab, not ${excerpt(field)}`,
        place,
      );
    }
    const states = this.parts[this.parts.length - 1];
    const state = states.get(Number(field)) ?? this.builder.addState();
    states.set(Number(field), state);
    return state;
  }

  /** A field is one tag, or any number of characters. */
  private symbolsOf(field: string): number[] {
    let symbols = this.symbols.get(field);
    if (symbols) return symbols;
    const text = readSymbol(field, this.hfst);
    symbols = /^<.*>$/s.test(text) ? [this.alphabet.addTag(text)] : codePoints(text);
    for (const code of symbols.filter((symbol) => kindOfCharacter(symbol) === WORD)) {
      const character = String.fromCodePoint(code);
      const otherCase = isUpper(code) ? toLower(code) : /\p{Ll}/u.test(character) ? toUpper(code) : code;
      this.letters.add(character).add(String.fromCodePoint(otherCase));
    }
    this.symbols.set(field, symbols);
    return symbols;
  }
}

/** The part of the graph that the chosen arcs reach, with true labels and its states numbered depth first. */
function extract(graph: Transducer, labels: readonly number[], isChosen: (arc: number) => boolean): Transducer {
  const builder = new TransducerBuilder();
  const renamed = new Map([[graph.initial, 0]]);
  const nextArc = graph.firstArc.slice();
  for (const path = [graph.initial]; path.length > 0; ) {
    const state = path[path.length - 1];
    const arc = nextArc[state]++;
    if (arc === graph.firstArc[state + 1]) path.pop();
    else if (isChosen(arc)) {
      const target = graph.targets[arc];
      if (!renamed.has(target)) {
        renamed.set(target, builder.addState());
        path.push(target);
      }
      builder.addArc(
        renamed.get(state) ?? 0,
        labels[graph.labels[arc]],
        renamed.get(target) ?? 0,
        graph.weights?.[arc],
      );
    }
  }
  for (const [state, weight] of graph.finals) {
    const final = renamed.get(state);
    if (final !== undefined) builder.finals.set(final, weight);
  }
  return builder.build();
}
