import { excerpt, LexpipeError } from '../diagnostics/error.ts';
import type { TextReader } from '../stream/stage.ts';
import { type FormatOptions, LONGEST_SENTENCE, type Sentence, type Token } from './sentence.ts';

const LONGEST_LINE = 2 ** 22;

/** What the readers of line-based formats share: cutting lines, counting them, and gathering tokens into sentences. */
export abstract class LineReader implements TextReader {
  protected readonly options: FormatOptions;
  protected sentence: Sentence = { tokens: [] };
  private readonly emit: (sentence: Sentence) => void;
  private held = '';
  private endedInReturn = false;
  private number = 1;

  constructor(emit: (sentence: Sentence) => void, options: FormatOptions) {
    this.emit = emit;
    this.options = options;
  }

  /** A whole line, without its end. */
  protected abstract line(line: string): void;

  /** Is shown a line that has not ended yet, and returns what it has not used of it. */
  protected unfinished(line: string): string {
    return line;
  }

  text(piece: string): void {
    if (piece === '') return;
    // A line ends in CR, LF or both, and the pair may be cut in two.
    const text = (this.endedInReturn && piece[0] === '\n' ? piece.slice(1) : piece).replace(/\r\n?/g, '\n');
    this.endedInReturn = piece.endsWith('\r');
    let start = 0;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      this.finishLine(this.held + text.slice(start, end));
      start = end + 1;
    }
    this.held = this.unfinished(this.held + text.slice(start));
    if (this.held.length > LONGEST_LINE) this.fail(`the line is longer than the limit of ${LONGEST_LINE} characters`);
  }

  end(): void {
    this.finishLine(this.held);
    this.endSentence();
  }

  protected add(token: Token): void {
    if (token.tag === undefined && this.options.needsTags) this.fail(`${excerpt(token.form)} has no tag`);
    if (this.sentence.tokens.length === LONGEST_SENTENCE) this.endSentence();
    this.sentence.tokens.push(token);
  }

  protected endSentence(): void {
    if (this.sentence.tokens.length === 0) return;
    const { sentence } = this;
    this.sentence = { tokens: [] };
    this.emit(sentence);
  }

  protected fail(cause: string): never {
    throw new LexpipeError(cause, { file: this.options.file, line: this.number });
  }

  private finishLine(line: string): void {
    this.held = '';
    this.line(line);
    this.number++;
  }
}
