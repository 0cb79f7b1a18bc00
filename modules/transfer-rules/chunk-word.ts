import { Unit } from '../stream/unit.ts';
import { type Body, NO_BODY } from './chunk.ts';
import type { Form, Forms } from './form.ts';

/** A chunk or a unit as it was read. */
export interface SplitChunk {
  readonly unit: Unit;
  readonly head: Form;
  readonly body: Body;
}

/** A word as the rules of interchunk and postchunk see it while one of them runs. They can change only its head. */
export class ChunkWord {
  readonly wordBlank: string;
  private head: Form;
  private readonly original: SplitChunk;

  constructor(original: SplitChunk, wordBlank: string) {
    this.wordBlank = wordBlank;
    this.head = original.head;
    this.original = original;
  }

  static missing(forms: Forms): ChunkWord {
    return new ChunkWord({ unit: new Unit(''), head: forms.empty, body: NO_BODY }, '');
  }

  /** A part of the head; or, if the attribute covers all of the head or all of the body, what it covers of both. */
  part(attribute: number): string {
    const { head } = this;
    const inTags = head.tags.parts[attribute];
    if (inTags !== undefined && inTags.length < head.text.length) return inTags;
    const body = this.original.body.text;
    if (body === '') return head.part(attribute);
    const { scope, pattern } = head.tags.forms.attributes[attribute];
    if (scope === 'chcontent' && this.hasPlainBody()) return body;
    const part = head.part(attribute);
    if (part === '') return scope === 'tags' || pattern.exec(body)?.[0] !== body ? '' : body;
    if (part.length < head.text.length) return part;
    return scope === 'whole' ? head.text + body : (pattern.exec(head.text + body)?.[0] ?? '');
  }

  set(attribute: number, value: string): void {
    this.head = this.head.with(attribute, value);
  }

  /** The unit whose text is `start` and then a part of this word. A body that stays as it was is not copied. */
  unitEndingIn(start: string, attribute: number): Unit {
    const { head, original } = this;
    const { scope } = head.tags.forms.attributes[attribute];
    if (scope === 'whole' && head.text !== '') {
      if (start === '' && head === original.head) return original.unit;
      if (original.body !== NO_BODY) return original.body.under(start + head.text);
    } else if (scope === 'chcontent' && this.hasPlainBody()) return original.body.under(start);
    return Unit.of(start + this.part(attribute));
  }

  private hasPlainBody(): boolean {
    return this.original.body.text.length > 1 && !this.head.text.includes('{');
  }
}
