/** Numbers that name something and count nothing, and so do not decline: № 5, п. 3.1, счёт 2:1. */

import type { Surroundings } from '../agreement/surroundings.ts';
import { CITATION } from '../grammar/inflection.ts';
import type { Edit } from '../text/edit.ts';
import { touchesLetter } from '../text/numeral-scanner.ts';
import { digitByDigit } from './numeral.ts';
import type { Site } from './site.ts';
import { unitAfter } from './unit.ts';

const DOTTED = /\d{1,3}(?:\.\d{1,3}){1,5}(?![.,]?\d)/y;
const SCORE = /\d{1,9}(?::\d{1,9}){1,3}(?![.,:]?\d)/y;
const OPERATOR = /^[+=×*÷<>^]$/;

/** Whether a number stands after a word such as "глава", or has no words around it that it could agree with. */
export function isLabel(site: Site, value: number, { left, right, head, permitted }: Surroundings): boolean {
  const [before = '', after = ''] = [left[0], right[0]];
  if (before === '№') return true;
  if (head && site.speller.agreeing(value, head.wordClass.noun) & permitted) return false;
  const isAlone = /^[(.:]?$/.test(before) && /^[).]?$/.test(after);
  // Чемпионат мира 1990.
  const isEdition =
    !head && value > 1900 && value < 2100 && value !== 2000 && site.morphology.classOf(before).noun !== 0;
  return isAlone || isEdition || isLabelWord(site, before) || OPERATOR.test(before) || OPERATOR.test(after);
}

/** A Latin word before a number is the name of a product. */
function isLabelWord({ notation }: Site, word = ''): boolean {
  return /^[a-z]/.test(word) || (notation.lists.labels.has(word) && !notation.prepositions.has(word));
}

export function numberSign(site: Site): Edit[] | undefined {
  if (site.text[site.start] !== '№') return undefined;
  return [{ start: site.start, end: site.start + 1, words: site.word('number'), tags: ['n'], construct: 'label' }];
}

/** A section or a version. Without a word to say so, "3.1" is a decimal and "3.1.4" an identifier. */
export function dottedLabel(site: Site): Edit[] | undefined {
  const written = site.match(DOTTED)?.[0];
  const end = site.start + (written?.length ?? 0);
  if (!written || touchesLetter(site.text, end) || unitAfter(site, end)) return undefined;
  if (!isLabelWord(site, site.around(end).left[0])) return undefined;
  return [labelEdit(site, end, written.split('.'), ` ${site.word('point')} `)];
}

export function score(site: Site): Edit[] | undefined {
  const written = site.match(SCORE)?.[0];
  return written ? [labelEdit(site, site.start + written.length, written.split(':'), ' ')] : undefined;
}

function labelEdit(site: Site, end: number, parts: readonly string[], joint: string): Edit {
  const names = parts.map((part) =>
    /^0./.test(part) ? digitByDigit(site, part) : site.speller.cardinal(Number(part), CITATION),
  );
  return { start: site.start, end, words: names.join(joint), tags: ['num'], construct: 'label' };
}
