/** Apertium's stream as a corpus: `^dogs/dog<n><pl>$`, with the sentences that sentence-breaks.ts finds. */

import { countLineBreaks, excerpt, LexpipeError } from '../../diagnostics/error.ts';
import { escapeText } from '../../stream/escape.ts';
import { StreamParser } from '../../stream/parser.ts';
import { parseUnit, type Reading } from '../../stream/reading.ts';
import type { UnitReader } from '../../stream/stage.ts';
import { type Unit, UnitCache } from '../../stream/unit.ts';
import {
  type CorpusFormat,
  type FormatOptions,
  LONGEST_SENTENCE,
  type Sentence,
  type SentenceWriter,
  type Token,
  UNKNOWN_WORD,
} from '../sentence.ts';
import { cueOf, SentenceBreaks } from '../sentence-breaks.ts';
import { printTagged, tagOfReading } from '../tags.ts';

function analysisOf(reading: Reading): { lemma: string; tag?: string } {
  const tag = tagOfReading(reading);
  return { lemma: tag === UNKNOWN_WORD && reading.tags.length === 0 ? reading.lemma.slice(1) : reading.lemma, tag };
}

/** A unit without a surface form, as the disambiguator writes it, has its lemma for a form. */
export function tokenOfUnit(text: string): Token {
  if (!/[/<\\*]/.test(text)) return { form: text };
  const { surface, readings } = parseUnit(text);
  const isBareUnknown = readings.length === 0 && /^\*[\p{L}\p{N}]/u.test(text);
  const analyses = isBareUnknown ? [analysisOf({ lemma: surface as string, tags: [] })] : readings.map(analysisOf);
  const form = (isBareUnknown ? undefined : surface) ?? analyses[0].lemma;
  const token: Token = { form, ...analyses[0], ...(analyses.length > 1 && { readings: analyses }) };
  return printUnitOf(token) === text ? token : { ...token, unit: text };
}

function printUnitOf({ form, lemma, tag, readings, unit }: Token): string {
  if (unit !== undefined) return unit;
  const analyses = readings ?? (tag === undefined ? [] : [{ lemma: lemma ?? form, tag }]);
  // With its star unescaped, a bare form would read as an unknown word.
  if (analyses.length === 0) return escapeText(form).replace(/^\*(?=[\p{L}\p{N}])/u, '\\*');
  return [escapeText(form), ...analyses.map((analysis) => printTagged(analysis.lemma, analysis.tag))].join('/');
}

const parsedUnits = new UnitCache(({ text }) => {
  const token = tokenOfUnit(text);
  return { token, cue: cueOf(token.form, token.tag) };
});

/** Gathers units into sentences. */
export class UnitGatherer implements UnitReader {
  private readonly emit: (sentence: Sentence) => void;
  private readonly options: FormatOptions;
  private readonly breaks = new SentenceBreaks();
  private sentence: Sentence = { tokens: [] };
  private line = 1;

  constructor(emit: (sentence: Sentence) => void, options: FormatOptions = {}) {
    this.emit = emit;
    this.options = options;
  }

  unit(blank: string, unit: Unit): void {
    this.line += countLineBreaks(blank);
    const { token, cue } = parsedUnits.get(unit);
    const { tokens } = this.sentence;
    if (this.breaks.next(blank, cue) || tokens.length === LONGEST_SENTENCE) this.end(blank);
    else if (tokens.length > 0 && blank !== ' ') tokens[tokens.length - 1].after = blank;
    else if (tokens.length === 0 && blank !== '') this.sentence.before = blank;
    this.check(token, unit);
    this.sentence.tokens.push({ ...token });
  }

  end(blank: string): void {
    const { sentence } = this;
    if (sentence.tokens.length === 0) return;
    if (blank !== '\n') sentence.tokens[sentence.tokens.length - 1].after = blank;
    this.sentence = { tokens: [] };
    this.emit(sentence);
  }

  private check({ form, tag, readings }: Token, unit: Unit): void {
    const untagged = tag === undefined ? 'has no tag' : readings && 'has several readings, so it is not disambiguated';
    const fault = form === '' ? 'has no form' : this.options.needsTags && untagged;
    if (fault) throw new LexpipeError(`${excerpt(`^${unit.text}$`)} ${fault}`, { line: this.line });
  }
}

class StreamWriter implements SentenceWriter {
  private readonly breaks = new SentenceBreaks();
  /** The blank after the last unit. It may need a mark, which depends on the next. */
  private blank = '';

  write({ before = '', tokens }: Sentence): string {
    let text = '';
    this.blank += before;
    tokens.forEach((token, at) => {
      text += `${this.breaks.mark(this.blank, cueOf(token.form, token.tag), at === 0)}^${printUnitOf(token)}$`;
      this.blank = token.after ?? (at === tokens.length - 1 ? '\n' : ' ');
    });
    return text;
  }

  end(): string {
    return this.blank;
  }
}

export const stream: CorpusFormat = {
  reader: (emit, options) => new StreamParser(options.file ?? 'stream', new UnitGatherer(emit, options), 'units'),
  writer: () => new StreamWriter(),
};
