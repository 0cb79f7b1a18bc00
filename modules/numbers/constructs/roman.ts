/** Roman numerals, which are ordinals: XIX век, XX съезд, при Петре I. Other Latin letters are left alone. */

import { CITATION, casesOf, first, MASCULINE, SINGULAR } from '../grammar/inflection.ts';
import type { Edit } from '../text/edit.ts';
import { fold } from '../text/tokens.ts';
import type { Numeral } from './numeral.ts';
import { chooseOrdinal, ordinalEdit } from './ordinal.ts';
import { caseOfPeriod, periodAfter, periodEdit } from './period.ts';
import { ROMAN, type Site } from './site.ts';

const LETTERS = new RegExp(String.raw`${ROMAN}(?![\p{L}\d])`, 'uy');
const UNITS = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'];

/** Up to XXXIX: L, C, D and M are more often sizes and initials. Typists use the Cyrillic Х and І too. */
export function romanAt(site: Site): Numeral | undefined {
  const written = site.match(LETTERS)?.[0];
  if (!written) return undefined;
  const [, tens, units] = /^(x{0,3})(.*)/.exec(fold(written).replaceAll('х', 'x').replaceAll('і', 'i')) ?? [];
  if (!UNITS.includes(units)) return undefined;
  return { end: site.start + written.length, value: 10 * tens.length + UNITS.indexOf(units) };
}

export function roman(site: Site): Edit[] | undefined {
  const numeral = romanAt(site);
  if (!numeral || site.match(/[-‐‑](?![IVXХІ])/y, numeral.end)) return undefined;
  const { value, end } = numeral;
  const { lists } = site.notation;
  const series = site.series(end);
  const surroundings = { ...site.around(series.end), link: series.link };
  const { left, head, permitted } = surroundings;

  const period = periodAfter(site, series.end);
  if (period?.meaning.noun === 'century' || (head && lists.century.has(head.word))) {
    const noun = period ? undefined : head?.wordClass;
    const inflection = first(caseOfPeriod(site, surroundings, noun?.noun) & (noun?.gender ?? SINGULAR));
    const edit = ordinalEdit(site, end, value, inflection, 'century');
    return period && series.end === end ? [edit, periodEdit(site, period, inflection, surroundings)] : [edit];
  }
  const written = site.text.slice(site.start, end);
  if (written !== written.toUpperCase() || /^[a-z]/.test(left[0] ?? '')) return undefined;

  const before = site.morphology.classOf(left[0]);
  const isNumbered = head !== undefined && lists.numbered.has(head.word);
  const isInitial = /^[XХ]$/.test(written) && site.text[end] === '.' && before.parts !== 'name';
  const followsName = before.parts.includes('name');
  if (!isNumbered && !isInitial && (followsName || lists.labels.has(left[0])) && before.noun & SINGULAR) {
    const cases = site.notation.prepositions.get(left[1])?.permitted ?? before.noun;
    const forms = before.noun & SINGULAR & cases || before.noun;
    // Петра and Александра are women's names too, but of no queens; and глава is also a man.
    const inflection = first(forms & (followsName ? MASCULINE : ~MASCULINE) || forms);
    return [ordinalEdit(site, end, value, inflection, 'ordinal')];
  }
  if (head && (isNumbered || written.length > 1 || written === 'I' || head.index > 0) && value !== 30) {
    const { noun, gender } = head.wordClass;
    const limit = series.link || surroundings.follows ? casesOf(noun) & gender : noun & permitted;
    return [chooseOrdinal(site, end, value, limit || noun || 1 << CITATION, surroundings)];
  }
  return undefined;
}
