/** Patterns over positional tags. `.` is any character and `[MI]` one of several; a pattern matches the start of a tag. */

import { excerpt } from '../diagnostics/error.ts';
import type { SourceLine } from './source-line.ts';

/** For each position the characters that it allows, or `.`. */
export type TagPattern = readonly string[];

export function parseTagPattern(text: string, line: SourceLine): TagPattern {
  return (text.match(/\[[^[\]]+\]|./gu) ?? []).map((position) => {
    if (position === '[' || position === ']') line.fail(`a bracket has no partner in the tag ${excerpt(text)}`);
    return position[0] === '[' ? position.slice(1, -1) : position;
  });
}

export function matchesTag(pattern: TagPattern, tag: string): boolean {
  return tag.length >= pattern.length && pattern.every((allowed, at) => allowed === '.' || allowed.includes(tag[at]));
}

/** Replaces the first `length` characters of a tag. A `.` in the replacement keeps the character in its place. */
export function replaceInTag(tag: string, length: number, replacement: string): string {
  return replacement.replace(/\./g, (_, at: number) => tag[at] ?? '') + tag.slice(length);
}
