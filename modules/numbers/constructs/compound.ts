/** Words whose first part is a number: 25-летний, 5%-ный, 76-мм, 2- и 3-комнатные. */

import { ANY, first, GENITIVE, type Inflection } from '../grammar/inflection.ts';
import { LARGEST_NUMBER } from '../grammar/seed-list.ts';
import type { Phrase } from '../notation/phrase.ts';
import type { Edit } from '../text/edit.ts';
import { fold } from '../text/tokens.ts';
import { type Numeral, numeralAt, spellNumeral } from './numeral.ts';
import { HYPHEN, type Site } from './site.ts';
import { endingIn } from './suffixed.ts';

const TAIL = new RegExp(
  String.raw`${HYPHEN}(?:(\p{L}{1,3})(?:${HYPHEN}| ))?((?:[^\P{L}\p{sc=Latin}]\p{M}?){4,40})(?!\p{L})`,
  'uy',
);
const UNIT_START = new RegExp(` ?(?=[^\\p{L}\\s‐‑-]${HYPHEN}?\\p{L})|${HYPHEN}`, 'uy');
const ENDING = new RegExp(String.raw`${HYPHEN}?((?:\p{L}\p{M}?){1,4})(?![\p{L}\p{M}])`, 'uy');
const HANGING = new RegExp(String.raw`${HYPHEN}(?=,? (?:\p{L}{1,4} )?\d)|(?=[-–]\d{1,4}${HYPHEN}\p{L}{5})`, 'uy');

export function compound(site: Site): Edit[] | undefined {
  const numeral = numeralAt(site, site.start);
  if (!numeral || numeral.value > LARGEST_NUMBER) return undefined;
  const found = unitAdjective(site, numeral) ?? writtenTail(site, numeral);
  if (!found && !site.match(HANGING, numeral.end)) return undefined;
  const { end, tail } = found ?? { end: numeral.end, tail: '' };
  return [{ start: site.start, end, words: (stem(site, numeral) + tail).trim(), tags: ['adj'], construct: 'compound' }];
}

function stem(site: Site, numeral: Numeral): string {
  const { value, fraction } = numeral;
  if (fraction === undefined) return site.speller.combining(value);
  if (fraction !== '5' || value === 0) return `${spellNumeral(site, numeral, first(GENITIVE))} `;
  return value === 1 ? site.word('one-and-a-half') : `${site.speller.combining(value)} ${site.word('and-a-half')} `;
}

function writtenTail(site: Site, numeral: Numeral): { end: number; tail: string } | undefined {
  const match = site.match(TAIL, numeral.end);
  if (!match) return undefined;
  const { speller, notation } = site;
  const [written, suffix, tail] = match;
  const found = { end: numeral.end + written.length, tail: tail.toLowerCase() };
  const genitive = speller.cardinal(numeral.value, first(GENITIVE));
  // People spell out the end of the number too: 2-х комнатная, 5-тиэтажный.
  const isTail = (ending: string, rest: string): boolean =>
    genitive.endsWith(fold(ending)) && notation.lists['compound-tails'].has(fold(rest));
  if (suffix) return isTail(suffix, tail) ? found : undefined;
  const doubled = [2, 1].find((length) => isTail(tail.slice(0, length), tail.slice(length)));
  if (doubled) return { ...found, tail: found.tail.slice(doubled) };
  const isSuffix = tail.length === 4 && endingIn(fold(tail), ANY, (form) => speller.ordinal(numeral.value, form));
  return isSuffix ? undefined : found;
}

/** A sign needs an ending to be an adjective. An abbreviation needs a hyphen before it, and a noun to agree with. */
function unitAdjective(site: Site, numeral: Numeral): { end: number; tail: string } | undefined {
  const joint = site.match(UNIT_START, numeral.end)?.[0];
  const unit = joint === undefined ? undefined : site.notation.unitAdjectives.at(site.text, numeral.end + joint.length);
  if (!unit) return undefined;
  const ending = site.match(ENDING, unit.end);
  const end = unit.end + (ending?.[0].length ?? 0);
  const tail = agree(site, unit.meaning, fold(ending?.[1] ?? ''), end);
  return tail === undefined ? undefined : { end, tail };
}

function agree(site: Site, adjective: Phrase, ending: string, end: number): string | undefined {
  const spell = (inflection: Inflection): string => adjective.spell(inflection);
  const allowed = endingIn(ending, ANY, spell);
  const surroundings = site.around(end);
  const limit = allowed & (surroundings.head?.wordClass.noun ?? ANY) || allowed;
  // An ordinal is an adjective too, and agrees in the same way.
  return limit
    ? site.chooser.choose({ value: 1, isOrdinal: true, surroundings }, limit, spell).candidates[0].words
    : undefined;
}
