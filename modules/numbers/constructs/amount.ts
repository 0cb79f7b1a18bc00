/** The written parts of a quantity. */

import { GENITIVE, PLURAL } from '../grammar/inflection.ts';
import { LARGEST_NUMBER } from '../grammar/seed-list.ts';
import type { Phrase } from '../notation/phrase.ts';
import { touchesLetter } from '../text/numeral-scanner.ts';
import { SPACES } from '../text/tokens.ts';
import { type Numeral, numeralAt } from './numeral.ts';
import { HYPHEN, type Site } from './site.ts';
import { endWithDot, unitAfter } from './unit.ts';

export interface Amount extends Numeral {
  readonly start: number;
  readonly sign: string;
  /** From a sign before the digits. */
  readonly currency?: Phrase;
}

export interface Scale {
  readonly value: number;
  readonly start: number;
  readonly end: number;
  readonly isAbbreviated: boolean;
}

const SIGNS = { '-': 'minus', '−': 'minus', '–': 'minus', '+': 'plus', '±': 'plus-minus' } as const;
const RANGE = new RegExp(`[${SPACES}]?(?:[–—‒−…]|--|${HYPHEN}|\\.{2,3})[${SPACES}]?`, 'y');
/** What makes digits a part of something longer. */
export const SUFFIX = new RegExp(`${HYPHEN}\\p{L}|:\\d|\\.\\d`, 'uy');

export function amountAt(site: Site, start: number): Amount | undefined {
  const { text, notation } = site;
  const signName = SIGNS[text[start] as keyof typeof SIGNS];
  const afterSign = start + (signName ? 1 : 0);
  const currency = notation.lists['currency-signs'].has(text[afterSign])
    ? notation.units.get(text[afterSign])
    : undefined;
  const numeral = numeralAt(site, currency ? afterSign + (/\d/.test(text[afterSign + 1]) ? 1 : 2) : afterSign);
  if (!numeral || numeral.value > LARGEST_NUMBER) return undefined;
  return { ...numeral, start, sign: signName ? `${site.word(signName)} ` : '', currency };
}

export function rangeEnd(site: Site, head: Amount): Amount | undefined {
  const dash = site.match(RANGE, head.end)?.[0];
  const last = dash === undefined ? undefined : amountAt(site, head.end + dash.length);
  if (!last || site.match(SUFFIX, last.end) || site.match(/0\d/y, last.start)) return undefined;
  if (touchesLetter(site.text, last.end) && !unitAfter(site, last.end) && !scaleAfter(site, last.end)) return undefined;
  // A spaced dash before a smaller number is punctuation: в 2020 — 15 человек.
  return /\s/.test(dash ?? '') && last.value <= head.value && !head.sign ? undefined : last;
}

export function scaleAfter(site: Site, index: number): Scale | undefined {
  const { word, start, end } = site.wordAfter(index);
  const abbreviation = site.notation.scales.at(site.text, start);
  if (abbreviation) {
    const nounFollows = site.text[abbreviation.end] === '.' && isCountedAfter(site, abbreviation.end + 1);
    const dottedEnd = nounFollows ? abbreviation.end + 1 : endWithDot(site, abbreviation.end);
    return { value: abbreviation.meaning, start, end: dottedEnd, isAbbreviated: true };
  }
  const value = site.speller.seeds.find(word)?.value ?? 0;
  return value >= 1000 ? { value, start, end, isAbbreviated: false } : undefined;
}

/** Whether what follows "тыс." is its unit or its noun. In capitals, no small letter shows that the sentence goes on. */
function isCountedAfter(site: Site, index: number): boolean {
  if (unitAfter(site, index)) return true;
  const isInCapitals = /\p{Lu}/u.test(site.text[index - 2]);
  return isInCapitals && (site.morphology.classOf(site.wordAfter(index).word).noun & GENITIVE & PLURAL) !== 0;
}
