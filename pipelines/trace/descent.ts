/** Within one piece of a stage's work: which token came from which, what changed, and what went wrong. */

import type { Piece } from './alignment.ts';
import type { Edit, Mark, Note, Token } from './model.ts';
import { bareForm, fieldsOf, firstFieldOf } from './tokens.ts';

/** Beyond this many candidates a word is said to come from none of them, as naming all would say nothing. */
const MAX_SOURCES = 16;
const MAY_BE_MARKED = /[*@#]/;

/** Fills in `from` and `mark` on the tokens that the piece wrote. `file` is the stage's rules or model. */
export function describeEdit(
  { read, wrote, reasons }: Piece,
  before: readonly Token[],
  after: readonly Token[],
  file?: string,
): Edit {
  const [sources, results] = [before.slice(...read), after.slice(...wrote)];
  linkByLemma(sources, results, read[0]);
  for (const token of results) {
    if (!MAY_BE_MARKED.test(token.text)) continue;
    const origins = token.from.map((source) => before[source]);
    token.mark = markOf(token, origins, token === results[0]);
  }
  const changed = sources.length !== results.length || results.some((token, index) => differ(token, sources[index]));
  for (const reading of changed ? unexplainedRemovals(sources, results, reasons) : []) {
    reasons.push({ text: `removed ${reading}`, file });
  }
  return { read, wrote, changed, reasons };
}

function differ(one: Token, other: Token): boolean {
  return one.text !== other.text || one.chunk?.head !== other.chunk?.head;
}

/**
 * A rule says which words it took, but not which became which. So a word that it wrote is matched to one that it read
 * with the same lemma, in either language. The words that are left over come from those that are left over.
 */
function linkByLemma(sources: readonly Token[], results: readonly Token[], firstIndex: number): void {
  if (sources.length === 1) {
    for (const { from } of results) from.push(firstIndex);
    return;
  }
  if (results.length === 0) return;
  const byLemma = new Map<string, number[]>();
  for (const [index, source] of sources.entries()) {
    for (const lemma of new Set(fieldsOf(source).map(bareForm))) {
      if (!byLemma.get(lemma)?.push(index)) byLemma.set(lemma, [index]);
    }
  }
  const unused = new Set(sources.keys());
  for (const result of results) {
    const candidates = byLemma.get(bareForm(firstFieldOf(result))) ?? [];
    const source = candidates.length > 1 ? candidates.shift() : candidates[0];
    if (source === undefined) continue;
    result.from.push(firstIndex + source);
    unused.delete(source);
  }
  const rest = [...(unused.size > 0 ? unused : sources.keys())].map((index) => firstIndex + index);
  if (rest.length > MAX_SOURCES) return;
  for (const { from } of results) if (from.length === 0) from.push(...rest);
}

/** Users' own `*`, `@` and `#` are no marks: in a unit they have tags or an escape, and in text no unit is behind them. */
function markOf(token: Token, sources: readonly Token[], isFirst: boolean): Mark | undefined {
  if (token.isUnit) {
    const fields = fieldsOf(token);
    const readings = fields.length > 1 ? fields.slice(1) : fields;
    if (readings.some((reading) => /^\*[^<]+$/.test(reading))) return '*';
    return readings.some((reading) => reading.startsWith('@')) ? '@' : undefined;
  }
  const sign = /^\\?([*@#])/.exec(token.text)?.[1] as Mark | undefined;
  if (sign === undefined || sources.some(({ mark }) => mark === sign)) return sign;
  const wasGenerated = isFirst && sources.some(({ isUnit, text }) => isUnit && !text.startsWith('^#'));
  return sign === '#' && wasGenerated ? sign : undefined;
}

/** The readings that a stage took from a unit without naming them in a reason. */
function unexplainedRemovals(sources: readonly Token[], results: readonly Token[], reasons: readonly Note[]): string[] {
  if (sources.length !== 1 || results.length !== 1 || !results[0].isUnit) return [];
  if (results[0].text.length >= sources[0].text.length || !sources[0].text.includes('/')) return [];
  if (reasons.some(({ text }) => /\b(removed|changed)\b/.test(text))) return [];
  const [[first, ...readings], kept] = [fieldsOf(sources[0]), fieldsOf(results[0])];
  const onlyChose = kept.every((field) => field === first || readings.includes(field));
  if (!onlyChose || !readings.some((reading) => kept.includes(reading))) return [];
  return readings.filter((reading) => !kept.includes(reading));
}
