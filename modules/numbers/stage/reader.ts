import { endOfSuperblank } from '../../stream/blank.ts';
import { indexOfUnescaped } from '../../stream/escape.ts';
import { parseUnit } from '../../stream/reading.ts';
import type { Output, TextReader } from '../../stream/stage.ts';
import { type Edit, REACH, type Rewriter } from '../text/edit.ts';
import { MARKUP, matchAt } from '../text/tokens.ts';
import { explanationOf, reasonsFor } from './explanation.ts';
import { type Mark, Passage } from './passage.ts';

const SPECIAL = /[\\[^\n]/g;
/** The last character before a line break that no context crosses. */
const CLOSES_LINE = /[.!?…\n]/;
/** A `^` that no `$` closes within this many characters, and on its line, is only a character. */
const LONGEST_UNIT = 1 << 16;
/** A passage is worked on when it has grown by this much, so that its edges are not scanned over and over. */
const BATCH = 8 * REACH;

/**
 * Feeds a stream of text, units or both to a rewriter. It holds text back to the end of a sentence that ends a line, or
 * in a long paragraph until enough follows that no more could change an edit. So chunking never changes the result.
 */
export class RewritingReader implements TextReader {
  private passage = new Passage();
  /** How much of the passage has been scanned, and the edits there that are still to be printed. */
  private scanned = 0;
  private edits: Edit[] = [];
  private nextBatch = BATCH;
  private lastVisible = '\n';
  /** The start of a unit whose end has not come yet. */
  private held = '';
  private readonly rewriter: Rewriter;
  /** Whether to write the candidates for each edit instead of the stream. */
  private readonly explains: boolean;
  private readonly output: Output;

  constructor(rewriter: Rewriter, output: Output, explains = false) {
    this.rewriter = rewriter;
    this.explains = explains;
    this.output = output;
  }

  text(text: string): void {
    this.read(this.held + text, false);
    if (this.passage.plain.length >= this.nextBatch) this.advance();
  }

  end(): void {
    this.read(this.held, true);
    this.finishPassage();
  }

  private read(stream: string, isLast: boolean): void {
    this.held = '';
    for (let position = 0; position < stream.length; ) {
      const start = matchAt(SPECIAL, stream, position)?.index ?? stream.length;
      if (start > position) this.add(stream.slice(position, start));
      if (start === stream.length) return;
      position = start + 1;
      if (stream[start] === '\n') this.add('\n');
      else if (stream[start] === '\\') this.add(stream[position], 'escape', stream.slice(start, ++position));
      else if (stream[start] === '[') {
        position = endOfSuperblank(stream, start);
        const superblank = stream.slice(start, position);
        this.add(plainOfSuperblank(superblank), 'superblank', superblank);
      } else {
        const body = unitBody(stream, position);
        if (body.isClosed) {
          position += body.text.length + 1;
          this.add(plainOfUnit(body.text), 'unit', stream.slice(start, position));
        } else if (isLast || position + body.text.length < stream.length) this.add('^');
        else {
          this.held = stream.slice(start);
          return;
        }
      }
    }
  }

  private add(plain: string, kind?: Mark['kind'], source = plain): void {
    if (kind) this.passage.addMark(kind, plain, source);
    else this.passage.addText(plain);
    const endsPassage = plain === '\n\n' || (plain === '\n' && CLOSES_LINE.test(this.lastVisible));
    if (endsPassage) this.finishPassage();
    if (plain !== MARKUP && plain !== '\r') this.lastVisible = plain.at(plain.endsWith('\r') ? -2 : -1) ?? '';
  }

  private write(edits: readonly Edit[], end: number): void {
    const { passage, output } = this;
    for (const { stream, group } of passage.print(edits, end)) {
      output.text(this.explains ? group.map((edit) => explanationOf(edit, passage.plain)).join('') : stream);
      if (group.length > 0) output.explain?.({ consumed: 0, reasons: group.flatMap(reasonsFor) });
    }
  }

  private finishPassage(): void {
    const { plain } = this.passage;
    const edits = this.edits.concat(this.rewriter.scan(plain, this.scanned, plain.length));
    if (plain !== '') this.write(edits, plain.length);
    this.passage = new Passage();
    this.scanned = 0;
    this.edits = [];
    this.nextBatch = BATCH;
  }

  /** Works through a long paragraph, up to a space that has enough text after it. */
  private advance(): void {
    const { passage } = this;
    const { plain } = passage;
    const limit = spaceBefore(plain, spaceBefore(plain, plain.length) - REACH);
    if (limit > this.scanned) {
      this.edits = this.edits.concat(this.rewriter.scan(plain, this.scanned, limit));
      this.scanned = Math.max(limit, this.edits.at(-1)?.end ?? 0);
      // Edits that share a unit or touch must be printed together, so the cut is at a space outside them all.
      let cut = passage.boundaryBefore(limit);
      for (const edit of this.edits.toReversed())
        if (edit.end >= cut) cut = Math.min(cut, passage.boundaryBefore(edit.start));
      this.write(
        this.edits.filter(({ start }) => start < cut),
        cut,
      );
      const dropped = spaceBefore(plain, cut - REACH);
      passage.dropBefore(dropped);
      this.scanned -= dropped;
      this.edits = this.edits
        .filter(({ start }) => start >= cut)
        .map((edit) => ({ ...edit, start: edit.start - dropped, end: edit.end - dropped }));
    }
    // Doubling keeps the time linear in a text that has no spaces at all.
    this.nextBatch = Math.max(BATCH, 2 * passage.plain.length);
  }
}

function spaceBefore(text: string, place: number): number {
  let index = Math.max(place - 1, 0);
  while (index > 0 && !/\s/.test(text[index])) index--;
  return index;
}

const UNIT_END = /[\\$^\n]/g;

function unitBody(stream: string, start: number): { text: string; isClosed: boolean } {
  const window = stream.slice(start, start + LONGEST_UNIT);
  let end = matchAt(UNIT_END, window, 0)?.index;
  while (end !== undefined && window[end] === '\\') end = matchAt(UNIT_END, window, end + 2)?.index;
  return { text: window.slice(0, end), isClosed: end !== undefined && window[end] === '$' };
}

function plainOfUnit(text: string): string {
  const slash = indexOfUnescaped(text, '/');
  const { surface, readings } = parseUnit(slash < 0 ? text : text.slice(0, slash));
  return (surface ?? readings[0].lemma) || MARKUP;
}

/** Line breaks and spaces stay what they are, `[]` ends a sentence, and markup is see-through. */
function plainOfSuperblank(superblank: string): string {
  if (superblank === '[]') return '\n\n';
  if (superblank === '[~]') return '~';
  if (/^\[\s*\]$/.test(superblank)) return '\n'.repeat(Math.min(superblank.split('\n', 3).length - 1, 2)) || '\t';
  return /^\[\s|\s\]$/.test(superblank) ? '\t' : MARKUP;
}
