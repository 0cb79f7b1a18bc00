import { gunzipSync } from 'node:zlib';
import { LexpipeError } from '../diagnostics/error.ts';
import { readBytes } from './bytes.ts';

/** Reads a file that a person typed, gzipped or not. Lines end in `\n`, and there is no byte-order mark. */
export function readText(file: string): string {
  const bytes = readBytes(file);
  try {
    const plain = bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes;
    return new TextDecoder('utf-8', { fatal: true }).decode(plain).replaceAll('\r\n', '\n');
  } catch {
    throw new LexpipeError('not UTF-8 text', { file });
  }
}
