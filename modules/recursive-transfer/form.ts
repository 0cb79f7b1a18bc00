import { BoundedCache } from '../cache/bounded-cache.ts';
import { Unit } from '../stream/unit.ts';

/** A part of a word that rules can read or replace, such as its gender. */
export interface Attribute {
  readonly index: number;
  readonly pattern: RegExp;
  /** Whether it is found among the tags, whatever the lemma. */
  readonly isInTags: boolean;
  /** Whether it holds the lemma, and so takes the word-bound blank wherever it goes. */
  readonly hasLemma: boolean;
}

const TAG = /\\.|<[^>]*>/gs;
const NUMBERED_TAG = /\\.|<(\d+)>/gs;

/** The text of one side of a chunk, with all that has been worked out about it under one grammar. */
export class Form {
  readonly text: string;
  /** For `Patterns` alone. */
  symbols: readonly number[] | undefined = undefined;
  /** All from the first `<` on. Forms are many and these are few, so what depends on tags alone is kept there. */
  private readonly tail: Form;
  private readonly forms: Forms;
  private readonly values: (string | undefined)[] = [];
  private tags: readonly string[] | undefined = undefined;
  private readonly hasNumberedTag: boolean;
  private written: Unit | undefined = undefined;

  constructor(text: string, forms: Forms) {
    const firstTag = text.indexOf('<');
    this.text = text;
    this.forms = forms;
    this.tail = firstTag > 0 && !text.includes('\\') ? forms.get(text.slice(firstTag)) : this;
    this.hasNumberedTag = this.tail === this ? /<\d+>/.test(text) : this.tail.hasNumberedTag;
  }

  clip(attribute: Attribute): string {
    const form = attribute.isInTags ? this.tail : this;
    const { index, pattern } = attribute;
    form.values[index] ??= pattern.exec(form.text)?.[0] ?? '';
    return form.values[index];
  }

  /** Fills in the numbered tags: in `NP<f><pl>`, a child's `<2>` becomes `<f>`. One with no such tag disappears. */
  inheritFrom(phrase: Form | undefined): Form {
    const { text, hasNumberedTag } = this;
    if (!hasNumberedTag && text.endsWith('>')) return this;
    // Apertium drops a lone character after the last tag, or in a word that has no tag.
    const lastTag = this.tagList().at(-1);
    const tagsEnd = lastTag === undefined ? 0 : text.lastIndexOf(lastTag) + lastTag.length;
    const kept = text.length === tagsEnd + 1 ? text.slice(0, -1) : text;
    if (!hasNumberedTag) return kept === text ? this : this.forms.get(kept);
    const tags = phrase?.tagList() ?? [];
    return this.forms.get(kept.replace(NUMBERED_TAG, (match, number) => (number ? (tags[number - 1] ?? '') : match)));
  }

  /** As a word of the output. */
  get unit(): Unit {
    this.written ??= new Unit(this.inheritFrom(undefined).text);
    return this.written;
  }

  private tagList(): readonly string[] {
    const { tail } = this;
    tail.tags ??= (tail.text.match(TAG) ?? []).filter((match) => match[0] === '<');
    return tail.tags;
  }
}

export type Forms = BoundedCache<Form>;

export function internForms(): Forms {
  const forms: Forms = new BoundedCache(160_000, (text) => new Form(text, forms));
  return forms;
}
