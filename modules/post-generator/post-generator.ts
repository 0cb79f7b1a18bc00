import type { Output, TextReader } from '../stream/stage.ts';
import { Character, type Rewriter } from './rewriter.ts';
import { endOfBlank, opensWordBlank, printWord, readWord, TILDE, type Word } from './word.ts';

/** Copies the words that no match touches, and holds the others until the rewriter has seen enough. */
export class PostGenerator implements TextReader {
  private readonly rewriter: Rewriter;
  private readonly dropsTildes: boolean;
  private readonly output: Output;
  /** The text after the last whole word. */
  private rest = '';
  private readonly words: Word[] = [];

  constructor(rewriter: Rewriter, dropsTildes: boolean, output: Output) {
    this.rewriter = rewriter;
    this.dropsTildes = dropsTildes;
    this.output = output;
  }

  text(text: string): void {
    this.rest += text;
    if (/[\s[]/.test(text)) this.readWords(false);
  }

  end(): void {
    this.readWords(true);
    this.rewriteWords(true);
    this.output.text(this.rest);
  }

  private readWords(isLast: boolean): void {
    const text = this.rest;
    let start = 0;
    for (;;) {
      if (this.words.length === 0) start = this.copyUntouchedWords(text, start);
      const { word, end, isWhole } = readWord(text, start, this.rewriter.alphabet);
      if (!isWhole && !(isLast && word.ahead.length > 0)) break;
      this.words.push(word);
      this.rewriteWords(false);
      start = end;
    }
    this.rest = text.slice(start);
  }

  /** Returns where the blank before the first other word starts. */
  private copyUntouchedWords(text: string, start: number): number {
    const { rewriter, output } = this;
    const { kinds } = rewriter;
    let copied = start;
    let end = start;
    let tilde = -1;
    for (let position = endOfBlank(text, start); position < text.length; position++) {
      const code = text.charCodeAt(position);
      const kind = kinds[code] || rewriter.kindOf(code);
      if (kind === Character.inert) continue;
      if (kind === Character.space || (kind === Character.bracket && !opensWordBlank(text, position))) {
        if (tilde >= 0) {
          output.text(text.slice(copied, tilde));
          copied = tilde + 1;
          tilde = -1;
        }
        end = position;
        // A space before a word is the usual blank.
        if (
          kind === Character.space &&
          position + 1 < text.length &&
          kinds[text.charCodeAt(position + 1)] === Character.inert
        )
          continue;
        position = endOfBlank(text, position) - 1;
      } else if (kind !== Character.opening || rewriter.mayMatchAt(text, position)) break;
      else if (code === TILDE && this.dropsTildes) {
        if (tilde >= 0) break;
        tilde = position;
      }
    }
    output.text(text.slice(copied, end));
    return end;
  }

  private rewriteWords(isLast: boolean): void {
    const { words, rewriter } = this;
    while (words.length > 0) {
      while (words[0].ahead.length > 0) if (!rewriter.rewrite(words, isLast)) return;
      this.output.text(printWord(words.shift() as Word, rewriter.alphabet, this.dropsTildes));
    }
  }
}
