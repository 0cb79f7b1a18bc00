/** Digits that are read one by one: telephone and card numbers, codes, and strings too long to have a name. */

import { ANY } from '../grammar/inflection.ts';
import { LARGEST_NUMBER } from '../grammar/seed-list.ts';
import type { Edit } from '../text/edit.ts';
import { touchesLetter } from '../text/numeral-scanner.ts';
import { digitByDigit, numeralAt } from './numeral.ts';
import type { Site } from './site.ts';
import { unitAfter } from './unit.ts';

const DASH = '[-‐‑‒–]';
const GAP = `(?: |${DASH})`;
const LOCAL = String.raw`\d{1,3}${GAP}?\d\d${GAP}?\d\d`;

/** Shapes that no quantity has, each with the fewest digits that it takes. */
const SHAPES = (
  [
    [String.raw`\+(?!\d{1,3}(?: \d{3})+(?!${GAP}?\d))\d{1,3}${GAP}?(?:\(\d{2,5}\))?(?:${GAP}?\d{2,4}){2,5}`, 10],
    [String.raw`[78](?:${GAP}?\(\d{3,5}\)${GAP}?|${GAP}\d{3,4}${GAP})${LOCAL}`, 11],
    [String.raw`(?<=\()\d{3,5}\)${GAP}?\d{1,3}${GAP}\d\d${GAP}\d\d`, 8],
    [String.raw`\d{1,8}(?:${DASH}\d{1,8}){2,8}`, 6],
    [String.raw`\d{4}(?: \d{4}){3,4}`, 16],
    [String.raw`0\d+`, 2],
  ] as const
).map(([shape, least]) => ({ pattern: new RegExp(`${shape}(?!\\d)`, 'y'), least }));
const ANY_GROUPS = new RegExp(String.raw`\d{2,15}(?:${GAP}\d{2,8}){0,4}(?![.,]?\d)`, 'y');
const MOBILE = /^[78][89]\d{9}$/;

export function code(site: Site): Edit[] | undefined {
  const written = unmistakable(site) ?? overLong(site) ?? announced(site);
  const end = site.start + (written?.length ?? 0);
  if (!written || touchesLetter(site.text, end)) return undefined;
  const words = written
    .replace(/(?<=\d)[.,](?=\d)/, (mark) => ` ${site.word(mark === ',' ? 'comma' : 'point')} `)
    .replace(/\d+/g, (digits) => ` ${digitByDigit(site, digits)} `)
    .replace('+', site.word('plus'))
    .replace(/[\s'’‐‑‒–-]+/g, ' ')
    .replace(/(?<=\() | (?=\))/g, '');
  return [{ start: site.start, end, words: words.trim(), tags: ['num'], construct: 'digits' }];
}

function unmistakable(site: Site): string | undefined {
  for (const { pattern, least } of SHAPES) {
    const written = site.match(pattern)?.[0];
    if (written && written.replace(/\D/g, '').length >= least) return written;
  }
  return undefined;
}

function overLong(site: Site): string | undefined {
  const numeral = numeralAt(site, site.start);
  return numeral && numeral.value > LARGEST_NUMBER ? site.text.slice(site.start, numeral.end) : undefined;
}

/** Digits that could be a quantity, but count nothing and come after a word such as "тел.", or look like a mobile's. */
function announced(site: Site): string | undefined {
  const written = site.match(ANY_GROUPS)?.[0];
  if (!written || written.length < 4) return undefined;
  const end = site.start + written.length;
  const { left, head, permitted } = site.around(end);
  const isCued = site.notation.lists['code-cues'].has(left.find((token) => !/^[:.№—–-]$/.test(token)));
  const isMobile = MOBILE.test(written) && left.length > 0 && permitted === ANY;
  return (isCued || isMobile) && !head && !unitAfter(site, end) ? written : undefined;
}
