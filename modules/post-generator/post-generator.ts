import { isReserved } from '../stream/escape.ts';
import type { Output, TextReader } from '../stream/stage.ts';
import { isSpace } from '../unicode/characters.ts';
import type { Rewriter } from './rewriter.ts';
import { endOfBlank, printWord, readWord, TILDE, type Word } from './word.ts';

const OPEN_BRACKET = 0x5b;

/** Copies the words in which no match can start, and holds the others until the rewriter has seen enough. */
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
      if (this.words.length === 0) {
        const end = this.endOfUntouchedWords(text, start);
        this.output.text(text.slice(start, end));
        start = end;
      }
      const { word, end, isWhole } = readWord(text, start, this.rewriter.alphabet);
      if (!isWhole && !(isLast && word.ahead.length > 0)) break;
      this.words.push(word);
      this.rewriteWords(false);
      start = end;
    }
    this.rest = text.slice(start);
  }

  private endOfUntouchedWords(text: string, start: number): number {
    let end = start;
    for (let position = endOfBlank(text, start); position < text.length; position++) {
      const code = text.charCodeAt(position);
      if (isSpace(code) || (code === OPEN_BRACKET && text.charCodeAt(position + 1) !== OPEN_BRACKET)) {
        end = position;
        position = endOfBlank(text, position) - 1;
      } else if (isReserved(code) || code === TILDE || this.rewriter.canStartWith(text.codePointAt(position) as number))
        break;
    }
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
