import type { Alphabet } from '../fst/alphabet.ts';

/**
 * The one letter that a letter and a combining mark make, so that decomposed text is analysed like composed text.
 * A dictionary that spells with the mark, and lacks the composed letter, gets them as they came.
 */
export function compose(letter: number, mark: number, alphabet: Alphabet): number | undefined {
  const [first, second] = String.fromCodePoint(letter, mark).normalize('NFC');
  const composed = first.codePointAt(0) as number;
  return second === undefined && (alphabet.reads(composed) || !alphabet.reads(mark)) ? composed : undefined;
}
