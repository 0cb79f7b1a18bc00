import { decodeBytes } from './decoder.ts';
import { readGunzipped } from './gzip.ts';

/** Reads a file that a person typed, gzipped or not. Lines end in `\n`, and there is no byte-order mark. */
export function readText(file: string): string {
  return decodeText(readGunzipped(file), file);
}

export function decodeText(bytes: Buffer, file: string): string {
  return decodeBytes(bytes, file).replace(/\r\n?/g, '\n');
}
