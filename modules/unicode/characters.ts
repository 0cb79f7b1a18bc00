/** Classes and simple case mappings of single code points, as ICU defines them. A tag, or NaN for no character, is in no class. */

const KNOWN = 1;
const UPPER = 2;
const ALPHANUMERIC = 4;
const SPACE = 8;
const MARK = 16;

const planeZero = new Uint8Array(0x10000);

// ASCII is filled in now, so that text which has nothing else never compiles a Unicode expression.
planeZero
  .fill(KNOWN, 0, 0x80)
  .fill(KNOWN | SPACE, 0x09, 0x0e)
  .fill(KNOWN | SPACE, 0x1c, 0x21);
planeZero
  .fill(KNOWN | ALPHANUMERIC, 0x30, 0x3a)
  .fill(KNOWN | ALPHANUMERIC, 0x61, 0x7b)
  .fill(KNOWN | ALPHANUMERIC | UPPER, 0x41, 0x5b);

function classify(code: number): number {
  if (!(code > 0)) return KNOWN;
  const character = String.fromCodePoint(code);
  const classes =
    KNOWN |
    (/\p{Lu}/u.test(character) ? UPPER : 0) |
    (/[\p{L}\p{Nd}]/u.test(character) ? ALPHANUMERIC : 0) |
    (/\p{M}/u.test(character) ? MARK : 0) |
    (/[\p{Z}\x85]/u.test(character) ? SPACE : 0);
  if (code < 0x10000) planeZero[code] = classes;
  return classes;
}

function classesOf(code: number): number {
  return (code >>> 16 === 0 && planeZero[code]) || classify(code);
}

export function isUpper(code: number): boolean {
  return (classesOf(code) & UPPER) !== 0;
}

export function isAlphanumeric(code: number): boolean {
  return (classesOf(code) & ALPHANUMERIC) !== 0;
}

export function isSpace(code: number): boolean {
  return (classesOf(code) & SPACE) !== 0;
}

export function isCombiningMark(code: number): boolean {
  return (classesOf(code) & MARK) !== 0;
}

export function toLower(code: number): number {
  if (code < 0x80) return code >= 0x41 && code <= 0x5a ? code + 0x20 : code;
  return String.fromCodePoint(code).toLowerCase().codePointAt(0) ?? code;
}

/** One character for one: ß stays ß. */
export function toUpper(code: number): number {
  if (code < 0x80) return code >= 0x61 && code <= 0x7a ? code - 0x20 : code;
  const [upper, expansion] = String.fromCodePoint(code).toUpperCase();
  return expansion === undefined ? (upper.codePointAt(0) ?? code) : code;
}
