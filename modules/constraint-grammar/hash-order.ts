/**
 * Where nothing else orders two tags or two readings, CG-3 orders them by their hashes, and that shows in its output.
 * These are the same hashes: Paul Hsieh's for text, and sdbm's step to combine them.
 */

import type { Reading } from './reading.ts';
import type { Tag } from './tags.ts';

const SEED = 705577479;

export function hashOfTag(tag: Tag): number {
  tag.hash ??= hashOfText(tag.text);
  return tag.hash;
}

function hashOfText(text: string): number {
  let hash = SEED;
  for (let index = 0; index + 1 < text.length; index += 2) {
    hash += text.charCodeAt(index);
    hash = (hash << 16) ^ (text.charCodeAt(index + 1) << 11) ^ hash;
    hash += hash >>> 11;
  }
  if (text.length % 2 === 1) {
    hash += text.charCodeAt(text.length - 1);
    hash ^= hash << 11;
    hash += hash >>> 17;
  }
  for (const [left, right] of [
    [3, 5],
    [4, 17],
    [25, 6],
  ]) {
    hash ^= hash << left;
    hash += hash >>> right;
  }
  return hash >>> 0;
}

/**
 * A hash for each level of a reading. One covers the levels below it only once the reading has been edited, as CG-3
 * hashes a level before it reads the next.
 */
function hashesOfLevels(reading: Reading): number[] {
  const hashes = reading.levels().map(hashOfTags);
  for (let level = hashes.length - 2; reading.isEdited && level >= 0; level--) {
    hashes[level] = mix(hashes[level], hashes[level + 1]);
  }
  return hashes;
}

/** Orders readings of the same rank. */
export function hashOfReading(reading: Reading): number {
  return hashesOfLevels(reading)[0];
}

/** Readings with the same tags in any order collide here, as can joined ones that trade tags. cg-proc prints just one. */
export function hashOfWhole(reading: Reading): number {
  return reading.sub === undefined ? hashOfTags(reading) : hashesOfLevels(reading).reduce(mix);
}

function hashOfTags({ tags, mapping }: Reading): number {
  const sorted = new Uint32Array(tags.length);
  for (let index = 0; index < tags.length; index++) if (!tags[index].isMapping) sorted[index] = hashOfTag(tags[index]);
  sorted.sort();
  let hash = SEED;
  for (let index = 0, last = 0; index < sorted.length; last = sorted[index++]) {
    if (sorted[index] !== last) hash = mix(hash, sorted[index]);
  }
  return mapping === undefined ? hash : mix(hash, hashOfTag(mapping));
}

function mix(hash: number, part: number): number {
  return (Math.imul(hash, 65599) + part) >>> 0;
}
