// Cuts JSON that is too large to hold into values, each printed on one line with its numbers as they were written.

import { pipeline } from 'node:stream';
import parser, { type Token } from 'stream-json/parser.js';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { UNDECODABLE, UNDECODABLE_PATTERN } from '../../modules/files/byte-decoder.ts';
import { MAX_RECORD_LENGTH } from './reading.ts';

const MARKS: Partial<Record<Token['name'], string>> = {
  startObject: '{',
  endObject: '}',
  startArray: '[',
  endArray: ']',
};

/** The items of the array that `text` is, or else each value that stands at its top. */
export async function* jsonValues(text: AsyncIterable<string>, isArray: boolean, file: string): AsyncGenerator<string> {
  const tokens = parser.asStream({ streamValues: false, jsonStreaming: !isArray });
  const top = isArray ? 1 : 0;
  let depth = 0;
  let count = 0;
  let json = '';
  let needsComma = false;
  try {
    for await (const token of pipeline(text, tokens, () => {}) as AsyncIterable<Token>) {
      const opens = token.name === 'startObject' || token.name === 'startArray';
      const closes = token.name === 'endObject' || token.name === 'endArray';
      if (closes) depth--;
      const isInValue = depth >= top;
      if (opens) depth++;
      if (!isInValue) continue;
      json += (needsComma && !closes ? ',' : '') + print(token);
      needsComma = depth > top && !opens && token.name !== 'keyValue';
      if (json.length > MAX_RECORD_LENGTH)
        throw new Error(`it is longer than the limit of ${MAX_RECORD_LENGTH} characters`);
      if (depth > top) continue;
      count++;
      yield json;
      json = '';
    }
  } catch (error) {
    if (error instanceof LexpipeError) throw error;
    const cause = (error as Error).message.replace(/^Parser (cannot parse input: |has )/, '');
    throw new LexpipeError(`bad JSON at or after record ${count + 1}: ${cause}`, { file });
  }
}

function print(token: Token): string {
  if (token.name === 'keyValue') return `${quote(token.value)}:`;
  if (token.name === 'stringValue') return quote(token.value);
  return 'value' in token ? String(token.value) : (MARKS[token.name] as string);
}

/** Leaves the decoder's mark for bad bytes in sight, where `JSON.stringify` would hide it in an escape. */
function quote(text: string): string {
  const escaped = text.split(UNDECODABLE_PATTERN).map((part) => JSON.stringify(part).slice(1, -1));
  return `"${escaped.join(UNDECODABLE)}"`;
}
