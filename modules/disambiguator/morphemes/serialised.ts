/** The format in which `apertium-tagger` stores perceptron and unigram models: nested lists of integers. */

import type { ByteReader } from '../../files/byte-reader.ts';
import type { Morpheme } from '../../stream/reading.ts';

/** An integer is its length in bytes, and then those bytes from the highest down. Returns where they start. */
function skipInteger(reader: ByteReader): number {
  const size = reader.byte();
  return size > 8 ? reader.fail('a number is too long') : reader.skip(size);
}

/** The low 32 bits, signed. */
export function readInteger(reader: ByteReader): number {
  let value = 0;
  for (let at = skipInteger(reader); at < reader.position; at++) value = (value << 8) | reader.bytes[at];
  return value;
}

const word = Buffer.alloc(8);

function readWord(reader: ByteReader): Buffer {
  const start = skipInteger(reader);
  for (let index = 0, at = reader.position - 8; index < 8; index++, at++)
    word[index] = at < start ? 0 : reader.bytes[at];
  return word;
}

export function readBigInteger(reader: ByteReader): bigint {
  return readWord(reader).readBigUInt64BE();
}

export function readDouble(reader: ByteReader): number {
  return readWord(reader).readDoubleBE();
}

/** The length of a list. Checked against the file's size, so that it is safe to allocate. */
export function readLength(reader: ByteReader): number {
  const length = readInteger(reader);
  return length >>> 0 > reader.remaining ? reader.fail('a list cannot fit in the rest of the file') : length;
}

export function readList<Item>(reader: ByteReader, readItem: (reader: ByteReader) => Item): Item[] {
  const items: Item[] = [];
  for (let left = readLength(reader); left > 0; left--) items.push(readItem(reader));
  return items;
}

/** A string with one character for each byte. */
export function readByteString(reader: ByteReader): string {
  let text = '';
  for (let left = readLength(reader); left > 0; left--) text += String.fromCharCode(readInteger(reader) & 0xff);
  return text;
}

/** Apertium reads each UTF-16 unit through a signed byte. So only ASCII survives, and other lemmas are never found. */
export function readString(reader: ByteReader): string {
  return readList(reader, () => String.fromCharCode((readInteger(reader) << 24) >> 24)).join('');
}

export function readMorpheme(reader: ByteReader): Morpheme {
  return { lemma: readString(reader), tags: readList(reader, readString) };
}

/** The files have no signature, so ending in the right place is all that tells them from foreign ones. */
export function expectEnd(reader: ByteReader): void {
  if (reader.remaining > 0) reader.fail('something else follows the model');
}
