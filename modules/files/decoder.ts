// The one place where bytes become text. Line ends stay as they are, and a byte-order mark is dropped.

import { isUtf8 } from 'node:buffer';
import { countLineBreaks, LexpipeError } from '../diagnostics/error.ts';
import { ByteDecoder, UNDECODABLE_PATTERN } from './byte-decoder.ts';
import { assumedEncoding, declareUtf8, HEAD_LENGTH } from './encoding.ts';
import { type Chunks, gunzipped } from './gzip.ts';

export type { Chunks };

const MARKUP = /^\s*</;
const MAX_HELD_PAGE = 1 << 24;

/** Decodes input, gzipped or not, as it arrives. No piece ends inside a character, wherever the chunks were cut. */
export async function* decodeChunks(
  chunks: Chunks,
  file?: string,
  encoding = assumedEncoding(),
): AsyncGenerator<string> {
  const decoder = new ByteDecoder(encoding);
  let line = 1;
  for await (const text of relabel(decodeWith(decoder, gunzipped(chunks, file)), decoder)) {
    const fault = decoder.hasFailed ? text.search(UNDECODABLE_PATTERN) : -1;
    const sound = fault < 0 ? text : text.slice(0, fault);
    line += countLineBreaks(sound);
    yield sound;
    if (fault >= 0) throw new LexpipeError(decoder.complaint, { file, line });
  }
}

/** Text that goes on past bytes that could not be decoded. */
export interface LenientText {
  readonly pieces: AsyncIterable<string>;
  /** Throws if a part of the text holds such bytes. */
  check(part: string): void;
}

export function decodeChunksLeniently(chunks: Chunks, file: string): LenientText {
  const decoder = new ByteDecoder(assumedEncoding());
  return {
    pieces: decodeWith(decoder, gunzipped(chunks, file)),
    check(part) {
      if (decoder.hasFailed && UNDECODABLE_PATTERN.test(part)) throw new LexpipeError(decoder.complaint);
    },
  };
}

/** Decodes a whole file. One that is valid UTF-8 is read as such, so that `--encoding` spares a pair's own files. */
export function decodeBytes(bytes: Buffer, file?: string): string {
  const assumed = assumedEncoding();
  const decoder = new ByteDecoder(assumed !== undefined && isUtf8(bytes) && !bytes.includes(0) ? 'utf-8' : assumed);
  const text = decoder.decode(bytes, true);
  if (!decoder.hasFailed) return decoder.isTranscoding && MARKUP.test(text) ? declareUtf8(text) : text;
  const line = 1 + countLineBreaks(text.slice(0, text.search(UNDECODABLE_PATTERN)));
  throw new LexpipeError(decoder.complaint, { file, line });
}

async function* decodeWith(decoder: ByteDecoder, chunks: Chunks): AsyncGenerator<string> {
  let highSurrogate = '';
  for await (const chunk of chunks) {
    const text = highSurrogate + (typeof chunk === 'string' ? chunk : decoder.decode(chunk, false));
    highSurrogate = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800 ? text.slice(-1) : '';
    yield highSurrogate ? text.slice(0, -1) : text;
  }
  yield highSurrogate + decoder.decode(new Uint8Array(), true);
}

/** A page that we transcode must not go on naming its old encoding, so its declaration waits until we know. */
async function* relabel(pieces: AsyncIterable<string>, decoder: ByteDecoder): AsyncGenerator<string> {
  let head = '';
  let held = '';
  for await (const piece of pieces) {
    const isInHead = held !== '' || (head.length < HEAD_LENGTH && MARKUP.test(head + piece));
    if (head.length < HEAD_LENGTH) head += piece.slice(0, HEAD_LENGTH);
    const isHeld = isInHead && (held !== '' || declareUtf8(piece) !== piece);
    held += piece;
    if (isHeld && decoder.encoding === undefined && held.length < MAX_HELD_PAGE && !piece.includes('\0')) continue;
    yield isHeld && decoder.isTranscoding ? declareUtf8(held) : held;
    held = '';
  }
  yield held;
}
