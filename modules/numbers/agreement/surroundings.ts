import { ANY, type Inflections, PLURAL } from '../grammar/inflection.ts';
import { tokensAfter, tokensBefore } from '../text/tokens.ts';
import type { Language } from './language.ts';
import { UNKNOWN, type WordClass } from './morphology.ts';

/** Any other number, in digits or in words: the model must not depend on which way its neighbours are written. */
export const NUMBER = '<number>';
/** An abbreviated unit, which shows no case. */
export const UNIT = '<unit>';

/** The noun that a number counts or ranks, if it is one. */
export interface Head {
  readonly word: string;
  readonly wordClass: WordClass;
  /** Its place in `right`, after any adjectives. */
  readonly index: number;
}

/** The sentence around a number, seen past the numbers that are joined to it. */
export interface Surroundings {
  /** Folded tokens, nearest first. */
  readonly left: readonly string[];
  readonly right: readonly string[];
  /** The cases that a preposition right before the number leaves it. */
  readonly permitted: Inflections;
  readonly head?: Head;
  /** How the number is joined to a later one, which then stands between it and `right`. */
  readonly link?: 'list' | 'span';
  /** The later number, which is the one that the noun agrees with. */
  readonly lastValue?: number;
  /** Whether it is joined to an earlier one. */
  readonly follows: boolean;
}

interface Token {
  readonly word: string;
  readonly value?: number;
}

const MOST_MODIFIERS = 3;

export function surroundingsAt(text: string, start: number, end: number, language: Language): Surroundings {
  const { prepositions, lists } = language.notation;
  const before = condense(tokensBefore(text, start, (word) => prepositions.has(word)).reverse(), language).reverse();
  const after = condense(tokensAfter(text, end), language);

  let link: Surroundings['link'];
  let lastValue: number | undefined;
  let from = 0;
  for (; after[from + 1]?.word === NUMBER; from += 2) {
    const { word } = after[from];
    if (lists['span-links'].has(word)) link = 'span';
    else if (lists['list-links'].has(word) && (word !== ',' || isLinked(after, from + 2, language))) link ??= 'list';
    else break;
    lastValue = after[from + 1].value;
  }

  let skipped = 0;
  for (;;) {
    const word = before[skipped]?.word;
    // 5 руб. 20 коп. is one amount, in one case.
    const joins = word === UNIT || language.notation.unitNouns.has(word) || lists['list-links'].has(word);
    if (!joins || before[skipped + 1]?.word !== NUMBER || (word === ',' && link !== 'list')) break;
    skipped += 2;
  }

  const left = untilFullStop(before.slice(skipped));
  const right = untilFullStop(after.slice(from));
  const permitted = prepositions.get(left[0])?.permitted ?? ANY;
  return { left, right, permitted, head: findHead(right, language), link, lastValue, follows: skipped > 0 };
}

/** The same surroundings with an abbreviated unit for a head, in place of the first `replaced` tokens on the right. */
export function withUnit(surroundings: Surroundings, gender: Inflections, replaced = 0): Surroundings {
  const head = { word: UNIT, wordClass: { ...UNKNOWN, parts: UNIT, noun: gender | PLURAL, gender }, index: 0 };
  return { ...surroundings, right: [UNIT, ...surroundings.right.slice(replaced)], head };
}

/** Makes one token of each number, and drops the dots of abbreviations. */
function condense(words: readonly string[], { speller: { seeds }, notation }: Language): Token[] {
  const tokens: Token[] = [];
  for (const [index, word] of words.entries()) {
    const previous = tokens.at(-1)?.word;
    const value = /\d|^[ivxхі]{2,}$/.test(word) ? Number(word.replace(/\D/g, '').slice(-6)) : seeds.find(word)?.value;
    // A scale word right after our own number is the noun that it counts: 5 тысяч.
    if (value !== undefined && !(index === 0 && value >= 1000 && seeds.has(word))) {
      if (previous === NUMBER) tokens.pop();
      tokens.push({ word: NUMBER, value });
    } else if (previous === NUMBER && isUnit(word, notation)) tokens.push({ word: UNIT, value: undefined });
    else if (word !== '.' || !(previous === UNIT || isAbbreviation(previous, notation))) tokens.push({ word });
  }
  return tokens;
}

function isUnit(word: string, { units, scales, lists }: Language['notation']): boolean {
  return (units.get(word) ?? scales.get(word)) !== undefined && !lists['doubtful-units'].has(word);
}

function isAbbreviation(word = '', { lists }: Language['notation']): boolean {
  return word.length < 5 && (lists.labels.has(word) || lists['code-cues'].has(word));
}

function isLinked(tokens: readonly Token[], index: number, { notation }: Language): boolean {
  return notation.lists['list-links'].has(tokens[index]?.word) && tokens[index + 1]?.word === NUMBER;
}

function untilFullStop(tokens: readonly Token[]): string[] {
  const words = tokens.map(({ word }) => word);
  const stop = words.findIndex((word) => /^[.!?…]$/.test(word));
  return stop < 0 ? words : words.slice(0, stop + 1);
}

function findHead(right: readonly string[], { morphology, notation }: Language): Head | undefined {
  let head: Head | undefined;
  for (const [index, word] of right.slice(0, MOST_MODIFIERS + 1).entries()) {
    const wordClass = morphology.classOf(word);
    if (notation.lists.particles.has(word)) continue;
    if (wordClass.parts.includes('adverb') && !wordClass.noun && morphology.classOf(right[index + 1]).adjective)
      continue;
    if (notation.prepositions.has(word) || !(wordClass.noun | wordClass.adjective)) break;
    // A word that may be either is the head only if no noun follows: 2 рабочих, but 2 рабочих дня.
    if (wordClass.noun) head = { word, wordClass, index };
    if (!wordClass.adjective) break;
  }
  return head;
}
