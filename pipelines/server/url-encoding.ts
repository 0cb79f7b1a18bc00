/**
 * Reads `name=value&…` from bytes. `URLSearchParams` hides bytes that are not UTF-8, and is slow enough on a large form
 * to hold up every other request.
 */

import { isUtf8 } from 'node:buffer';
import { HttpError } from './http-error.ts';

const MAX_ARGUMENTS = 100;

const [PLUS, PERCENT, SPACE] = Buffer.from('+% ');
/** The value of each byte as a hexadecimal digit, or NaN. */
const DIGITS = Float32Array.from({ length: 256 }, (_, byte) => Number.parseInt(String.fromCharCode(byte), 16));

function decode(encoded: Buffer, what: string): string {
  const bytes = Buffer.allocUnsafe(encoded.length);
  let length = 0;
  for (let index = 0; index < encoded.length; index++) {
    const byte = encoded[index];
    const escaped = byte === PERCENT ? 16 * DIGITS[encoded[index + 1]] + DIGITS[encoded[index + 2]] : Number.NaN;
    if (escaped >= 0) index += 2;
    bytes[length++] = escaped >= 0 ? escaped : byte === PLUS ? SPACE : byte;
  }
  if (!isUtf8(bytes.subarray(0, length))) throw new HttpError(400, `Invalid unicode in ${what}`);
  return bytes.toString('utf8', 0, length);
}

export function* parseUrlEncoded(form: Buffer): Generator<[name: string, value: string]> {
  for (let start = 0, count = 1; start < form.length; count++) {
    if (count > MAX_ARGUMENTS) throw new HttpError(400, `A request has at most ${MAX_ARGUMENTS} arguments`);
    const next = form.indexOf('&', start);
    const field = form.subarray(start, next < 0 ? form.length : next);
    const equals = field.includes('=') ? field.indexOf('=') : field.length;
    const name = decode(field.subarray(0, equals), "an argument's name");
    yield [name, decode(field.subarray(equals + 1), name)];
    start += field.length + 1;
  }
}
