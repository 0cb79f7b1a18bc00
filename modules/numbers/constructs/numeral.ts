import { CITATION, FEMININE, type Inflection, withGender } from '../grammar/inflection.ts';
import { LARGEST_NUMBER } from '../grammar/seed-list.ts';
import type { Site } from './site.ts';

/** An integer or a decimal, without its sign. */
export interface Numeral {
  readonly end: number;
  readonly value: number;
  /** The digits after the comma. */
  readonly fraction?: string;
}

// One point before three zeros, or two marks of the same kind, group thousands. Any other single one starts a fraction.
const GROUPED = String.raw`[1-9]\d{0,2}(?:(?:[ '’]\d{3}){1,40}|(?:\.\d{3}){2,4}|\.000|(?:,\d{3}){2,4})(?!\d)`;
// In "1,2,3" no comma does.
const NUMERAL = new RegExp(String.raw`(${GROUPED}|\d+)(?:(?<!\d,\d{1,15})[.,](\d+)(?![.,]?\d))?`, 'y');
const LONGEST_FRACTION = 12;

export function numeralAt(site: Site, start: number): Numeral | undefined {
  const match = site.match(NUMERAL, start);
  return match
    ? { end: start + match[0].length, value: Number(match[1].replace(/\D/g, '')), fraction: match[2] }
    : undefined;
}

/** The numeral at a site, if it is a plain integer that has a name. */
export function integerAt(site: Site): Numeral | undefined {
  const numeral = numeralAt(site, site.start);
  return numeral && numeral.fraction === undefined && numeral.value <= LARGEST_NUMBER ? numeral : undefined;
}

export function digitByDigit({ speller }: Site, written: string): string {
  const names = Array.from({ length: 10 }, (_, digit) => speller.word(digit, 'cardinal', CITATION));
  return Array.from(written.replace(/\D/g, ''), (digit) => names[Number(digit)]).join(' ');
}

/** Две целых пять десятых. Both parts count feminine adjectives, whatever noun follows. */
export function spellNumeral(site: Site, { value, fraction }: Numeral, inflection: Inflection): string {
  const { speller, notation } = site;
  if (fraction === undefined) return speller.cardinal(value, inflection);
  if (fraction.length > LONGEST_FRACTION) {
    return `${speller.cardinal(value, inflection)} ${site.word('comma')} ${digitByDigit(site, fraction)}`;
  }
  const feminine = withGender(inflection, FEMININE);
  const whole = notation.words.whole.spell(speller.countedAdjective(value, feminine, FEMININE));
  const parts = spellFraction(site, Number(fraction), 10 ** fraction.length, inflection);
  return `${speller.cardinal(value, feminine)} ${whole} ${parts}`;
}

export function spellFraction(
  { speller }: Site,
  numerator: number,
  denominator: number,
  inflection: Inflection,
): string {
  const feminine = withGender(inflection, FEMININE);
  const parts = speller.ordinal(denominator, speller.countedAdjective(numerator, feminine, FEMININE));
  return `${speller.cardinal(numerator, feminine)} ${parts}`;
}
