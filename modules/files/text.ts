import { constants } from 'node:buffer';
import { gunzipSync } from 'node:zlib';
import { LexpipeError } from '../diagnostics/error.ts';
import { readBytes } from './bytes.ts';
import { decodeBytes } from './decoder.ts';

/** Reads a file that a person typed, gzipped or not. Lines end in `\n`, and there is no byte-order mark. */
export function readText(file: string): string {
  return decodeBytes(readGunzipped(file), file).replace(/\r\n?/g, '\n');
}

export function isGzip(start: Uint8Array): boolean {
  return start[0] === 0x1f && start[1] === 0x8b;
}

/** The content of a file that may be gzipped, if one string can hold it. */
export function readGunzipped(file: string): Buffer {
  const limit = constants.MAX_STRING_LENGTH;
  const tooLarge = `larger than the limit of ${limit} bytes for a file that is read whole`;
  const bytes = readBytes(file);
  if (bytes.length > limit) throw new LexpipeError(tooLarge, { file });
  try {
    return isGzip(bytes) ? gunzipSync(bytes, { maxOutputLength: limit }) : bytes;
  } catch (error) {
    const cause = error instanceof RangeError ? tooLarge : `a damaged gzip file: ${(error as Error).message}`;
    throw new LexpipeError(cause, { file });
  }
}
