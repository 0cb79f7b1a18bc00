// Input is gunzipped if it starts as gzip does, whatever it is called. No text starts so.

import { constants } from 'node:buffer';
import { LexpipeError } from '../diagnostics/error.ts';
import { readBytes } from './bytes.ts';

export type Chunks = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;

const [FIRST_BYTE, SECOND_BYTE] = [0x1f, 0x8b];

// Loaded on first use, as start-up counts.
const zlib = (): typeof import('node:zlib') => process.getBuiltinModule('node:zlib');
const stream = (): typeof import('node:stream') => process.getBuiltinModule('node:stream');

/** The content of a file that may be gzipped, if one string can hold it. */
export function readGunzipped(file: string): Buffer {
  const limit = constants.MAX_STRING_LENGTH;
  const tooLarge = `larger than the limit of ${limit} bytes for a file that is read whole`;
  const bytes = readBytes(file);
  if (bytes.length > limit) throw new LexpipeError(tooLarge, { file });
  try {
    return isGzip(bytes) ? zlib().gunzipSync(bytes, { maxOutputLength: limit }) : bytes;
  } catch (error) {
    throw error instanceof RangeError ? new LexpipeError(tooLarge, { file }) : gzipError(error, file);
  }
}

export async function* gunzipped(chunks: Chunks, file?: string): AsyncGenerator<Uint8Array | string> {
  const rest = (async function* () {
    yield* chunks;
  })();
  try {
    let start: Uint8Array | string = new Uint8Array();
    while (typeof start !== 'string' && (start.length === 0 || (start.length === 1 && start[0] === FIRST_BYTE))) {
      const { done, value } = await rest.next();
      if (done) break;
      start = start.length === 0 ? value : Buffer.concat([start, Buffer.from(value)]);
    }
    const all = (async function* () {
      yield start;
      yield* rest;
    })();
    yield* typeof start !== 'string' && isGzip(start) ? stream().pipeline(all, zlib().createGunzip(), () => {}) : all;
  } catch (error) {
    throw gzipError(error, file);
  } finally {
    // Not awaited: the source may be a terminal that is waiting for a line.
    rest.return().catch(() => {});
  }
}

function isGzip(start: Uint8Array): boolean {
  return start[0] === FIRST_BYTE && start[1] === SECOND_BYTE;
}

function gzipError(error: unknown, file?: string): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  return String(code).startsWith('Z_') ? new LexpipeError(`a damaged gzip file: ${message}`, { file }) : error;
}
