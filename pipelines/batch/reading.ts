// Reads a corpus file of any size, gzipped or not.

import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import split from 'split2';
import { countLineBreaks, fileError, LexpipeError } from '../../modules/diagnostics/error.ts';
import { decodeChunksLeniently, type LenientText } from '../../modules/files/decoder.ts';

export const MAX_RECORD_LENGTH = 2 ** 27;

/** `count` is told of the bytes as they come off the disk. */
export function streamText(file: string, count: (bytes: number) => void = () => {}): LenientText {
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

export function linesOf(text: AsyncIterable<string>, file: string, cutsAtEveryReturn: boolean): AsyncIterable<string> {
  const lines = split(/\r?\n/, withoutMark, { decodeStrings: false });
  return pipeline(endingInLines(withLineFeeds(text, cutsAtEveryReturn), file), lines, () => {});
}

/** Files that were joined by `cat` keep their byte-order marks. */
function withoutMark(line: string): string {
  return line.startsWith('\ufeff') ? line.slice(1) : line;
}

/**
 * A lone CR ends a line only in a file whose first lines mostly end so. In any other it is a stray part of its line,
 * and a cut there would put a parallel corpus out of step.
 */
async function* withLineFeeds(text: AsyncIterable<string>, cutsAtEveryReturn: boolean): AsyncGenerator<string> {
  let endsInReturns: boolean | undefined = cutsAtEveryReturn || undefined;
  let last = '';
  for await (const piece of text) {
    const seen = last + piece;
    if (endsInReturns === undefined && /\n|\r./s.test(seen)) {
      endsInReturns = (seen.match(/\r[^\n]/g)?.length ?? 0) > countLineBreaks(seen);
    }
    // A carriage return at the very end may be half of a line end.
    last = seen.endsWith('\r') ? '\r' : '';
    const whole = seen.slice(0, seen.length - last.length);
    yield endsInReturns ? whole.replace(/\r\n?/g, '\n') : whole;
  }
  if (last !== '') yield '\n';
}

/** split2 searches an unfinished line anew with each piece, so a long line is handed to it in one. */
async function* endingInLines(text: AsyncIterable<string>, file: string): AsyncGenerator<string> {
  let held = '';
  for await (const piece of text) {
    const end = piece.lastIndexOf('\n') + 1;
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
