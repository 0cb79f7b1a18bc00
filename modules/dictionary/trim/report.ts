/** The to-do list of whoever keeps a bilingual dictionary: the entries whose lack made trimming drop analyses. */
import type { Dictionary } from '../../fst/dictionary.ts';
import { parseReading, parseUnit, printReading, type Reading } from '../../stream/reading.ts';
import { Diagnosis, type Gap } from './diagnosis.ts';
import { sampleDropped } from './dropped.ts';

/** How often an analyser wrote each lexical unit for a corpus, by the text between `^` and `$`. */
export type UnitCounts = ReadonlyMap<string, number>;

export interface Trimming {
  readonly analyser: Dictionary;
  readonly bilingual: Dictionary;
  readonly trimmed: Dictionary;
}

export interface AnalysedCorpus {
  readonly before: UnitCounts;
  readonly after: UnitCounts;
}

interface Row extends Gap {
  readonly example: string;
  /** Words of the corpus that lost a reading to this gap, and those of them that have none left. */
  count: number;
  unknown: number;
}

/** The lines of the report: comments that begin with `#`, and then a table with tabs between its columns. */
export function* trimReport({ analyser, bilingual, trimmed }: Trimming, corpus?: AnalysedCorpus): Generator<string> {
  const diagnosis = new Diagnosis(bilingual);
  const rows = new Map<string, Row>();
  const rowsOf = (reading: Reading): Row[] =>
    diagnosis.gapsOf(reading).map((gap) => {
      const row = rows.get(gap.entry) ?? { ...gap, example: printReading(reading), count: 0, unknown: 0 };
      rows.set(gap.entry, row);
      return row;
    });

  for (const [text, count] of [...(corpus?.before ?? [])].sort(([, one], [, other]) => other - one)) {
    if (isUnknown(text)) continue;
    const causes = parseUnit(text).readings.map(rowsOf);
    for (const row of new Set(causes.flat())) {
      row.count += count;
      if (causes.every(({ length }) => length > 0)) row.unknown += count;
    }
  }
  for (const analysis of sampleDropped(analyser, trimmed)) rowsOf(parseReading(analysis));

  if (corpus) yield `# coverage before: ${coverage(corpus.before)}\n# coverage after: ${coverage(corpus.after)}\n`;
  yield `# entries missing from the bilingual dictionary: ${rows.size}\n`;
  yield `${corpus ? 'count\tunknown\t' : ''}entry\twhy\texample\n`;
  const sorted = [...rows.values()].sort((a, b) => b.count - a.count || (a.entry < b.entry ? -1 : 1));
  for (const { count, unknown, entry, reason, example } of sorted) {
    yield `${corpus ? `${count}\t${unknown}\t` : ''}${entry}\t${reason}\t${example}\n`;
  }
}

function isUnknown(text: string): boolean {
  const { surface, readings } = parseUnit(text);
  return readings.length === 1 && readings[0].lemma === `*${surface}`;
}

/** The share of words that have a reading. Punctuation does not count. */
function coverage(units: UnitCounts): string {
  let [known, total] = [0, 0];
  for (const [text, count] of units) {
    if (!/[\p{L}\p{N}]/u.test(parseUnit(text).surface ?? '')) continue;
    total += count;
    if (!isUnknown(text)) known += count;
  }
  return `${((100 * known) / (total || 1)).toFixed(2)}% (${known} of ${total} words)`;
}
