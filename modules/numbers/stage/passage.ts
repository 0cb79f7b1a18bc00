import { escapeText } from '../../stream/escape.ts';
import { printUnit } from '../../stream/reading.ts';
import { applyEdits, type Edit } from '../text/edit.ts';

/** A part of the plain text that is written differently in the stream. */
export interface Mark {
  readonly kind: 'escape' | 'superblank' | 'unit';
  readonly start: number;
  readonly end: number;
  readonly source: string;
}

/** A stretch of a stream as plain text, which can be turned back into the stream with some edits made. */
export class Passage {
  plain = '';
  /** How much of `plain` has been printed. */
  printed = 0;
  private marks: Mark[] = [];
  private nextMark = 0;

  addText(text: string): void {
    this.plain += text;
  }

  addMark(kind: Mark['kind'], plain: string, source: string): void {
    this.marks.push({ kind, start: this.plain.length, end: this.plain.length + plain.length, source });
    this.plain += plain;
  }

  /** The nearest place at or before another that is not inside a mark. */
  boundaryBefore(place: number): number {
    const mark = this.marks.findLast(({ start }) => start < place);
    return mark && mark.end > place ? mark.start : place;
  }

  /**
   * The stream up to a boundary, in pieces that each end with the edits that they name. Edits in bare text become bare
   * text, and those in units become readings.
   */
  *print(edits: readonly Edit[], end: number): Generator<{ stream: string; group: readonly Edit[] }> {
    for (let index = 0; index < edits.length; ) {
      let stream = this.copyUpTo(edits[index].start);
      const start = this.printed;
      const group: Edit[] = [];
      const covered: Mark[] = [];
      // Edits that touch each other or share a unit are printed as one.
      do {
        group.push(edits[index]);
        this.printed = Math.max(this.printed, edits[index++].end);
        while (this.marks[this.nextMark]?.start < this.printed) covered.push(this.marks[this.nextMark++]);
        this.printed = Math.max(this.printed, covered.at(-1)?.end ?? 0);
      } while (edits[index]?.start < this.printed || edits[index]?.start === group[group.length - 1].end);
      const words = applyEdits(this.plain, group, start, this.printed);
      const unit = {
        surface: this.plain.slice(start, this.printed),
        readings: [{ lemma: words, tags: group[0].tags }],
      };
      stream += covered.some(({ kind }) => kind === 'unit') ? `^${printUnit(unit)}$` : escapeText(words);
      for (const { kind, source } of covered) if (kind === 'superblank') stream += source;
      yield { stream, group };
    }
    yield { stream: this.copyUpTo(end), group: [] };
  }

  /** Forgets the text before a place that has been printed. */
  dropBefore(place: number): void {
    this.plain = this.plain.slice(place);
    this.printed -= place;
    this.marks = this.marks
      .slice(this.nextMark)
      .map((mark) => ({ ...mark, start: mark.start - place, end: mark.end - place }));
    this.nextMark = 0;
  }

  /** Stops short at a mark that the place is inside. */
  private copyUpTo(place: number): string {
    let stream = '';
    for (let mark = this.marks[this.nextMark]; mark?.start < place; mark = this.marks[++this.nextMark]) {
      stream += this.plain.slice(this.printed, mark.start);
      this.printed = mark.start;
      if (mark.end > place) return stream;
      stream += mark.source;
      this.printed = mark.end;
    }
    stream += this.plain.slice(this.printed, place);
    this.printed = Math.max(this.printed, place);
    return stream;
  }
}
