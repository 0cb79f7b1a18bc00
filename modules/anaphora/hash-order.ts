/**
 * A word may fit the anaphors of several parameters. Apertium takes the first that it meets in a hash table, so the
 * same choice needs the same order: that of GNU's `unordered_map` on a 64-bit machine.
 */

/** The sizes that the table goes through. It grows when it is full. */
const BUCKET_COUNTS = [13, 29, 59, 127, 257, 541];

const SEED = 0xc70f6907n;
const MULTIPLIER = 0xc6a4a7935bd1e995n;

interface Named {
  readonly name: string;
}

export function inHashTableOrder<Item extends Named>(items: readonly Item[]): Item[] {
  let table: Item[] = [];
  let inserted = 0;
  for (const bucketCount of BUCKET_COUNTS) {
    if (inserted === items.length) break;
    const added = items.slice(inserted, bucketCount);
    table = fill([...table, ...added], bucketCount);
    inserted += added.length;
  }
  return [...table, ...items.slice(inserted)];
}

/** A new item goes first in its bucket, and a new bucket first in the table. */
function fill<Item extends Named>(items: readonly Item[], bucketCount: number): Item[] {
  const buckets = new Map<bigint, Item[]>();
  for (const item of items) {
    const bucket = murmurHash(Buffer.from(item.name, 'utf16le')) % BigInt(bucketCount);
    buckets.set(bucket, [...(buckets.get(bucket) ?? []), item]);
  }
  return [...buckets.values()].flat().reverse();
}

/** Austin Appleby's MurmurHash64A. */
function murmurHash(bytes: Buffer): bigint {
  const multiply = (value: bigint): bigint => BigInt.asUintN(64, value * MULTIPLIER);
  const fold = (value: bigint): bigint => value ^ (value >> 47n);
  const padded = Buffer.concat([bytes, Buffer.alloc(8)]);
  let hash = SEED ^ multiply(BigInt(bytes.length));
  for (let at = 0; at < bytes.length; at += 8) {
    const block = padded.readBigUInt64LE(at);
    hash = multiply(hash ^ (at + 8 <= bytes.length ? multiply(fold(multiply(block))) : block));
  }
  return fold(multiply(fold(hash)));
}
