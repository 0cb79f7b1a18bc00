/** Numerals that end in the last letters of their word: 7-м, 3-е, 1990-х, 5-ти. */

import type { Surroundings } from '../agreement/surroundings.ts';
import {
  ANY,
  DIRECT,
  first,
  type Inflection,
  type Inflections,
  MASCULINE,
  members,
  NEUTER,
  PLURAL,
  SINGULAR,
  streamTags,
} from '../grammar/inflection.ts';
import type { Edit } from '../text/edit.ts';
import { fold } from '../text/tokens.ts';
import { integerAt } from './numeral.ts';
import { chooseOrdinal } from './ordinal.ts';
import { caseOfPeriod, periodAfter, periodEdit } from './period.ts';
import { romanAt } from './roman.ts';
import { HYPHEN, type Site } from './site.ts';
import { nounEdit, unitAfter } from './unit.ts';

const SUFFIX = new RegExp(String.raw`(${HYPHEN}|–)?((?:\p{L}\p{M}?){1,4})(?![\p{L}\p{M}\d])`, 'uy');

/** The inflections among some whose spelling ends in a suffix. */
export function endingIn(suffix: string, among: Inflections, spell: (inflection: Inflection) => string): Inflections {
  return members(among).reduce((found, form) => (fold(spell(form)).endsWith(suffix) ? found | (1 << form) : found), 0);
}

export function suffixed(site: Site): Edit[] | undefined {
  const numeral = integerAt(site) ?? romanAt(site);
  if (!numeral) return undefined;
  const { speller, notation } = site;
  const { value } = numeral;
  // In "60–70-е", the first number borrows the suffix of the last.
  const series = site.series(numeral.end);
  const suffixStart = site.match(SUFFIX, numeral.end) || series.link !== 'list' ? numeral.end : series.end;
  const match = site.match(SUFFIX, suffixStart);
  if (!match || (!match[1] && unitAfter(site, suffixStart))) return undefined;
  const suffix = fold(match[2]);
  const suffixEnd = suffixStart + match[0].length;
  const isOwn = suffixStart === numeral.end;
  if (!isOwn && (site.text[numeral.end] === ',' || value >= 100 !== (site.around(numeral.end).lastValue ?? 0) >= 100)) {
    return undefined;
  }
  const end = isOwn ? suffixEnd : numeral.end;
  const surroundings = site.around(end);

  const spellOrdinal = (form: Inflection): string => speller.ordinal(value, form);
  const cardinals = endingIn(suffix, speller.choices(value) & ~DIRECT, (form) => speller.cardinal(value, form));
  // People write 2-ый for второй.
  const ordinals =
    endingIn(suffix, ANY, spellOrdinal) ||
    (cardinals || suffix.length !== 2 || !match[1] ? 0 : endingIn(suffix[1], ANY, spellOrdinal));
  const collective = speller.seeds.forms(value, 'collective')[0]?.form;
  if (collective?.endsWith(suffix) && notation.lists['collective-nouns'].has(surroundings.head?.word)) {
    return [{ start: site.start, end, words: collective, tags: ['num'], construct: 'cardinal' }];
  }
  if (cardinals && (!ordinals || isCardinal(site, value, cardinals, ordinals, surroundings))) {
    return cardinalEdits(site, end, value, cardinals, surroundings);
  }
  if (!ordinals) return undefined;

  const period = periodAfter(site, suffixEnd);
  const edit = chooseOrdinal(site, end, value, narrow(site, value, ordinals, suffixEnd, surroundings), surroundings);
  if (!period || !isOwn) return [edit];
  const written = endingIn(edit.words, ordinals, spellOrdinal) & (MASCULINE | PLURAL) || ordinals;
  return [edit, periodEdit(site, period, first(written & caseOfPeriod(site, surroundings) || written), surroundings)];
}

/** 2-х is двух or вторых, and 3-м is трём or третьем. */
function isCardinal(
  site: Site,
  value: number,
  cardinals: Inflections,
  ordinals: Inflections,
  { head }: Surroundings,
): boolean {
  if (site.speller.counting(value) === 'one' || site.notation.lists.year.has(head?.word)) {
    return value < 10 && value > 1 && !((head?.wordClass.noun ?? 0) & SINGULAR & ordinals);
  }
  if (!head) return !(ordinals & SINGULAR) && value % 10 !== 0;
  return (
    (site.speller.agreeing(value, head.wordClass.noun) & cardinals) !== 0 ||
    (!(ordinals & SINGULAR) && value % 10 !== 0)
  );
}

function cardinalEdits(site: Site, end: number, value: number, limit: Inflections, surroundings: Surroundings): Edit[] {
  const { speller } = site;
  const question = { value, isOrdinal: false, surroundings };
  const { inflection, candidates } = site.chooser.choose(question, limit, (form) => speller.cardinal(value, form));
  const tags = ['num', ...streamTags(inflection)];
  const edit = { start: site.start, end, words: candidates[0].words, tags, construct: 'cardinal', candidates };
  const unit = unitAfter(site, end);
  if (!unit) return [edit];
  const form = speller.counted(value, inflection, unit.meaning.gender);
  return [edit, nounEdit(unit, unit.meaning.spell(form), form)];
}

/** What the words that follow leave of the inflections that a suffix allows. */
function narrow(site: Site, value: number, allowed: Inflections, end: number, surroundings: Surroundings): Inflections {
  const { head, link, follows, permitted } = surroundings;
  const series = site.series(end);
  const next = site.skipGap(series.end + (site.match(SUFFIX, series.end)?.[0].length ?? 0));
  if (site.notation.months.at(site.text, next)) return allowed & NEUTER || allowed;
  const period = periodAfter(site, next);
  const isDecade =
    value % 10 === 0 && value > 10 && (period?.meaning.isPlural ?? !((head?.wordClass.noun ?? 0) & allowed & SINGULAR));
  // "В 90-м" is a year, as no preposition allows it to be the dative plural.
  if (isDecade && allowed & PLURAL & permitted && !(allowed & MASCULINE && !head)) return allowed & PLURAL;
  if (period) return allowed & MASCULINE || allowed;
  if (!head || link === 'span') return allowed & (head?.wordClass.gender ?? ANY) || allowed;
  // На 2-м и 3-м этажах.
  const shared = link || follows ? allowed & head.wordClass.gender : 0;
  return shared || allowed & head.wordClass.noun & permitted || allowed;
}
