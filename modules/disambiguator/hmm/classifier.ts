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
  const count = readings[readings.length - 1].startsWith('*') ? readings.length - 1 : readings.length;
  for (let index = 0; index < count; index++) addReading(words, readings[index], tagSet);
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    if (word.tags.length < 2) continue;
    word.tags.sort((a, b) => a - b);
    for (const pattern of tagSet.discards) if (word.tags.length > 1) discard(word, pattern);
  }
  return words;
}

function setReading({ readings, tags }: ClassifiedWord, tag: number, text: string): void {
  if (!readings.has(tag)) tags.push(tag);
  readings.set(tag, text);
}

function addReading(words: ClassifiedWord[], reading: string, tagSet: TagSet): void {
  let before: Prefix | undefined;
  for (let index = 0, start = 0; ; index++) {
    const prefix = longestPrefix(reading, start, tagSet);
    if (prefix.tag === undefined && before?.wasAliveAtEnd) {
      // When the whole reading was the start of some pattern, Apertium keeps it whole, under its first part's tag.
      words.length = 1;
      setReading(words[0], before.tag as number, reading);
      return;
    }
    const tag = prefix.tag ?? tagSet.undefinedTag;
    const text = reading.slice(start, prefix.end);
    const isPreferred = !words[index].readings.has(tag) || tagSet.preferences.some((pattern) => pattern.test(text));
    if (isPreferred) setReading(words[index], tag, text);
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
    const { firstAccepted, isAlive } = matcher.stepReading(matcher.start, reading.slice(0, firstTag), run);
    return { tag: firstAccepted, end: reading.length, wasAliveAtEnd: isAlive };
  }
  return longestJoinedPrefix(reading, start, matcher);
}

function longestJoinedPrefix(reading: string, start: number, matcher: TagSet['matcher']): Prefix {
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
