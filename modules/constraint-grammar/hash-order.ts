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

/** Sub-readings count only once a reading has been edited, as CG-3 hashes a reading before it reads them. */
export function hashOfReading(reading: Reading, withSubReadings = reading.isEdited): number {
  const { tags, mapping, sub } = reading;
  const parts = [...new Set(tags.filter((tag) => tag !== mapping).map(hashOfTag))].sort((a, b) => a - b);
  if (mapping !== undefined) parts.push(hashOfTag(mapping));
  if (sub !== undefined && withSubReadings) parts.push(hashOfReading(sub, true));
  return parts.reduce(mix, SEED);
}

/** Joined readings that only trade tags between their levels can collide here, and cg-proc then prints just one. */
export function hashOfLevels(reading: Reading): number {
  return reading
    .levels()
    .map((level) => hashOfReading(level, reading.isEdited))
    .reduce(mix);
}

function mix(hash: number, part: number): number {
  return (Math.imul(hash, 65599) + part) >>> 0;
}
