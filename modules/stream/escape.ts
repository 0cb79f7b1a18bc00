const RESERVED = /[[\]{}^$/\\@<>]/;
const EVERY_RESERVED = new RegExp(RESERVED, 'g');

const RESERVED_CODES = Uint8Array.from({ length: 0x80 }, (_, code) => Number(RESERVED.test(String.fromCharCode(code))));

export function isReserved(code: number): boolean {
  return code > 0 && code < 0x80 && RESERVED_CODES[code] === 1;
}

/** Makes any text safe to stand in a stream: in a blank, as a form or a lemma, or inside a tag's brackets. */
export function escapeText(text: string): string {
  return RESERVED.test(text) ? text.replace(EVERY_RESERVED, '\\$&') : text;
}

export function unescapeText(text: string): string {
  return text.includes('\\') ? text.replace(/\\(.)/gs, '$1') : text;
}

/** The index of the first `character` from `start` on that no backslash escapes, or -1. */
export function indexOfUnescaped(text: string, character: string, start = 0): number {
  for (let index = text.indexOf(character, start); index >= 0; index = text.indexOf(character, index + 1)) {
    if (index === 0 || text.charCodeAt(index - 1) !== 0x5c || !isEscaped(text, index)) return index;
  }
  return -1;
}

export function splitUnescaped(text: string, separator: string): string[] {
  const fields: string[] = [];
  let start = 0;
  for (let end = indexOfUnescaped(text, separator); end >= 0; end = indexOfUnescaped(text, separator, start)) {
    fields.push(text.slice(start, end));
    start = end + 1;
  }
  fields.push(text.slice(start));
  return fields;
}

/** Whether an odd number of backslashes stands before `index`. */
export function isEscaped(text: string, index: number): boolean {
  let first = index;
  while (first > 0 && text.charCodeAt(first - 1) === 0x5c) first--;
  return (index - first) % 2 === 1;
}
