import { indexOfUnescaped } from '../stream/escape.ts';
import type { Form, Forms } from './form.ts';

/** A chunk or a unit, split where its braces open. */
export interface SplitChunk {
  readonly text: string;
  readonly head: Form;
  /** `{…}`, or `''`. */
  readonly body: string;
}

export function splitChunk(text: string, forms: Forms): SplitChunk {
  const brace = indexOfUnescaped(text, '{');
  return brace < 0
    ? { text, head: forms.of(text), body: '' }
    : { text, head: forms.shared.get(text.slice(0, brace)), body: text.slice(brace) };
}

/** A word as the rules of interchunk and postchunk see it while one of them runs. They can change only its head. */
export class ChunkWord {
  readonly wordBlank: string;
  private head: Form;
  private readonly original: SplitChunk;
  private readonly forms: Forms;

  constructor(original: SplitChunk, wordBlank: string, forms: Forms) {
    this.wordBlank = wordBlank;
    this.head = original.head;
    this.original = original;
    this.forms = forms;
  }

  static missing(forms: Forms): ChunkWord {
    return new ChunkWord(splitChunk('', forms), '', forms);
  }

  /** A part of the head; or, if the attribute covers all of the head or all of the body, what it covers of both. */
  part(attribute: number): string {
    const { head, original } = this;
    const { scope, pattern } = this.forms.attributes[attribute];
    if (scope === 'chcontent' && original.body.length > 1 && !head.text.includes('{')) return original.body;
    const part = head.part(attribute);
    if (original.body === '') return part;
    if (part === '') return scope === 'tags' || pattern.exec(original.body)?.[0] !== original.body ? '' : original.body;
    if (part.length < head.text.length) return part;
    const whole = head === original.head ? original.text : head.text + original.body;
    return scope === 'whole' ? whole : (pattern.exec(whole)?.[0] ?? '');
  }

  set(attribute: number, value: string): void {
    this.head = this.head.with(attribute, value);
  }
}
