import { ANY, casesOf, type Inflections } from '../grammar/inflection.ts';
import type { Language } from './language.ts';
import type { Surroundings } from './surroundings.ts';

/** A number whose inflection is to be chosen. */
export interface Question {
  readonly value: number;
  readonly isOrdinal: boolean;
  readonly surroundings: Surroundings;
}

/** Whether the number agrees with its neighbours in gender too, as an adjective does. */
export function isLikeAdjective({ value, isOrdinal }: Question, { speller }: Language): boolean {
  return isOrdinal || speller.counting(value) === 'one';
}

/** The inflections in which a number agrees with a noun that has some. */
export function agreeingWith(noun: Inflections, question: Question, { speller }: Language): Inflections {
  const { value, isOrdinal, surroundings } = question;
  if (isOrdinal) return noun;
  if (surroundings.lastValue === undefined) return speller.agreeing(value, noun);
  // In "1 или 2 книги", the noun agrees with the 2, and the 1 takes its case from that and its gender from the noun.
  const cases = surroundings.link === 'span' ? ANY : casesOf(speller.agreeing(surroundings.lastValue, noun));
  return cases & (surroundings.head?.wordClass.gender ?? ANY);
}
