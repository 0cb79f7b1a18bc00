import { tokenOfUnit } from '../corpus/formats/stream.ts';
import { UNKNOWN_WORD } from '../corpus/sentence.ts';
import { type Cue, cueOf, SentenceBreaks } from '../corpus/sentence-breaks.ts';
import { printTagged } from '../corpus/tags.ts';
import { escapeText, splitUnescaped } from '../stream/escape.ts';
import type { Output, UnitReader, UnitStage } from '../stream/stage.ts';
import { Unit, UnitCache } from '../stream/unit.ts';
import type { Model } from '../tagging/model.ts';
import type { Candidate, Column, Tagger, Word } from '../tagging/tagger.ts';

/** A sentence that reaches this many words is tagged in overlapping windows, so that memory stays bounded. */
const WINDOW = 1024;
/** How many words at a window's edge serve only as context for the others. */
const OVERLAP = 16;

export interface StageOptions {
  /** With false, units are written without their surface forms, as transfer needs them. */
  readonly surface?: boolean;
  /** Put `=` before a word that had several readings. */
  readonly mark?: boolean;
  /** Tag every unit as if it were bare. */
  readonly retag?: boolean;
}

/** A unit as the tagger sees it, with what it becomes for each candidate once that has been chosen. */
class Entry {
  readonly cue: Cue;
  private readonly word: Word;
  private readonly surface: string;
  /** The readings as they were written; none for a bare unit. */
  private readonly readings: readonly string[];
  private readonly mark: string;
  private opening: Column | undefined;
  private following: Column | undefined;
  private readonly chosen: Candidate[] = [];
  private readonly results: Unit[] = [];

  constructor(unit: Unit, model: Model, { surface = true, mark, retag }: StageOptions) {
    const token = tokenOfUnit(unit.text);
    const analyses = retag || token.lemma === undefined ? [] : (token.readings ?? [token]);
    const fields = splitUnescaped(unit.text, '/');
    this.readings = fields.slice(fields.length - analyses.length);
    const written = fields.length > (token.readings?.length ?? Number(token.lemma !== undefined));
    this.surface = !surface ? '' : written ? `${fields[0]}/` : retag ? `${escapeText(token.form)}/` : '';
    this.mark = mark && analyses.length > 1 ? '=' : '';
    this.cue = cueOf(token.form, token.tag);
    // An unknown word keeps its reading, but its neighbours are better served by the model's guess.
    const isOpen = analyses.length === 0 || (analyses.length === 1 && (token.tag ?? UNKNOWN_WORD) === UNKNOWN_WORD);
    const candidates = analyses.map(({ lemma, tag = UNKNOWN_WORD }) => ({ lemma, tag }));
    this.word = model.wordOf(token.form, isOpen ? undefined : candidates);
  }

  columnFor(tagger: Tagger, opensSentence: boolean): Column {
    if (opensSentence) this.opening ??= tagger.columnOf(this.word, true);
    else this.following ??= tagger.columnOf(this.word, false);
    return (opensSentence ? this.opening : this.following) as Column;
  }

  resultOf(candidate: Candidate): Unit {
    const known = this.chosen.indexOf(candidate);
    if (known >= 0) return this.results[known];
    const { readings, word } = this;
    const reading = readings.length > 1 ? readings[word.candidates?.indexOf(candidate) ?? 0] : readings[0];
    const result = Unit.of(this.mark + this.surface + (reading ?? printTagged(word.form, candidate.tag)));
    this.chosen.push(candidate);
    this.results.push(result);
    return result;
  }
}

class SentenceTagger implements UnitReader {
  private readonly output: Output;
  private readonly tagger: Tagger;
  private readonly entryOf: UnitCache<Entry>;
  private readonly breaks = new SentenceBreaks();
  private blanks: string[] = [];
  private entries: Entry[] = [];
  private columns: Column[] = [];
  /** How many words at the start of the window have been written already. */
  private written = 0;

  constructor(output: Output, tagger: Tagger, entryOf: UnitCache<Entry>) {
    this.output = output;
    this.tagger = tagger;
    this.entryOf = entryOf;
  }

  unit(blank: string, unit: Unit): void {
    const entry = this.entryOf.get(unit);
    if (this.breaks.next(blank, entry.cue)) this.finishSentence();
    else if (this.entries.length === WINDOW) this.slideWindow();
    this.columns.push(entry.columnFor(this.tagger, this.entries.length === 0));
    this.entries.push(entry);
    this.blanks.push(blank);
  }

  end(blank: string): void {
    this.finishSentence();
    this.output.text(blank);
  }

  private finishSentence(): void {
    this.writeUpTo(this.entries.length);
    this.keepLast(0);
    this.written = 0;
  }

  private slideWindow(): void {
    this.writeUpTo(WINDOW - OVERLAP);
    this.keepLast(2 * OVERLAP);
    this.written = OVERLAP;
  }

  private keepLast(count: number): void {
    const first = this.entries.length - count;
    this.blanks = this.blanks.slice(first);
    this.entries = this.entries.slice(first);
    this.columns = this.columns.slice(first);
  }

  private writeUpTo(end: number): void {
    const { blanks, entries, columns } = this;
    const path = this.tagger.bestPath(columns);
    for (let at = this.written; at < end; at++) {
      this.output.unit(blanks[at], entries[at].resultOf(columns[at].candidates[path[at]]));
    }
  }
}

/** Tags bare units, and chooses among the readings of those that have some. */
export function taggerStage(model: Model, options: StageOptions = {}): UnitStage {
  const entryOf = new UnitCache((unit) => new Entry(unit, model, options));
  return { reads: 'units', start: (output) => new SentenceTagger(output, model.tagger, entryOf) };
}
