/**
 * Makes an HTML page of a stream. Only superblanks give markup: what a translation wrote stays text.
 *
 *     .[][<p>]a\<b.[][<\/p>]  →  <p>a&lt;b</p>
 */

import { endOfSuperblank } from '../../stream/blank.ts';
import { indexOfUnescaped } from '../../stream/escape.ts';
import type { Output, StageDefinition, TextReader } from '../../stream/stage.ts';
import { escapeHtmlText, LONGEST_REFERENCE } from './references.ts';

/** The end of some text whose meaning depends on what follows: the start of a reference. */
const UNFINISHED_REFERENCE = /&[#\w]*$/;
/** After a `<`, this would make a tag or a comment. */
const TAG_NAME = /^(?:[/!?]?[a-z]|!--|!\[)/i;
const ESCAPE_OR_BRACKET = /\\([[\]{}^$/\\@<>])|[[\]]/g;

class Reformatter implements TextReader {
  private html = '';
  /** A period at the end of the input so far, which `[]` would show to be the deformatter's. */
  private period = '';
  /** Text since the last markup that is not yet written. */
  private held = '';
  /** Whether a `<` that opened no tag, as in "x <5", waits before that text. */
  private holdsLessThan = false;
  private readonly output: Output;

  constructor(output: Output) {
    this.output = output;
  }

  text(piece: string): void {
    const stream = this.period + piece;
    let at = 0;
    for (let start = indexOfUnescaped(stream, '['); start >= 0; start = indexOfUnescaped(stream, '[', at)) {
      const isEmpty = stream[start + 1] === ']';
      this.held += plain(stream.slice(at, isEmpty && stream[start - 1] === '.' ? start - 1 : start));
      at = endOfSuperblank(stream, start);
      if (!isEmpty) this.writeMarkup(plain(stream.slice(start, at)));
    }
    this.period = stream.endsWith('.') ? '.' : '';
    this.held += plain(stream.slice(at, stream.length - this.period.length));
    if (!this.holdsLessThan || this.held.length >= '!--'.length) {
      this.writeText(UNFINISHED_REFERENCE.exec(this.held.slice(-LONGEST_REFERENCE))?.[0]);
    }
    this.flush();
  }

  end(): void {
    this.held += this.period;
    this.writeText();
    this.flush();
  }

  private writeMarkup(markup: string): void {
    this.writeText();
    this.holdsLessThan = markup.endsWith('<');
    this.html += this.holdsLessThan ? markup.slice(0, -1) : markup;
  }

  private writeText(keptBack = ''): void {
    if (this.holdsLessThan) this.html += TAG_NAME.test(this.held) ? '&lt;' : '<';
    this.html += escapeHtmlText(this.held.slice(0, this.held.length - keptBack.length));
    this.held = keptBack;
    this.holdsLessThan = false;
  }

  private flush(): void {
    this.output.text(this.html);
    this.html = '';
  }
}

function plain(stream: string): string {
  return stream.replace(ESCAPE_OR_BRACKET, '$1');
}

export default {
  files: () => [],
  load: () => ({ reads: 'text', start: (output) => new Reformatter(output) }),
} satisfies StageDefinition;
