/** Years, which are ordinals: в 1941 году, 1941–1945 гг., в мае 1945. */

import { NUMBER, type Surroundings } from '../agreement/surroundings.ts';
import { first, type Inflections, MASCULINE, PLURAL, SINGULAR } from '../grammar/inflection.ts';
import type { Period } from '../notation/notation.ts';
import type { Edit } from '../text/edit.ts';
import { touchesLetter } from '../text/numeral-scanner.ts';
import { ordinalEdit } from './ordinal.ts';
import { caseOfPeriod, periodAfter, periodEdit } from './period.ts';
import type { Site } from './site.ts';
import { hasAbbreviation, type Placed } from './unit.ts';

const YEAR = /(?:[1-9]\d{0,3}|(?<=\d{4}[-–—/])0\d)(?![.,:]?\d|(?<!\d{4}) \d{3}(?!\d))/y;
const SEASON = /(?:19|20)\d\d[-–/]\d\d(?![-–/.,]?\d)/y;
const AFTER_YEAR = /(?<=(?<!\d)\d{4} ?[-–—/] ?)/y;
/** A smaller number of years is an age or a length of time. */
const OLDEST_AGE = 130;

const isBetween = (value: number | undefined, least: number): boolean =>
  value !== undefined && value >= least && value <= 2100;

export function year(site: Site): Edit[] | undefined {
  const written = site.match(YEAR)?.[0];
  if (!written) return undefined;
  const value = Number(written);
  const end = site.start + written.length;
  const series = site.series(end);
  const period = periodAfter(site, series.end);
  if (!period && (touchesLetter(site.text, end) || hasAbbreviation(site, end))) return undefined;
  const surroundings = site.around(end);
  const { head, link, follows } = surroundings;
  const noun = head && site.notation.lists.year.has(head.word) ? head.wordClass.noun : 0;
  const isYear = period
    ? isAbbreviatedYear(site, value, period, surroundings, series.end > end)
    : noun
      ? isNamedYear(site, value, noun, surroundings)
      : isLoneYear(site, value, series.end, surroundings);
  if (!isYear) return undefined;
  // "В 1990 годах" is a decade that lacks its suffix.
  const isDecade = noun !== 0 && !(noun & SINGULAR) && !link && !follows && value % 10 === 0;
  const inflection = first(caseOfPeriod(site, surroundings, noun) & (isDecade ? PLURAL : MASCULINE));
  const edit = ordinalEdit(site, end, value, inflection, period?.meaning.noun ?? 'year');
  return period && series.end === end ? [edit, periodEdit(site, period, inflection, surroundings)] : [edit];
}

/** "Г." is also the gram, which comes in round numbers and seldom has its dot. */
function isAbbreviatedYear(
  site: Site,
  value: number,
  period: Placed<Period>,
  around: Surroundings,
  isLinked: boolean,
): boolean {
  const { notation, text } = site;
  if (period.meaning.noun === 'century') return value <= 30;
  if (period.meaning.isPlural) return value >= OLDEST_AGE || !isLinked || (around.lastValue ?? 0) < OLDEST_AGE;
  if (hasEra(site, period.end + 1) || notation.lists.seasons.has(around.left[0]) || site.match(AFTER_YEAR)) return true;
  const hasDot = text[period.end] === '.';
  const isRound = value % 50 === 0;
  const hasCue = notation.lists['year-cues'].has(around.left[0]);
  if (value >= 1000) return value <= 2200 && (!isRound || (value >= 1700 && (hasDot || hasCue)) || (hasDot && hasCue));
  return (
    hasDot &&
    !isLinked &&
    value % 5 !== 0 &&
    (value >= OLDEST_AGE ? hasCue : notation.yearPrepositions.has(around.left[0]))
  );
}

function isNamedYear(site: Site, value: number, noun: Inflections, { left, right, head, link }: Surroundings): boolean {
  const { lists, yearPrepositions } = site.notation;
  const next = right[(head?.index ?? 0) + 1];
  if (site.match(AFTER_YEAR) || lists.era.has(`${next}.${right[(head?.index ?? 0) + 3]}`)) return true;
  const isDuration = lists.durations.has(left[0]) || lists.durations.has(next);
  if (value >= OLDEST_AGE) return !isDuration && value < 10_000 && (noun & SINGULAR || link ? true : value >= 1000);
  const isInYear = ((yearPrepositions.get(left[0]) ?? 0) & noun & SINGULAR) !== 0;
  return (value > 1 && isInYear) || (left[1] === NUMBER && site.notation.months.get(left[0]) !== undefined);
}

/** With no noun, a number is a year only if it is in the range of years, counts nothing, and has some cue. */
function isLoneYear(site: Site, value: number, seriesEnd: number, surroundings: Surroundings): boolean {
  const { notation, speller } = site;
  const { left, right, head, permitted, lastValue } = surroundings;
  if (value < 1000 && !site.match(AFTER_YEAR)) return false;
  const hasUnit = hasAbbreviation(site, seriesEnd);
  const counts =
    hasUnit ||
    speller.agreeing(lastValue ?? value, head?.wordClass.noun ?? site.morphology.classOf(right[0]).adjective) &
      permitted;
  // The second year of "2019/20".
  if (value < 1000) return !counts && value < 100 && site.match(/(?<=(?:19|20)\d\d[-–/])/y) !== null;
  const isDated = left[1] === NUMBER && notation.months.get(left[0]) !== undefined;
  if (isDated && isBetween(value, 1000) && !hasUnit) return true;
  // What follows "в 2019 на 5%" belongs to the other number.
  if (counts && (lastValue === undefined || lastValue >= 1000)) return false;
  if (notation.lists.seasons.has(left[0]) || notation.months.get(left[0])) return isBetween(value, 1000);
  if (site.match(SEASON)) return true;
  const isOdd = value % 100 !== 0;
  if (isBetween(value, 1000) && isBetween(lastValue, value)) return isOdd || (lastValue ?? 0) % 100 !== 0;
  if (!isBetween(value, 1700)) return site.match(AFTER_YEAR) !== null && isBetween(value, 1000) && isOdd;
  if (notation.yearPrepositions.has(left[0]) || (left[0] === '(' && right[0] === ')')) return true;
  return isOdd && (notation.lists['year-cues'].has(left[0]) || site.match(AFTER_YEAR) !== null);
}

function hasEra(site: Site, index: number): boolean {
  return site.notation.eras.at(site.text, site.skipGap(index)) !== undefined;
}
