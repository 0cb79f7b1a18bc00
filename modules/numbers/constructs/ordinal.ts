/** Ordinals that nothing marks but their noun: в 11 классе, на 1 этаже. */

import type { Head, Surroundings } from '../agreement/surroundings.ts';
import {
  ANY,
  casesOf,
  first,
  GENITIVE,
  type Inflection,
  type Inflections,
  inflections,
  PLURAL,
  SINGULAR,
  streamTags,
} from '../grammar/inflection.ts';
import type { Edit } from '../text/edit.ts';
import { touchesLetter } from '../text/numeral-scanner.ts';
import { integerAt } from './numeral.ts';
import { HYPHENATED, type Site } from './site.ts';
import { hasAbbreviation } from './unit.ts';

/** A larger number before a noun that is not known to be numbered is more likely a slip than an ordinal. */
const LARGEST_GUESS = 199;
const LOCATIVE = inflections('loc');

export function ordinalEdit(site: Site, end: number, value: number, inflection: Inflection, construct: string): Edit {
  const words = site.speller.ordinal(value, inflection);
  return { start: site.start, end, words, tags: ['num', 'ord', ...streamTags(inflection)], construct };
}

/** Leaves the choice among some inflections to the model. */
export function chooseOrdinal(site: Site, end: number, value: number, limit: Inflections, around: Surroundings): Edit {
  const question = { value, isOrdinal: true, surroundings: around };
  const { inflection, candidates } = site.chooser.choose(question, limit, (form) => site.speller.ordinal(value, form));
  return { ...ordinalEdit(site, end, value, inflection, 'ordinal'), candidates };
}

export function unmarkedOrdinal(site: Site): Edit[] | undefined {
  const numeral = integerAt(site);
  if (!numeral || touchesLetter(site.text, numeral.end) || site.match(HYPHENATED, numeral.end)) return undefined;
  if (hasAbbreviation(site, numeral.end)) return undefined;
  const surroundings = site.around(numeral.end);
  const { head, link, permitted, left } = surroundings;
  if (!head || numeral.value === 0 || !isRanked(site, numeral.value, head, surroundings)) return undefined;
  const { noun, gender } = head.wordClass;
  // In "с 1 по 4 класс", the noun has the case of the last number only.
  const own = site.notation.prepositions.get(left[0])?.usual ?? ANY;
  const limit = link === 'span' ? gender & own : noun & SINGULAR & permitted || casesOf(noun) & gender;
  return [chooseOrdinal(site, numeral.end, numeral.value, limit || 1 << first(noun), surroundings)];
}

function isRanked(site: Site, value: number, head: Head, surroundings: Surroundings): boolean {
  const { notation, speller, morphology } = site;
  const { lists } = notation;
  const { left, right, link, follows, lastValue = value } = surroundings;
  const isMeasure = (word?: string): boolean => lists.measures.has(word) || notation.unitNouns.has(word ?? '');
  if (left[0] === '№') return false;
  if (lists.serial.has(head.word) && (link || follows)) return true;
  const isStaying = [...left.slice(0, 6), ...right.slice(0, 4)].some((word) => lists.staying.has(word));
  if (value === 1 && lists[isStaying ? 'staying-idioms' : 'idioms'].has(`${left[0]}_${head.word}`)) return false;
  const isNumbered = lists.numbered.has(head.word) && head.index === 0;
  if (isMeasure(head.word) && !isNumbered && head.word !== notation.words.year.spell(first(LOCATIVE))) return false;

  const permitted = link === 'span' ? ANY : surroundings.permitted;
  const asOrdinal = head.wordClass.noun & SINGULAR & permitted;
  if (!asOrdinal) return false;
  if (speller.agreeing(lastValue, head.wordClass.noun) & permitted) {
    // Both readings are possible, so only nouns for things that are usually numbered take the ordinal.
    if (!isNumbered || head.wordClass.noun & GENITIVE & PLURAL) return false;
    if (speller.counting(lastValue) === 'one') return link !== 'span' || value === 1;
    return permitted === ANY
      ? !link && !follows && morphology.classOf(left[0]).parts === 'noun'
      : (asOrdinal & LOCATIVE) > 0;
  }
  if (isNumbered) return true;
  // A noun before the number may be what it counts or names, and the one after starts a new phrase: лет 20 мужик.
  const before = notation.prepositions.has(left[0]) ? left[1] : left[0];
  const isTaken =
    isMeasure(before) || lists.year.has(before) || lists.labels.has(left[0]) || /^[a-z]/.test(left[0] ?? '');
  const adjectivesAgree = right.slice(0, head.index).every((word) => morphology.classOf(word).adjective & asOrdinal);
  // A rare noun after two, three or four may only look as if it disagreed.
  const isClear = permitted !== ANY || (speller.counting(value) === 'many' && /^\p{L}{4,}$/u.test(head.word));
  return !link && !isTaken && adjectivesAgree && isClear && head.wordClass.parts === 'noun' && value <= LARGEST_GUESS;
}
