import type { Example } from '../corpus/example.ts';
import { ANIMATE, ANY, type Inflections } from '../grammar/inflection.ts';
import { openChoices } from './chooser.ts';
import type { Language } from './language.ts';
import { agreeingWith, type Question } from './question.ts';
import { surroundingsAt, withUnit } from './surroundings.ts';

/** A question, with the inflections that it may get and those that give what the author wrote. */
export interface Lesson {
  readonly question: Question;
  readonly open: Inflections;
  readonly right: Inflections;
}

/**
 * Authors who write numbers out also write out their units, so each example is also taught as the text would have it
 * with digits: "двух тысячах" as 2 before a noun, and "пяти верстах" as 5 before an abbreviation that shows no case.
 */
export function lessonsFrom(example: Example, language: Language): Lesson[] {
  const { speller } = language;
  const { value, words, ordinal, before, after } = example;
  const surroundings = surroundingsAt(before + after, before.length, before.length, language);
  const question = { value, isOrdinal: ordinal !== undefined, surroundings };
  const written = ordinal?.inflections ?? speller.analyse(value, words);
  const { head } = surroundings;
  const agreeing = head ? written & agreeingWith(head.wordClass.noun, question, language) : 0;
  // With no preposition, a lone "тысячи" is mostly the plural, and a "семью" that counts nothing is a family.
  const isHomograph = words.length === 1 && language.notation.lists.homographs.has(words[0]);
  if (isHomograph && surroundings.permitted === ANY && (value >= 1000 || (value > 4 && !agreeing))) return [];
  const lessons = [lesson(question, ANY, agreeing || written, language)];
  if (ordinal || !written) return lessons.flat();

  if (head?.index === 0 && agreeing && !(head.wordClass.noun & ANIMATE) && !head.wordClass.adjective) {
    const { gender } = head.wordClass;
    lessons.push(lesson({ ...question, surroundings: withUnit(surroundings, gender, 1) }, gender, agreeing, language));
  }
  const scale = speller.seeds.find(words[words.length - 1])?.value ?? 0;
  if (scale >= 1000 && words.length > 1 && value / scale < 1000) {
    const shorter = { value: value / scale, words: words.slice(0, -1), after: ` ${words.at(-1)}${after}` };
    lessons.push(lessonsFrom({ ...example, ...shorter }, language));
  }
  return lessons.flat();
}

/** None where there is nothing to choose, or where the author's form is not on offer. */
function lesson(question: Question, limit: Inflections, written: Inflections, language: Language): Lesson[] {
  const open = openChoices(question, language, limit);
  const right = open & written;
  return right === 0 || right === open ? [] : [{ question, open, right }];
}
