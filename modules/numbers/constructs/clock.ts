/** Times of day, read as a clock shows them: в 14:30, к 9:05, с 10.00. */

import { FEMININE, first, MASCULINE, NOMINATIVE, streamTags, withGender } from '../grammar/inflection.ts';
import type { Edit } from '../text/edit.ts';
import { touchesLetter } from '../text/numeral-scanner.ts';
import { digitByDigit } from './numeral.ts';
import { caseAfterPreposition } from './period.ts';
import type { Site } from './site.ts';
import { hasAbbreviation } from './unit.ts';

const TIME = /([01]?\d|2[0-4])([:.])([0-5]\d)(?::([0-5]\d))?(?![.,:]?\d)/y;

export function clock(site: Site): Edit[] | undefined {
  const match = site.match(TIME);
  if (!match) return undefined;
  const { speller, notation } = site;
  const [written, hours, mark, minutes, seconds] = match;
  const end = site.start + written.length;
  if (touchesLetter(site.text, end)) return undefined;
  const surroundings = site.around(end);
  if (mark === '.') {
    // With a point, it is a time only where a decimal is unlikely.
    const isCued = notation.lists['year-cues'].has(surroundings.left[0]);
    if (
      hasAbbreviation(site, end) ||
      !isCued ||
      (!notation.yearPrepositions.has(surroundings.left[0]) && Number(minutes) % 5 !== 0)
    ) {
      return undefined;
    }
  }
  const inflection = first((caseAfterPreposition(site, surroundings) ?? NOMINATIVE) & MASCULINE);
  const hour =
    Number(hours) === 1 ? notation.words.hour.spell(inflection) : speller.cardinal(Number(hours), inflection);
  const rest = (seconds ? [minutes, seconds] : [minutes]).map((digits) => {
    if (digits === '00') return digitByDigit(site, digits);
    const name = speller.cardinal(Number(digits), withGender(inflection, FEMININE));
    return digits[0] === '0' ? `${digitByDigit(site, '0')} ${name}` : name;
  });
  const tags = ['num', ...streamTags(inflection)];
  return [{ start: site.start, end, words: [hour, ...rest].join(' '), tags, construct: 'time' }];
}
