/** Between ISO 639-1 and 639-3. A variant, such as `_BR`, is kept as it is, and so is a code that has no other form. */

import { iso6393To1 } from 'iso-639-3/iso6393-to-1.js';

const SHORT_CODES = new Map(Object.entries(iso6393To1));
const LONG_CODES = new Map([...SHORT_CODES].map(([long, short]) => [short, long]));

export function toLongCode(code: string): string {
  return code.replace(/^[^_]*/, (language) => LONG_CODES.get(language) ?? language);
}

export function toShortCode(code: string): string {
  return code.replace(/^[^_]*/, (language) => SHORT_CODES.get(language) ?? language);
}
