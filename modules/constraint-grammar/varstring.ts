import { BoundedCache } from '../cache/bounded-cache.ts';
import { unescapeText } from '../stream/escape.ts';
import { type GrammarTag, TagFlag } from './grammar.ts';
import { Regex } from './regex.ts';
import { foldCase } from './tags.ts';

/** Fills in `$1` to `$9`, and applies `%u`, `%l` (to one character) and `%U`, `%L` (to all that follows). */
export function expandVarstring(template: string, captures: readonly string[]): string {
  const parts = template.split(/%([uUlL])/);
  const fill = (part: string): string => part.replace(/\$([1-9])/g, (name, digit) => captures[digit - 1] ?? name);
  let text = fill(parts[parts.length - 1]);
  for (let index = parts.length - 2; index > 0; index -= 2) {
    const marker = parts[index];
    const length = marker === 'U' || marker === 'L' ? text.length : 1;
    const head = text.slice(0, length);
    const cased = marker === 'u' || marker === 'U' ? head.toUpperCase() : head.toLowerCase();
    text = fill(parts[index - 1]) + (length === 1 ? cased.slice(0, 1) : cased) + text.slice(length);
  }
  // The result is read as a tag in a grammar would be.
  return unescapeText(text);
}

/** Decides of a tag's text whether it is what a varstring asks for. */
export function varstringMatcher({ text, flags }: GrammarTag, captures: readonly string[]): (text: string) => boolean {
  const suffix = (flags & TagFlag.IGNORE_CASE ? 'i' : '') + (flags & TagFlag.REGEX ? 'r' : '');
  return matchers.get(expandVarstring(text, captures) + suffix);
}

const matchers = new BoundedCache<(text: string) => boolean>(2000, (source) => {
  const [, body = source, suffix = ''] = /^(".*"|<.*>|\/.*\/)(ri?|ir?)$/s.exec(source) ?? [];
  if (suffix === '') return (text) => text === body;
  const isSlashed = body[0] === '/';
  if (suffix === 'i') return (text) => foldCase(text) === foldCase(isSlashed ? body.slice(1, -1) : body);
  try {
    const regex = new Regex(isSlashed ? body.slice(1, -1) : `^${body}$`, suffix.includes('i'));
    return (text) => regex.test(text);
  } catch (error) {
    // What was captured may be any text, such as a lone bracket. That is no reason to stop, as cg-proc does.
    if (error instanceof SyntaxError) return () => false;
    throw error;
  }
});
