/** What years, decades and centuries share: the noun or abbreviation after them, and how they get their case. */

import { NUMBER, type Surroundings } from '../agreement/surroundings.ts';
import {
  casesOf,
  GENITIVE,
  type Inflection,
  type Inflections,
  inflections,
  MASCULINE,
  NOMINATIVE,
  PLURAL,
  SINGULAR,
  withGender,
} from '../grammar/inflection.ts';
import type { Period } from '../notation/notation.ts';
import type { Edit } from '../text/edit.ts';
import type { Site } from './site.ts';
import { endWithDot, nounEdit, type Placed } from './unit.ts';

const INSTRUMENTAL = inflections('ins');
const DOT_BEFORE_WORD = /\.\s\p{L}/uy;

/** The abbreviation "г.", "гг.", "в." or "вв." that comes next after a place. */
export function periodAfter(site: Site, index: number): Placed<Period> | undefined {
  const start = site.skipGap(index);
  const period = site.notation.periods.at(site.text, start);
  if (!period || (site.notation.prepositions.has(period.key) && site.text[period.end] !== '.')) return undefined;
  return { ...period, start };
}

export function periodEdit(site: Site, period: Placed<Period>, inflection: Inflection, around: Surroundings): Edit {
  const form = period.meaning.isPlural ? withGender(inflection, PLURAL) : inflection;
  const goesOn = opensSentence(site, around) && site.match(DOT_BEFORE_WORD, period.end);
  const end = goesOn ? period.end + 1 : endWithDot(site, period.end);
  return nounEdit({ start: period.start, end }, site.notation.words[period.meaning.noun].spell(form), form);
}

/** In "В 1990 г. Иванов уехал", the dot cannot end a sentence that has only just begun. */
function opensSentence({ notation, morphology }: Site, { left }: Surroundings): boolean {
  const words = left.filter((token) => !/^[.!?…«"—–-]$/.test(token));
  const opening = words.at(-1) ?? NUMBER;
  const hasVerb = words.some((word) => morphology.classOf(word).predicate !== 0 && !notation.months.get(word));
  return words.length < 6 && !hasVerb && (opening === NUMBER || notation.prepositions.has(opening));
}

/** The case that a preposition gives a day or a time, if one stands right before it. */
export function caseAfterPreposition({ notation }: Site, { left, permitted }: Surroundings): Inflections | undefined {
  const usual = notation.prepositions.get(left[0])?.usual;
  const isCued = left.slice(1, 4).some((word) => notation.lists['instrumental-cues'].has(word));
  return usual && isCued && permitted & INSTRUMENTAL ? INSTRUMENTAL : usual;
}

/** The cases of a year or a century. `noun` has the inflections of the word after it, if that is written out. */
export function caseOfPeriod(site: Site, surroundings: Surroundings, noun = 0): Inflections {
  const { left, link, follows, permitted } = surroundings;
  const before = site.morphology.classOf(left[0]);
  const isAttribute = /^[\p{L}»”"']/u.test(left[0] ?? '') && (before.noun !== 0 || before.predicate === 0);
  const expected =
    site.notation.yearPrepositions.get(left[0]) ??
    caseAfterPreposition(site, surroundings) ??
    ((before.noun ? 0 : adjectiveCase(site, left)) || (isAttribute ? GENITIVE : NOMINATIVE));
  if (!noun || link === 'span') return expected;
  const shown = casesOf(link || follows ? noun : noun & SINGULAR || noun);
  const further = site.notation.yearPrepositions.get(left[1]) ?? 0;
  return shown & expected || shown & permitted & further || shown & permitted || shown;
}

/** В далёком 1941 г. */
function adjectiveCase({ morphology, notation }: Site, left: readonly string[]): Inflections {
  return casesOf(morphology.classOf(left.find((word) => !notation.lists.particles.has(word))).adjective & MASCULINE);
}
