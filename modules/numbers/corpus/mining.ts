import type { CoveringGrammar } from '../grammar/covering-grammar.ts';
import { readName, runOfNumberWords } from '../grammar/name-finder.ts';
import { CONTEXT_LENGTH, fold, WORD } from '../text/tokens.ts';
import type { Example } from './example.ts';

const WORDS = new RegExp(WORD, 'gu');

/**
 * The number names in a line of text that has no tabs. A run of number words counts only if the grammar accepts the
 * whole of it, so "two million hundred" yields nothing.
 */
export function mineLine(line: string, grammar: CoveringGrammar): Example[] {
  const examples: Example[] = [];
  let end = 0;
  for (const { 0: word, index: start } of line.matchAll(WORDS)) {
    if (start < end || !grammar.seeds.has(fold(word.includes('-') ? word.split('-')[0] : word))) continue;
    const run = runOfNumberWords(line, start, grammar.seeds);
    end = run.at(-1)?.end ?? start;
    const name = readName(
      run.flatMap(({ parts }) => parts),
      grammar,
    );
    // In "5 thousand", the words are only a part of the number.
    if (!name || /\d\s?$/.test(line.slice(Math.max(0, start - 2), start))) continue;
    const before = line.slice(Math.max(0, start - CONTEXT_LENGTH), start);
    const after = line.slice(end, end + CONTEXT_LENGTH);
    examples.push({
      ...name,
      before: detach(start > CONTEXT_LENGTH ? before.replace(/^\S*\s/, '') : before),
      written: detach(line.slice(start, end)),
      after: detach(end + CONTEXT_LENGTH < line.length ? after.replace(/\s\S*$/, '') : after),
    });
  }
  return examples;
}

/** A copy. A mere slice would keep the whole of the input's chunk in memory. */
function detach(text: string): string {
  return Buffer.from(text).toString();
}
