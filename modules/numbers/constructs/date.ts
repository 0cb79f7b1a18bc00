/** Days of the month: 9 мая, с 5 по 7 янв., 09.05.1945, 1945-05-09. */

import { NUMBER, type Surroundings, UNIT } from '../agreement/surroundings.ts';
import { first, GENITIVE, type Inflection, MASCULINE, NEUTER, NOMINATIVE } from '../grammar/inflection.ts';
import type { Edit } from '../text/edit.ts';
import { touchesLetter } from '../text/numeral-scanner.ts';
import { ordinalEdit } from './ordinal.ts';
import { caseAfterPreposition, periodAfter, periodEdit } from './period.ts';
import { HYPHENATED, type Site } from './site.ts';
import { endWithDot, unitAfter } from './unit.ts';

const DAY = '(?<day>0?[1-9]|[12]\\d|3[01])';
const MONTH = '(?<month>0?[1-9]|1[0-2])';
const DAY_ALONE = new RegExp(`${DAY}(?![.,:]?\\d)`, 'y');
const NUMERIC_DATES = [
  `${DAY}(?<mark>[./])${MONTH}\\k<mark>(?<year>[12]\\d{3})`,
  `(?=\\d\\d-\\d\\d)${DAY}-${MONTH}-(?<year>[12]\\d{3})`,
  `${DAY}(?<mark>[./])(?=\\d\\d)${MONTH}\\k<mark>(?<year>\\d\\d)`,
  `(?<year>[12]\\d{3})(?<mark>[-.])(?=\\d\\d.\\d\\d)${MONTH}\\k<mark>${DAY}`,
  // Only a leading zero tells a day and a month from a decimal.
  `(?=0\\d\\.\\d\\d)${DAY}\\.${MONTH}`,
].map((pattern) => new RegExp(`${pattern}(?![./]?\\d)`, 'y'));
const OF_YEAR = first(GENITIVE & MASCULINE);

export function dayOfMonth(site: Site): Edit[] | undefined {
  const written = site.match(DAY_ALONE)?.[0];
  if (!written) return undefined;
  const end = site.start + written.length;
  const series = site.series(end);
  const monthStart = site.skipGap(series.end);
  const month = site.notation.months.at(site.text, monthStart);
  if (!month || site.match(HYPHENATED, end)) return undefined;
  const edits = [ordinalEdit(site, end, Number(written), dayInflection(site, site.around(month.end)), 'date')];
  const name = site.notation.monthNames[month.meaning];
  if (series.end > end || month.key === name) return edits;
  const monthEnd = site.match(/\.\s?\d/y, month.end) ? month.end + 1 : endWithDot(site, month.end);
  return [...edits, { start: monthStart, end: monthEnd, words: name, tags: ['n'], construct: 'unit' }];
}

export function numericDate(site: Site): Edit[] | undefined {
  const match = NUMERIC_DATES.reduce<RegExpExecArray | null>((found, pattern) => found ?? site.match(pattern), null);
  if (!match?.groups) return undefined;
  const { day, month, year } = match.groups;
  const end = site.start + match[0].length;
  const period = periodAfter(site, end);
  if (!period && (touchesLetter(site.text, end) || (!year && unitAfter(site, end)))) return undefined;
  const surroundings = site.around(end);
  const edit = ordinalEdit(site, end, Number(day), dayInflection(site, surroundings), 'date');
  const words = [edit.words, site.notation.monthNames[Number(month)]];
  if (year) words.push(site.speller.ordinal(year === '00' ? 2000 : Number(year), OF_YEAR));
  const hasNoun = period || site.notation.lists.year.has(site.wordAfter(end).word);
  if (year && !hasNoun) words.push(site.notation.words.year.spell(OF_YEAR));
  const date = { ...edit, words: words.join(' ') };
  return period ? [date, periodEdit(site, period, OF_YEAR, surroundings)] : [date];
}

/** A day says when, in the genitive, unless a preposition governs it or it is what the sentence is about. */
function dayInflection(site: Site, surroundings: Surroundings): Inflection {
  const { lists } = site.notation;
  const { left, right } = surroundings;
  const isOfDate = (token: string): boolean =>
    token === NUMBER || token === UNIT || lists.year.has(token) || site.notation.periods.get(token) !== undefined;
  const next = right.find((token) => !isOfDate(token)) ?? '.';
  const isSubject = /^[.!?]?$/.test(left[0] ?? '')
    ? /^[—–-]$/.test(next)
    : lists['day-cues'].has(left.find((token) => !/^[:—–-]$/.test(token))) && /^[.!?,]$/.test(next);
  return first((caseAfterPreposition(site, surroundings) ?? (isSubject ? NOMINATIVE : GENITIVE)) & NEUTER);
}
