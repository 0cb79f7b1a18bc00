/** Stands in the text for markup, which is passed over like a space. */
export const MARKUP = '\ufffc';

/** For character classes: the spaces that group thousands, and all that may separate two words of a line. */
export const THIN_SPACES = ' \u00a0\u2007\u2009\u202f';
export const SPACES = `${THIN_SPACES}\t${MARKUP}`;

// A Han character is a word by itself, as nothing else marks where one ends.
const LETTERS = String.raw`[^\P{L}\p{sc=Han}](?:[^\P{L}\p{sc=Han}]|[\p{M}\u00ad]){0,63}`;
export const WORD = String.raw`\p{sc=Han}|${LETTERS}(?:-${LETTERS}){0,7}`;
const NUMERAL = String.raw`(?:[-−–+](?<=\s.)(?<!\d\s.))?[$€£]?\d+(?:[.,:]\d+|[${THIN_SPACES}]\d{3}(?!\d))*(?:-\p{L}+)?`;
// Apertium puts *, # or @ before a word that it could not translate.
const TOKEN = new RegExp(String.raw`${WORD}|${NUMERAL}|--|\n|[^\s${MARKUP}*#@]`, 'gu');
const WHOLE_WORD = new RegExp(`^(?:${WORD})$`, 'u');

/** No choice depends on text further from a number than this. */
export const CONTEXT_LENGTH = 100;

export const isWord = (token: string): boolean => WHOLE_WORD.test(token);

/** The spelling under which a word is looked up: no capitals, stress marks or soft hyphens, and е for ё. */
export function fold(word: string): string {
  const lower = word.toLowerCase();
  if (!/[\u0300-\u036f]|[ё\u00ad]|[\u0958-\u095f]/.test(lower)) return lower;
  return lower
    .normalize()
    .replace(/\u00ad|\u0300|\u0301/g, '')
    .replaceAll('ё', 'е');
}

const startsSmall = (token = ''): boolean => /^\p{Ll}/u.test(token);

/**
 * The folded tokens before a place, nearest first. They stop at a line break, unless the line was only wrapped there:
 * the next begins with a small letter, or this one ends with a word that `runsOn`.
 */
export function tokensBefore(text: string, end: number, runsOn?: (word: string) => boolean): string[] {
  const start = Math.max(0, end - CONTEXT_LENGTH);
  const found = text.slice(start, end).match(TOKEN) ?? [];
  const tokens: string[] = [];
  // The first token may have been cut.
  for (let index = found.length - 1; index >= (start > 0 ? 1 : 0); index--) {
    if (found[index] !== '\n') tokens.push(fold(found[index]));
    else if (/^[\n.!?…]?$/.test(found[index - 1] ?? '')) break;
    else if (!startsSmall(found[index + 1]) && !runsOn?.(fold(found[index - 1]))) break;
  }
  return tokens;
}

/** The folded tokens after a place, up to a line break that is not a mere wrap. */
export function tokensAfter(text: string, start: number): string[] {
  const found = text.slice(start, start + CONTEXT_LENGTH).match(TOKEN) ?? [];
  const tokens: string[] = [];
  for (let index = 0; index < found.length; index++) {
    if (found[index] !== '\n') tokens.push(fold(found[index]));
    else if (/^[.!?…]$/.test(found[index - 1] ?? '') || !startsSmall(found[index + 1])) break;
  }
  return tokens;
}

/** Puts spaces between words, except between Han characters. */
export function joinWords(words: readonly string[]): string {
  const joined = words.join(' ');
  return /^\p{sc=Han}/u.test(joined) ? words.join('') : joined;
}

/** The folded words of a number name, however it is spaced or hyphenated. */
export function splitName(name: string): string[] {
  return fold(name).replaceAll('-', ' ').match(TOKEN) ?? [];
}

/** Matches a sticky pattern at a place, or a global one from there on. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}
