/** Reads a `.tsx` file: the coarse tags of a disambiguator, and the rules about their order. */
import { LexpipeError } from '../../diagnostics/error.ts';
import { undefinedName } from '../../diagnostics/undefined-name.ts';
import { readXml, type XmlElement } from '../../files/xml.ts';
import { type Pattern, PatternTrie } from './pattern-trie.ts';

/** Every tag set begins with these. The first five are the tags of the same name; the last two match nothing. */
export const BUILT_IN_TAGS = ['LPAR', 'RPAR', 'LQUEST', 'CM', 'SENT', 'kEOF', 'kUNDEF'];

/** A sequence of labels stands for every combination of their patterns. */
const MAX_PATTERNS = 100_000;

/** Coarse tags are numbers: their places in `names`. */
export interface TagSetSource {
  readonly names: string[];
  /** The tags that an unknown word may have. */
  readonly openClass: number[];
  readonly patterns: PatternTrie;
  readonly forbidden: [first: number, second: number][];
  readonly enforced: [first: number, successors: number[]][];
  /** Patterns of tags, as `<vblex><*>`. */
  readonly preferences: string[];
  readonly discards: string[];
}

export function readTagSet(file: string): TagSetSource {
  return new TagSetReader(file).read();
}

class TagSetReader {
  private readonly file: string;
  private readonly names = [...BUILT_IN_TAGS];
  private readonly openClass: number[] = [];
  private readonly trie = new PatternTrie();
  private readonly patterns: Pattern[][] = BUILT_IN_TAGS.map(() => []);

  constructor(file: string) {
    this.file = file;
  }

  read(): TagSetSource {
    const root = readXml(this.file);
    if (root.name !== 'tagger') this.fail(`this is a <${root.name}>, not a <tagger>`, root);
    const sections = this.childrenOf(root, 'tagset', 'forbid', 'enforce-rules', 'preferences', 'discard-on-ambiguity');
    const itemsOf = (section: string, ...names: string[]): XmlElement[] =>
      sections.filter(({ name }) => name === section).flatMap((element) => this.childrenOf(element, ...names));
    const tagsOf = ({ attributes }: XmlElement): string => `<${(attributes.tags ?? '').replaceAll('.', '><')}>`;

    for (const definition of itemsOf('tagset', 'def-label', 'def-mult')) this.define(definition);
    BUILT_IN_TAGS.slice(0, 5).forEach((name, tag) => {
      this.patterns[tag].push(this.trie.sequenceOf([this.trie.wordOf('', name.toLowerCase())]));
    });
    this.patterns.forEach((patterns, tag) => {
      for (const pattern of patterns) this.trie.add(pattern, tag);
    });
    return {
      names: this.names,
      openClass: this.openClass,
      patterns: this.trie,
      forbidden: itemsOf('forbid', 'label-sequence').map((sequence) => {
        const tags = this.labelsIn(sequence);
        return tags.length === 2 ? [tags[0], tags[1]] : this.fail('a <label-sequence> holds two labels', sequence);
      }),
      enforced: itemsOf('enforce-rules', 'enforce-after').map((rule) => [
        this.tagOf(rule),
        this.childrenOf(rule, 'label-set').flatMap((set) => this.labelsIn(set)),
      ]),
      preferences: itemsOf('preferences', 'prefer').map(tagsOf),
      discards: itemsOf('discard-on-ambiguity', 'discard').map(tagsOf),
    };
  }

  private define(definition: XmlElement): void {
    const name = definition.attributes.name || this.fail(`<${definition.name}> needs a name`, definition);
    if (this.names.includes(name)) this.fail(`the label "${name}" is already defined`, definition);
    const sequences =
      definition.name === 'def-label'
        ? this.childrenOf(definition, 'tags-item').map((item) => [item])
        : this.childrenOf(definition, 'sequence').map((sequence) =>
            this.childrenOf(sequence, 'tags-item', 'label-item'),
          );
    if (definition.attributes.closed !== 'true') this.openClass.push(this.names.length);
    this.patterns.push(sequences.flatMap((items) => this.patternsOf(items)));
    this.names.push(name);
  }

  private patternsOf(items: readonly XmlElement[]): Pattern[] {
    let sequences: Pattern[][] = items.length > 0 ? [[]] : [];
    for (const item of items) {
      const { lemma = '', tags = '' } = item.attributes;
      const choices = item.name === 'tags-item' ? [this.trie.wordOf(lemma, tags)] : this.patterns[this.tagOf(item)];
      if (sequences.length * choices.length > MAX_PATTERNS) {
        this.fail(`this sequence stands for more than ${MAX_PATTERNS} patterns`, item);
      }
      sequences = sequences.flatMap((words) => choices.map((word) => [...words, word]));
    }
    return sequences.map((words) => this.trie.sequenceOf(words));
  }

  private labelsIn(element: XmlElement): number[] {
    return this.childrenOf(element, 'label-item').map((item) => this.tagOf(item));
  }

  private tagOf({ attributes, line }: XmlElement): number {
    const tag = this.names.indexOf(attributes.label ?? '');
    if (tag < 0) throw undefinedName('label', attributes.label ?? '', this.names, { file: this.file, line });
    return tag;
  }

  private childrenOf(parent: XmlElement, ...allowed: string[]): XmlElement[] {
    const stray = parent.children.find(({ name }) => !allowed.includes(name));
    return stray ? this.fail(`<${stray.name}> cannot stand in <${parent.name}>`, stray) : parent.children;
  }

  private fail(cause: string, { line }: XmlElement): never {
    throw new LexpipeError(cause, { file: this.file, line });
  }
}
