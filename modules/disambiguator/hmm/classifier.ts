/** Sorts a unit's readings into coarse tags. A reading that joins words with `+` may count as several words. */

import { indexOfUnescaped } from '../../stream/escape.ts';
import type { TagSet } from './model.ts';

/** One word as the model sees it. */
export interface ClassifiedWord {
  /** The reading that stands for each coarse tag. There is none for an unknown word. */
  readonly readings: Map<number, string>;
  /** Its ambiguity class, in rising order. */
  tags: number[];
}

export function classify(readings: readonly string[], tagSet: TagSet): ClassifiedWord[] {
  const words: ClassifiedWord[] = [{ readings: new Map(), tags: [] }];
  for (const reading of readings.at(-1)?.startsWith('*') ? readings.slice(0, -1) : readings)
    addReading(words, reading, tagSet);
  for (const word of words) {
    word.tags = [...word.readings.keys()].sort((a, b) => a - b);
    for (const pattern of tagSet.discards) if (word.tags.length > 1) discard(word, pattern);
  }
  return words;
}

function addReading(words: ClassifiedWord[], reading: string, tagSet: TagSet): void {
  const add = ({ readings }: ClassifiedWord, tag: number, text: string): void => {
    if (!readings.has(tag) || tagSet.preferences.some((pattern) => pattern.test(text))) readings.set(tag, text);
  };
  let before: Prefix | undefined;
  for (let index = 0, start = 0; ; index++) {
    const prefix = longestPrefix(reading, start, tagSet);
    if (prefix.tag === undefined && before?.wasAliveAtEnd) {
      // When the whole reading was the start of some pattern, Apertium keeps it whole, under its first part's tag.
      words.length = 1;
      words[0].readings.set(before.tag as number, reading);
      return;
    }
    add(words[index], prefix.tag ?? tagSet.undefinedTag, reading.slice(start, prefix.end));
    if (prefix.end === reading.length) return;
    words[index + 1] ??= { readings: new Map(), tags: [] };
    before = prefix;
    start = prefix.end + 1;
  }
}

interface Prefix {
  readonly tag: number | undefined;
  readonly end: number;
  readonly wasAliveAtEnd: boolean;
}

/** The longest run of joined parts from `start` that a pattern matches; with no tag, all the rest. */
function longestPrefix(reading: string, start: number, { matcher }: TagSet): Prefix {
  const firstTag = reading.indexOf('<');
  if (firstTag >= 0 && !/[+\\]/.test(reading)) {
    const run = matcher.runOf(reading.slice(firstTag));
    const { accepted, isAlive } = matcher.stepReading(matcher.start, reading.slice(0, firstTag), run);
    return { tag: accepted[0], end: reading.length, wasAliveAtEnd: isAlive };
  }
  let state = matcher.start;
  let tag: number | undefined;
  let end = reading.length;
  for (let index = start; index < reading.length && state.isAlive; index++) {
    if (reading[index] === '+' && state.accepted.length > 0) [tag, end] = [state.accepted[0], index];
    const close = reading[index] === '<' ? indexOfUnescaped(reading, '>', index) : -1;
    state =
      close < 0
        ? matcher.stepCharacter(state, reading.charCodeAt(index))
        : matcher.stepTag(state, reading.slice(index, close + 1));
    index = Math.max(index, close);
  }
  if (state.accepted.length > 0) return { tag: state.accepted[0], end: reading.length, wasAliveAtEnd: true };
  return { tag, end, wasAliveAtEnd: state.isAlive };
}

/** After each removal Apertium starts again from the second reading, so the first survives only if it was seen before. */
function discard(word: ClassifiedWord, pattern: RegExp): void {
  const { readings } = word;
  const left = [...readings.keys()].sort((a, b) => a - b);
  const kept = new Set<number>();
  for (let index = 0; index < left.length && left.length > 1; index++) {
    if (pattern.test(readings.get(left[index]) as string)) {
      readings.delete(left.splice(index, 1)[0]);
      index = 0;
    } else kept.add(left[index]);
  }
  word.tags = left.length === 1 ? left : [...kept].sort((a, b) => a - b);
}
