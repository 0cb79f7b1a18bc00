import type { TagRun } from '../fst/pattern-matcher.ts';
import type { Forms } from './form.ts';

const MAX_REPLACEMENTS = 64;

/** All of a form from its first `<` on. It is interned, and remembers what rules have read from it and made of it. */
export class Tags {
  readonly text: string;
  readonly hasQueue: boolean;
  readonly run: TagRun;
  readonly forms: Forms;
  /** By attribute: those that `findPart` has found. */
  readonly parts: (string | undefined)[];
  /** By attribute and value. */
  private readonly replacements: (Map<string, Tags | undefined> | undefined)[] = [];

  constructor(text: string, forms: Forms) {
    this.text = text;
    this.hasQueue = text.includes('#');
    this.run = forms.matcher.runOf(text);
    this.forms = forms;
    this.parts = new Array(forms.attributes.length).fill(undefined);
  }

  findPart(attribute: number): string {
    const part = this.forms.attributes[attribute].pattern.exec(this.text)?.[0] ?? '';
    // As a property name it becomes the very string that the rules' literals are, and they compare by address.
    [this.parts[attribute]] = Object.keys({ [part]: true });
    return part;
  }

  /** `undefined` if the result does not start with a tag, and so changes the lemma too. */
  with(attribute: number, value: string): Tags | undefined {
    this.replacements[attribute] ??= new Map();
    const results = this.replacements[attribute];
    let result = results.get(value);
    if (result === undefined) {
      const text = this.text.replace(this.forms.attributes[attribute].pattern, () => value);
      result = text === '' || text[0] === '<' ? this.forms.tags.get(text) : undefined;
      if (results.size < MAX_REPLACEMENTS) results.set(value, result);
    }
    return result;
  }
}
