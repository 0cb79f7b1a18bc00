import { fold, matchAt, splitName, THIN_SPACES, WORD } from '../text/tokens.ts';
import type { CoveringGrammar } from './covering-grammar.ts';
import type { Seed, SeedList } from './seed-list.ts';

/** A number name as it stands in a text. */
export interface Name {
  readonly value: number;
  /** Folded, and split at hyphens. */
  readonly words: readonly string[];
  /** Its last word, if that makes it an ordinal. */
  readonly ordinal?: Seed;
}

/** A word of the text, or several that are hyphenated, and where it ends. */
export interface NumberWord {
  readonly parts: readonly string[];
  readonly end: number;
}

/** More words than any name of 15 digits has. */
const LONGEST_NAME = 32;
const NEXT_WORD = new RegExp(`[${THIN_SPACES}]{0,2}(${WORD})`, 'uy');

/** The number words and connectives that follow one another from a place on. A connective neither opens nor ends it. */
export function runOfNumberWords(text: string, start: number, seeds: SeedList): NumberWord[] {
  const run: NumberWord[] = [];
  for (let end = start; run.length < LONGEST_NAME; ) {
    const match = matchAt(NEXT_WORD, text, end);
    if (!match) break;
    const parts = match[1].includes('-') ? splitName(match[1]) : [fold(match[1])];
    const isKnown = (part: string): boolean => seeds.has(part) || findOrdinal(part, seeds) !== undefined;
    if (!parts.every(isKnown) && !(run.length > 0 && seeds.connectives.includes(parts[0]))) break;
    end += match[0].length;
    run.push({ parts, end });
  }
  while (seeds.connectives.includes(run.at(-1)?.parts[0] ?? '')) run.pop();
  return run;
}

/** The cardinal or ordinal that some folded words are, if the grammar accepts them. */
export function readName(words: readonly string[], grammar: CoveringGrammar): Name | undefined {
  const cardinal = grammar.valueOf(words);
  if (cardinal !== undefined) return { value: cardinal, words };
  const found = findOrdinal(words.at(-1) ?? '', grammar.seeds);
  const value = found && grammar.valueOf([...words.slice(0, -1), ...found.cardinals]);
  return found && value !== undefined ? { value, words, ordinal: found.ordinal } : undefined;
}

/** An ordinal word, with the cardinals that it stands for: двухтысячный is the ordinal of two and thousand. */
function findOrdinal(word: string, seeds: SeedList): { ordinal: Seed; cardinals: string[] } | undefined {
  const ordinal = seeds.find(word, 'ordinal');
  const cardinalOf = (value: number): string => fold(seeds.forms(value)[0]?.form ?? '');
  if (ordinal) return { ordinal, cardinals: [cardinalOf(ordinal.value)] };
  // Longest first, which is right for every compound of number words: пятидесяти, not пяти and десяти.
  for (let length = seeds.inflected ? word.length - 6 : 0; length > 2; length--) {
    const stem = word.slice(0, length);
    const part = seeds.has(stem) && (seeds.find(stem, 'combining') ?? seeds.find(stem));
    const rest = part && findOrdinal(word.slice(length), seeds);
    if (rest && rest.ordinal.value >= 1000) return { ...rest, cardinals: [cardinalOf(part.value), ...rest.cardinals] };
  }
  return undefined;
}
