// Reads a corpus file of any size, gzipped or not.

import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import split from 'split2';
import { fileError, LexpipeError } from '../../modules/diagnostics/error.ts';
import { decodeChunksLeniently } from '../../modules/files/decoder.ts';

export const MAX_RECORD_LENGTH = 2 ** 27;

/** `count` is told of the bytes as they come off the disk. */
export function streamText(file: string, count: (bytes: number) => void = () => {}): AsyncGenerator<string> {
  return decodeChunksLeniently(streamBytes(file, count), file);
}

async function* streamBytes(file: string, count: (bytes: number) => void): AsyncGenerator<Buffer> {
  try {
    for await (const chunk of createReadStream(file)) {
      count(chunk.length);
      yield chunk;
    }
  } catch (error) {
    throw fileError(error, file);
  }
}

export function linesOf(text: AsyncIterable<string>, file: string): AsyncIterable<string> {
  return pipeline(endingInLines(text, file), split(/\r\n?|\n/, { decodeStrings: false }), () => {});
}

/** split2 searches an unfinished line anew with each piece, so a long line is handed to it in one. */
async function* endingInLines(text: AsyncIterable<string>, file: string): AsyncGenerator<string> {
  let held = '';
  for await (const piece of text) {
    // A carriage return at the very end may be half of a line end.
    const end = Math.max(piece.lastIndexOf('\n'), piece.slice(0, -1).lastIndexOf('\r')) + 1;
    if (end > 0) {
      yield held + piece.slice(0, end);
      held = '';
    }
    held += piece.slice(end);
    if (held.length > MAX_RECORD_LENGTH) {
      throw new LexpipeError(`a line is longer than the limit of ${MAX_RECORD_LENGTH} characters`, { file });
    }
  }
  if (held !== '') yield held;
}
