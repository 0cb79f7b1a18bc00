// Finds strings in the text of a JSON value, so that they can be replaced while every other byte stays. Parsing the
// value and printing it again would round large numbers, such as ids, and reorder keys.

import { excerpt, LexpipeError } from '../../modules/diagnostics/error.ts';
import { indexOfUnescaped } from '../../modules/stream/escape.ts';

export interface Fields {
  readonly texts: string[];
  /** The path of each. */
  readonly paths: string[];
  /** What stands before, between and after them. */
  readonly gaps: string[];
}

/** A path is keys joined by dots. It passes through arrays, so `turns.text` is the text of every turn. */
export function findFields(json: string, paths: readonly string[]): Fields {
  try {
    JSON.parse(json);
  } catch (error) {
    throw new LexpipeError(`not JSON: ${(error as Error).message.replace(/\s+/g, ' ')}`);
  }
  const fields: Fields = { texts: [], paths: [], gaps: [] };
  /** For each open object, the path of its current key; for each open array, the array's own. */
  const open: { readonly isObject: boolean; path: string }[] = [];
  const marks = /[{}[\],"]/g;
  let expectsKey = false;
  let copied = 0;
  for (let mark = marks.exec(json); mark; mark = marks.exec(json)) {
    const inner = open.at(-1);
    if (mark[0] === '"') {
      marks.lastIndex = indexOfUnescaped(json, '"', marks.lastIndex) + 1;
      const read = (): string => JSON.parse(json.slice(mark.index, marks.lastIndex));
      if (inner && expectsKey) inner.path = [open.at(-2)?.path, read()].filter(Boolean).join('.');
      else if (inner && paths.includes(inner.path)) {
        fields.gaps.push(json.slice(copied, mark.index));
        fields.texts.push(read());
        fields.paths.push(inner.path);
        copied = marks.lastIndex;
      }
    } else if (mark[0] === '{' || mark[0] === '[') open.push({ isObject: mark[0] === '{', path: inner?.path ?? '' });
    else if (mark[0] !== ',') open.pop();
    expectsKey = mark[0] === '{' || (mark[0] === ',' && inner?.isObject === true);
  }
  if (fields.texts.length === 0) throw new LexpipeError(`no text in the field ${paths.map(excerpt).join(' or ')}`);
  fields.gaps.push(json.slice(copied));
  return fields;
}

export function fillFields({ gaps }: Fields, texts: readonly string[]): string {
  return gaps.map((gap, index) => (index === 0 ? gap : JSON.stringify(texts[index - 1]) + gap)).join('');
}
