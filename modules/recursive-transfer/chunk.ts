import { splitUnescaped } from '../stream/escape.ts';
import type { Attribute, Form, Forms } from './form.ts';

export const NO_RULE = -1;
const NO_CHILDREN: readonly Chunk[] = [];

export type Side = 'source' | 'target' | 'reference';

/** A node of a tree: a word, a phrase or a blank. Rules change chunks in place, even those that parses share. */
export class Chunk {
  // A side is a plain string while a rule is piecing it together, and is interned when first looked into.
  source: Form | string = '';
  /** For a phrase, its lemma and tags. */
  target: Form | string;
  reference: Form | string = '';
  wordBlank = '';
  children: readonly Chunk[] = NO_CHILDREN;
  /** The output rule that will arrange the children. Without one they are written as they are. */
  rule = NO_RULE;
  /** The name of the rule that reduced the children to this chunk. */
  builtBy: string | undefined = undefined;
  /** A joiner stands between two words that are to be written as one unit. */
  readonly kind: 'node' | 'blank' | 'joiner';

  constructor(kind: Chunk['kind'], target: Form | string = '') {
    this.kind = kind;
    this.target = target;
  }

  text(side: Side): string {
    const value = this.get(side);
    return typeof value === 'string' ? value : value.text;
  }

  form(side: Side, forms: Forms): Form {
    const value = this.get(side);
    if (typeof value !== 'string') return value;
    const form = forms.get(value);
    this.set(side, form);
    return form;
  }

  clip(side: Side, attribute: Attribute, forms: Forms): string {
    return this.get(side) === '' ? '' : this.form(side, forms).clip(attribute);
  }

  /** The sides are spelt out because a computed key is slow on so hot a path. */
  private get(side: Side): Form | string {
    return side === 'target' ? this.target : side === 'source' ? this.source : this.reference;
  }

  set(side: Side, value: Form | string): void {
    if (side === 'target') this.target = value;
    else if (side === 'source') this.source = value;
    else this.reference = value;
  }

  adopt(children: readonly Chunk[]): void {
    this.children = this.children.length === 0 ? children.slice() : this.children.concat(children);
  }

  /** A copy forgets its output rule, as in Apertium. */
  copy(): Chunk {
    return Object.assign(new Chunk(this.kind), this, { rule: NO_RULE });
  }
}

export interface Word extends Readonly<Record<Side, Form>> {
  /** An unknown word has no tag for patterns to match, so it is wrapped in a phrase that has one. */
  readonly wrapper: Form | undefined;
}

export function wordOf(unit: string, hasReference: boolean, forms: Forms): Word {
  const [source, target = '', ...others] = splitUnescaped(unit, '/');
  const isUnknown = source[0] === '*' && target[0] === '*';
  return {
    source: forms.get(source),
    target: forms.get(target),
    reference: forms.get((hasReference && others.at(-1)) || ''),
    wrapper: isUnknown ? forms.get(`${target.slice(1)}<UNKNOWN:INTERNAL>`) : undefined,
  };
}

export function blankChunk(text: string): Chunk {
  return new Chunk('blank', text);
}

export function wordChunk({ source, target, reference, wrapper }: Word, wordBlank: string): Chunk {
  const word = new Chunk('node', target);
  word.source = source;
  word.reference = reference;
  word.wordBlank = wordBlank;
  if (wrapper === undefined) return word;
  const phrase = new Chunk('node', wrapper);
  phrase.children = [word];
  return phrase;
}
