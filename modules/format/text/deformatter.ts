/**
 * Makes a stream of plain text: escapes reserved characters, wraps white space in superblanks, and marks with `.[]`
 * where a paragraph ends, so that no rule reaches across a heading.
 *
 *     a/b⏎⏎c  →  a\/b.[][⏎⏎]c.[]
 */

import { LexpipeError } from '../../diagnostics/error.ts';
import { escapeText } from '../../stream/escape.ts';
import { MAX_BLANK_LENGTH } from '../../stream/parser.ts';
import type { Output, StageDefinition, TextReader } from '../../stream/stage.ts';
import { sentenceEndFor } from '../sentence-end.ts';

interface Options {
  /** Mark the ends of paragraphs with `[]` and no period. */
  readonly n?: boolean;
  readonly marks?: boolean;
  /** Take every superblank for the end of a sentence. */
  readonly i?: boolean;
  readonly lines?: boolean;
}

// The tilde counts as space, because it would wake the post-generator.
const SPACE = ' \n\t\r~';
const SPACE_BUT_NOT_ONE = /[ \n\t\r~]{2,}|[\n\t\r~]/g;

class Deformatter implements TextReader {
  /** White space at the end of the input so far: what follows may lengthen it. */
  private held = '';
  private readonly output: Output;
  private readonly options: Options;
  private readonly sentenceEnd: string;

  constructor(output: Output, options: Options) {
    this.output = output;
    this.options = options;
    this.sentenceEnd = sentenceEndFor(options);
  }

  text(text: string): void {
    let end = text.length;
    while (end > 0 && SPACE.includes(text[end - 1])) end--;
    if (end > 0) {
      const escaped = escapeText(this.held + text.slice(0, end));
      this.output.text(escaped.replace(SPACE_BUT_NOT_ONE, (space) => this.superblank(space, false)));
      this.held = '';
    }
    this.held += text.slice(end);
    if (this.held.length > MAX_BLANK_LENGTH / 2) {
      throw new LexpipeError(`a run of white space is longer than the limit of ${MAX_BLANK_LENGTH / 2} characters`);
    }
  }

  end(): void {
    const { held } = this;
    if (held === '' || held === ' ') this.output.text(this.sentenceEnd + held);
    else this.output.text((this.options.i ? this.sentenceEnd : '') + this.superblank(held, true));
  }

  private superblank(space: string, isLast: boolean): string {
    const endsSentence = isLast || this.options.i || space.includes('\n\n') || space.includes('\r\n\r\n');
    const endsLine = this.options.lines && this.options.marks !== false && space[0] === '\n';
    return `${endsSentence ? this.sentenceEnd : ''}${endsLine ? '[]' : ''}[${space}]`;
  }
}

export default {
  files: () => [],
  configure: (command) => {
    command
      .option('-n', 'add no period where a paragraph ends')
      .option('--no-marks', 'write nothing there at all, so that a period of the text is never taken for ours')
      .option('-i', 'end a sentence at every superblank')
      .option('--lines', 'keep multiwords from reaching across a line break');
  },
  load: (_, options) => ({ reads: 'raw', start: (output) => new Deformatter(output, options) }),
} satisfies StageDefinition<Options>;
