import { Chunk } from './chunk.ts';

export type Value = boolean | number | string | Chunk | null;

/** A rule took from the stack what it had not put there. The machine adds which rule it was. */
export class RuleFault extends Error {}

/**
 * The values that a rule is working on. Each slot also has a word-bound blank: that of the word whose lemma is in it.
 * A slot keeps its blank until it is overwritten, even when popped.
 */
export class Stack {
  private readonly values: Value[] = [null];
  private readonly wordBlanks: string[] = [''];
  /** Slot 0 is never used. */
  private top = 0;

  clear(): void {
    this.top = 0;
  }

  push(value: Value, wordBlank = ''): void {
    this.values[++this.top] = value;
    this.wordBlanks[this.top] = wordBlank;
  }

  /** As in Apertium, a literal inherits the blank of its slot. So a lemma that a rule replaces keeps its markup. */
  pushLiteral(text: string): void {
    this.push(text, this.wordBlanks[this.top + 1]);
  }

  /** Pushes a copy of the value that lies `depth` below the top. */
  copy(depth: number): void {
    if (depth >= this.top) this.fail('a value', undefined);
    this.push(this.values[this.top - depth], this.wordBlanks[this.top - depth]);
  }

  /** It goes by way of the free slot above, which keeps the blank. */
  swap(): void {
    this.copy(0);
    const spare = this.top;
    this.top -= 2;
    this.copy(0);
    this.top -= 2;
    this.push(this.values[spare], this.wordBlanks[spare]);
    this.top++;
  }

  /** Replaces the top value, and leaves its blank. */
  replace(value: Value): void {
    this.values[this.top] = value;
  }

  /** Takes the blank of the value that was popped last. */
  takeWordBlank(): string {
    const wordBlank = this.wordBlanks[this.top + 1];
    this.wordBlanks[this.top + 1] = '';
    return wordBlank;
  }

  /** What comparing a copy of the top value with `''` gives, and does to the blank of the slot above. */
  isTopEmpty(): boolean {
    const text = this.popString();
    this.wordBlanks[++this.top + 1] = '';
    return text === '';
  }

  peek(): Value {
    return this.values[this.top];
  }

  pop(): Value {
    return this.top > 0 ? this.values[this.top--] : this.fail('a value', undefined);
  }

  popBoolean(): boolean {
    const value = this.pop();
    return typeof value === 'boolean' ? value : this.fail('a condition', value);
  }

  popNumber(): number {
    const value = this.pop();
    return typeof value === 'number' ? value : this.fail('a number', value);
  }

  /** A chunk stands for its target side. */
  popString(): string {
    const value = this.pop();
    if (typeof value === 'string') return value;
    return value instanceof Chunk ? value.text('target') : this.fail('a string', value);
  }

  /** `null` is a chunk variable that is not set. */
  popChunkOrNull(): Chunk | null {
    const value = this.pop();
    return typeof value === 'object' ? value : this.fail('a chunk', value);
  }

  peekChunk(): Chunk {
    const value = this.peek();
    return value instanceof Chunk ? value : this.fail('a chunk', value);
  }

  private fail(wanted: string, found: Value | undefined): never {
    const kind =
      found === undefined || found === null ? 'nothing' : `a ${found instanceof Chunk ? 'chunk' : typeof found}`;
    throw new RuleFault(`needs ${wanted} and finds ${kind}; a condition or a macro may lack an "else"`);
  }
}
