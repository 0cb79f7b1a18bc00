import { splitUnescaped } from '../stream/escape.ts';

export const NO_RULE = -1;

/** A node of a tree: a word, a phrase or a blank. Rules change chunks in place, even those that parses share. */
export class Chunk {
  source = '';
  /** For a phrase, its lemma and tags. A child's tag `<2>` stands for the second of these tags. */
  target: string;
  reference = '';
  wordBlank = '';
  children: readonly Chunk[] = NO_CHILDREN;
  /** The output rule that will arrange the children. Without one they are written as they are. */
  rule = NO_RULE;
  /** The name of the rule that reduced the children to this chunk. */
  builtBy: string | undefined = undefined;
  /** A joiner stands between two words that are to be written as one unit. */
  readonly kind: 'node' | 'blank' | 'joiner';

  constructor(kind: Chunk['kind'], target = '') {
    this.kind = kind;
    this.target = target;
  }

  /** What patterns are matched against. */
  get surface(): string {
    return this.children.length === 0 ? this.source : this.target;
  }

  adopt(children: readonly Chunk[]): void {
    this.children = this.children.concat(children);
  }

  /** A copy forgets its output rule, as in Apertium. */
  copy(): Chunk {
    return Object.assign(new Chunk(this.kind), this, { rule: NO_RULE });
  }
}

const NO_CHILDREN: readonly Chunk[] = [];

export type Sides = Readonly<Pick<Chunk, 'source' | 'target' | 'reference'>>;

export function sidesOf(unit: string, hasReference: boolean): Sides {
  const [source, target = '', ...others] = splitUnescaped(unit, '/');
  return { source, target, reference: (hasReference && others.at(-1)) || '' };
}

export function blankChunk(text: string): Chunk {
  return new Chunk('blank', text);
}

/** An unknown word has no tag for patterns to match, so it is wrapped in a phrase that has one. */
export function wordChunk({ source, target, reference }: Sides, wordBlank: string): Chunk {
  const word = new Chunk('node', target);
  word.source = source;
  word.reference = reference;
  word.wordBlank = wordBlank;
  if (source[0] !== '*' || target[0] !== '*') return word;
  const wrapper = new Chunk('node', `${target.slice(1)}<UNKNOWN:INTERNAL>`);
  wrapper.adopt([word]);
  return wrapper;
}
