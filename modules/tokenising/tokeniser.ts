import { BoundedCache } from '../cache/bounded-cache.ts';
import { type Cue, cueOf, SentenceBreaks, textOfBlank } from '../corpus/sentence-breaks.ts';
import { excerpt, LexpipeError } from '../diagnostics/error.ts';
import type { Language } from '../language/settings.ts';
import { endOfSuperblank } from '../stream/blank.ts';
import { escapeText, indexOfUnescaped, unescapeText } from '../stream/escape.ts';
import { MAX_BLANK_LENGTH, MAX_UNIT_LENGTH } from '../stream/parser.ts';
import type { Output, TextReader, TextStage } from '../stream/stage.ts';
import { Unit } from '../stream/unit.ts';
import { Segmenter } from './segmenter.ts';
import { type Piece, WordSplitter } from './words.ts';

/** Text without white space is taken this much at a time, which bounds both memory and the patterns' backtracking. */
const LONGEST_RUN = 1000;
const CACHED_RUNS = 100_000;
const BACKSLASH = 0x5c;
const OPEN_BRACKET = 0x5b;
const CARET = 0x5e;

interface Token extends Piece {
  readonly unit: Unit;
  readonly cue: Cue;
}

function isSpace(code: number): boolean {
  if (code < 0xa1) return code <= 0x20 || code >= 0x7f;
  return code >= 0x1680 && (code <= 0x3000 || code === 0xfeff) && /[\s\u200b]/.test(String.fromCharCode(code));
}

/** Where the run of text that starts at `start` ends: before white space, a superblank or a unit. */
function endOfRun(text: string, start: number): number {
  let end = start;
  while (end < text.length) {
    const code = text.charCodeAt(end);
    if (isSpace(code) || code === OPEN_BRACKET || code === CARET) break;
    if (end - start >= LONGEST_RUN && (code & 0xfc00) !== 0xdc00) break;
    end += code === BACKSLASH ? 2 : 1;
  }
  return end;
}

class TokenisingReader implements TextReader {
  private readonly output: Output;
  private readonly runs: BoundedCache<readonly Token[]>;
  private readonly segmenter: Segmenter;
  private readonly breaks = new SentenceBreaks();
  private blank = '';
  /** A run or a unit that the next piece of input may continue. */
  private held = '';

  constructor(output: Output, runs: BoundedCache<readonly Token[]>, language: Language) {
    this.output = output;
    this.runs = runs;
    this.segmenter = new Segmenter(language);
  }

  text(piece: string): void {
    const text = this.held + piece;
    let at = 0;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      let end = at + 1;
      if (isSpace(code)) this.blank += text[at];
      else if (code === OPEN_BRACKET) {
        end = endOfSuperblank(text, at);
        this.blank += text.slice(at, end);
      } else if (code === CARET) {
        end = indexOfUnescaped(text, '$', at) + 1;
        if (end === 0) break;
        this.output.unit(this.blank, Unit.of(text.slice(at + 1, end - 1)));
        this.blank = '';
      } else {
        end = endOfRun(text, at);
        if (end >= text.length) break;
        this.writeRun(text.slice(at, end));
      }
      at = end;
    }
    this.held = text.slice(at);
    if (this.held.length > MAX_UNIT_LENGTH) this.refuseOpenUnit();
    if (this.blank.length > MAX_BLANK_LENGTH) throw new LexpipeError('a blank is longer than any real one');
  }

  end(): void {
    if (this.held.startsWith('^')) this.refuseOpenUnit();
    if (this.held !== '') this.writeRun(this.held);
    this.output.text(this.blank);
  }

  private writeRun(run: string): void {
    const tokens = this.runs.get(run);
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      const { blank } = this;
      const isPlain = blank === ' ' || blank === '';
      const ends = this.segmenter.next(isPlain ? blank : spaceIn(blank), token, token.cue);
      this.output.unit(this.breaks.mark(blank, token.cue, ends), token.unit);
      this.blank = '';
    }
  }

  private refuseOpenUnit(): never {
    throw new LexpipeError(`the unit ${excerpt(this.held)} is not closed by $; is this plain text, and not a stream?`);
  }
}

/** The white space of a blank. A document's `[]` counts as the end of a paragraph. */
function spaceIn(blank: string): string {
  return blank.startsWith('[]') ? '\n\n' : textOfBlank(blank).replace(/\S+/g, '');
}

/**
 * Makes a bare unit of each token in a stream's text, and marks the ends of sentences where a reader would misjudge
 * them. White space, superblanks and any units that are already there pass through.
 */
export function tokeniserStage(language: Language): TextStage {
  const splitter = new WordSplitter(language);
  const runs = new BoundedCache(CACHED_RUNS, (run): readonly Token[] =>
    splitter
      .split(unescapeText(run))
      .map(({ form, role }) => ({ form, role, unit: Unit.of(escapeText(form)), cue: cueOf(form) })),
  );
  return { reads: 'text', start: (output) => new TokenisingReader(output, runs, language) };
}
