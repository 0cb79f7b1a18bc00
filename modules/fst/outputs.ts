/** Turns the paths that matched into the text that lttoolbox prints, and holds the flags that shape it. */

import type { Command } from 'commander';
import { wholeNumber } from '../diagnostics/whole-number.ts';
import { escapeText } from '../stream/escape.ts';
import { toUpper } from '../unicode/characters.ts';
import type { Alphabet } from './alphabet.ts';
import { introsort } from './introsort.ts';
import type { Match } from './paths.ts';

export interface LookupOptions {
  readonly caseSensitive?: boolean;
  readonly dictionaryCase?: boolean;
  readonly showWeights?: boolean;
  readonly analyses?: number;
  readonly weightClasses?: number;
}

/** The flags that `lt-proc` takes in every mode. */
export function addLookupFlags(command: Command): Command {
  return command
    .option('-c, --case-sensitive', 'match capitals only with capitals')
    .option('-w, --dictionary-case', "write the dictionary's case, not the input's")
    .option('-W, --show-weights', 'write the weight of each result')
    .option('-N, --analyses <count>', 'write no more than this many results, the lightest first', wholeNumber(1))
    .option('-L, --weight-classes <count>', 'write no more than this many classes of weight', wholeNumber(1));
}

/** Which capitals of the input a folded path gets back. The two are independent, as they are in lttoolbox. */
export interface Capitals {
  readonly first: boolean;
  readonly all: boolean;
}

export const NO_CAPITALS: Capitals = { first: false, all: false };

/** The distinct outputs, escaped, the lightest first. */
export function printMatches(
  matches: Match[],
  alphabet: Alphabet,
  capitals: Capitals,
  { analyses = Infinity, weightClasses = Infinity, showWeights }: LookupOptions,
): string[] {
  if (matches.length === 0) return [];
  if (matches.length === 1 && !showWeights) return [printMatch(matches[0], alphabet, capitals)];
  introsort(matches, byWeight);
  const weights = new Map<string, number>();
  // lttoolbox counts repeats towards -N, and takes every weight but zero for a new class.
  for (let index = 0, classes = 0; index < matches.length && index < analyses && classes < weightClasses; index++) {
    const { weight } = matches[index];
    const text = printMatch(matches[index], alphabet, capitals);
    if (!weights.has(text)) weights.set(text, weight);
    if (weight !== 0) classes++;
  }
  return showWeights ? Array.from(weights, ([text, weight]) => `${text}<W:${weight.toFixed(6)}>`) : [...weights.keys()];
}

function byWeight(a: Match, b: Match): number {
  return a.weight < b.weight ? -1 : a.weight > b.weight ? 1 : 0;
}

function printMatch({ symbols, isFolded }: Match, alphabet: Alphabet, capitals: Capitals): string {
  return printSymbols(symbols, alphabet, isFolded ? capitals : NO_CAPITALS);
}

const TILDE = 0x7e;
/** By code: each character of Latin-1 as the stream has it. */
const ESCAPED = Array.from({ length: 0x100 }, (_, code) => (code === 0 ? '' : escapeText(String.fromCharCode(code))));

/** Escaped. */
export function printSymbols(symbols: readonly number[], alphabet: Alphabet, capitals = NO_CAPITALS): string {
  const { tags } = alphabet;
  const { first, all } = capitals;
  const initial = !first ? -1 : symbols.length > 0 && symbols[0] === TILDE ? 1 : 0;
  let text = '';
  for (let index = 0; index < symbols.length; index++) {
    const symbol = symbols[index] > 0 && (all || index === initial) ? toUpper(symbols[index]) : symbols[index];
    text += symbol < 0 ? tags[~symbol] : symbol < 0x100 ? ESCAPED[symbol] : String.fromCodePoint(symbol);
  }
  return text;
}
