/**
 * Makes a stream of an HTML page: markup goes into superblanks, and `.[]` marks where a block ends a sentence.
 *
 *     <p>caf&eacute; <b>a/b</b></p>  →  .[][<p>]café[ <b>]a\/b.[][<\/b><\/p>]
 */

import { excerpt, LexpipeError } from '../../diagnostics/error.ts';
import { MAX_BLANK_LENGTH } from '../../stream/parser.ts';
import type { Output, StageDefinition, TextReader } from '../../stream/stage.ts';
import { sentenceEndFor } from '../sentence-end.ts';
import { type PageReader, PageScanner } from './scanner.ts';

interface Options {
  /** Mark the ends of blocks with `[]` and no period. */
  readonly n?: boolean;
  readonly marks?: boolean;
  /** Take every superblank for the end of a sentence. */
  readonly i?: boolean;
  /** Mark the end of a heading with `❡`. */
  readonly o?: boolean;
}

// As in Apertium, only a space may follow the name: <br /> ends a sentence and <br/> does not.
const BLOCK_TAG = /^<\/?(?:br|hr|p|li|ul|ol|tr|td|th|title|div|option|h[1-6])[ >]/i;
const HEADING_END = /^<\/(?:title|h[1-6])[ >]/i;
/** Unlike in plain text, angle brackets are never escaped: they stand only in superblanks. */
const RESERVED = /[[\]^@\\/${}]/g;

class StreamWriter implements PageReader {
  private written = '';
  private heldBlank = '';
  private endsSentence = false;
  private endsHeading = false;
  private readonly options: Options;
  private readonly sentenceEnd: string;

  constructor(options: Options) {
    this.options = options;
    this.sentenceEnd = sentenceEndFor(options);
  }

  text(text: string): void {
    this.writeBlank();
    this.written += text.replace(RESERVED, '\\$&');
  }

  blank(blank: string): void {
    this.heldBlank += blank;
    // Escaping may double it.
    const limit = MAX_BLANK_LENGTH / 2;
    if (this.heldBlank.length > limit) {
      throw new LexpipeError(`the markup ${excerpt(this.heldBlank)} is longer than the limit of ${limit} characters`);
    }
  }

  tag(tag: string): void {
    this.endsSentence ||= BLOCK_TAG.test(tag);
    this.endsHeading ||= HEADING_END.test(tag);
    this.blank(tag);
  }

  end(): void {
    if (this.options.i) this.written += this.sentenceEnd;
    this.endsSentence = true;
    this.writeBlank();
  }

  take(): string {
    const { written } = this;
    this.written = '';
    return written;
  }

  private writeBlank(): void {
    const { heldBlank, options } = this;
    const isSuperblank = heldBlank !== '' && heldBlank !== ' ';
    if (this.endsHeading && options.o) this.written += '[]❡';
    if (options.i ? isSuperblank : this.endsSentence) this.written += this.sentenceEnd;
    this.written += isSuperblank ? `[${heldBlank.replace(RESERVED, '\\$&')}]` : heldBlank;
    this.heldBlank = '';
    this.endsSentence = false;
    this.endsHeading = false;
  }
}

function deformat(output: Output, options: Options): TextReader {
  const writer = new StreamWriter(options);
  const scanner = new PageScanner(writer);
  return {
    text(html) {
      scanner.write(html);
      output.text(writer.take());
    },
    end() {
      scanner.end();
      writer.end();
      output.text(writer.take());
    },
  };
}

export default {
  files: () => [],
  configure: (command) => {
    command
      .option('-n', 'add no period where a block ends')
      .option('--no-marks', 'write nothing there at all, so that a period of the text is never taken for ours')
      .option('-i', 'end a sentence at every superblank')
      .option('-o', 'mark the end of a heading with ❡');
  },
  load: (_, options) => ({ reads: 'raw', start: (output) => deformat(output, options) }),
} satisfies StageDefinition<Options>;
