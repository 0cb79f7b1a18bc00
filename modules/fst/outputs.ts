/** Turns the paths that matched into the text that lttoolbox prints, and holds the flags that shape it. */

import { type Command, InvalidArgumentError } from 'commander';
import { isReserved } from '../stream/escape.ts';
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

function positiveInteger(text: string): number {
  if (!/^0*[1-9]\d*$/.test(text.trim())) throw new InvalidArgumentError('It must be a whole number from 1 up.');
  return Number(text);
}

/** The flags that `lt-proc` takes in every mode. */
export function addLookupFlags(command: Command): Command {
  return command
    .option('-c, --case-sensitive', 'match capitals only with capitals')
    .option('-w, --dictionary-case', "write the dictionary's case, not the input's")
    .option('-W, --show-weights', 'write the weight of each result')
    .option('-N, --analyses <count>', 'write no more than this many results, the lightest first', positiveInteger)
    .option('-L, --weight-classes <count>', 'write no more than this many classes of weight', positiveInteger);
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
  if (matches.length === 1 && !showWeights) return [printMatch(matches[0], alphabet, capitals)];
  introsort(matches, (a, b) => (a.weight < b.weight ? -1 : a.weight > b.weight ? 1 : 0));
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

function printMatch({ symbols, isFolded }: Match, alphabet: Alphabet, capitals: Capitals): string {
  return printSymbols(symbols, alphabet, isFolded ? capitals : NO_CAPITALS);
}

const TILDE = 0x7e;
const BACKSLASH = 0x5c;
/** Where `printSymbols` gathers UTF-16 units. Adding them to a string one at a time would allocate a rope. */
const gathered: number[] = [];
const MAX_GATHERED = 4096;

/** Escaped. */
export function printSymbols(symbols: ArrayLike<number>, alphabet: Alphabet, capitals = NO_CAPITALS): string {
  const initial = !capitals.first ? -1 : symbols[0] === TILDE ? 1 : 0;
  let text = '';
  let count = 0;
  for (let index = 0; index < symbols.length; index++) {
    const symbol = symbols[index] > 0 && (capitals.all || index === initial) ? toUpper(symbols[index]) : symbols[index];
    const isOneUnit = symbol > 0 && symbol <= 0xffff;
    if (isReserved(symbol)) gathered[count++] = BACKSLASH;
    if (isOneUnit) gathered[count++] = symbol;
    if (count > 0 && (!isOneUnit || count >= MAX_GATHERED || index === symbols.length - 1)) {
      text += String.fromCharCode.apply(null, gathered.slice(0, count));
      count = 0;
    }
    if (!isOneUnit) text += alphabet.textOf(symbol);
  }
  return text;
}
