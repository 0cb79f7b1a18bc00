/** Counts the words that a pipeline fails on, and finds the stage at which each first went wrong. */

import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { unescapeText } from '../../modules/stream/escape.ts';
import type { Runner } from '../runner/runner.ts';
import type { Layer, Mark, Token } from './model.ts';
import { ancestorsOf, editOf, pathOf } from './path.ts';
import { dataFileOf, placeOf } from './syntax.ts';
import { fieldsOf } from './tokens.ts';
import { type Outline, traceText } from './trace.ts';

export interface Failure {
  /** What to look for in the dictionary: a surface form for `*`, and a lexical form for `@` and `#`. */
  readonly form: string;
  count: number;
  readonly stage: string;
  /** The stage's data file, or its rule's file and line. */
  readonly place: string;
  /** The first occurrence, with the words around it. */
  readonly example: string;
}

export interface Coverage {
  /** How many lexical units the input has. */
  readonly units: number;
  readonly marks: Record<Mark, { readonly count: number; readonly mostFrequent: readonly Failure[] }>;
}

/** For each layer from the input on, the tokens that a word was there. */
type Lineage = readonly (readonly number[])[];

/** In characters. A corpus is traced a passage at a time, so memory does not grow with it. */
const PASSAGE_LENGTH = 1 << 11;
const CONTEXT_LENGTH = 24;
const LINE_END = /[\n\r\0]/;
/** For each mark. Past this the rarer half is forgotten, so that only the counts of rare forms can come out low. */
const MAX_FORMS = 200_000;
/** By convention, the tags with which a bilingual dictionary leaves gender, number and the like for transfer to decide. */
const UNDECIDED_TAG = /<[A-Z]D>/;

class Tally {
  count = 0;
  private failures = new Map<string, Failure>();

  add(form: string, describe: () => Omit<Failure, 'form' | 'count'>): void {
    this.count++;
    const known = this.failures.get(form);
    if (known) known.count++;
    else {
      // A copy, as a slice would keep its whole passage alive.
      const failure = structuredClone({ form, count: 1, ...describe() });
      this.failures.set(failure.form, failure);
    }
    if (this.failures.size > MAX_FORMS)
      this.failures = new Map(this.top(MAX_FORMS / 2).map((each) => [each.form, each]));
  }

  top(count: number): Failure[] {
    return [...this.failures.values()].sort((a, b) => b.count - a.count).slice(0, count);
  }
}

export async function measureCoverage(
  runner: Runner,
  outline: Outline,
  corpus: AsyncIterable<string>,
  top: number,
): Promise<Coverage> {
  const tallies = { '*': new Tally(), '@': new Tally(), '#': new Tally() };
  let units = 0;
  for await (const passage of passagesOf(corpus)) {
    const { layers, error } = await traceText(runner, outline, passage);
    if (error !== undefined) throw new LexpipeError(error);
    units += layers.find(({ tokens }) => tokens[0]?.isUnit)?.tokens.length ?? 0;
    for (const { mark, form, line } of failedWords(layers)) {
      tallies[mark].add(form, () => ({
        ...culpritOf(layers, line, mark === '#' ? form : ''),
        example: exampleOf(layers[0], line[0]),
      }));
    }
  }
  const summary = (tally: Tally): Coverage['marks'][Mark] => ({ count: tally.count, mostFrequent: tally.top(top) });
  return { units, marks: { '*': summary(tallies['*']), '@': summary(tallies['@']), '#': summary(tallies['#']) } };
}

/** Each word that has a mark, once, at the stage that first marked it. */
function* failedWords(layers: readonly Layer[]): Generator<{ mark: Mark; form: string; line: Lineage }> {
  const marksAlong = (line: Lineage): (Mark | undefined)[] =>
    line.map((indices, depth) => indices.map((index) => layers[depth].tokens[index].mark).find(Boolean));
  for (const [depth, { tokens }] of layers.entries()) {
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      // A word that comes from none, such as a hashtag in a blank, is the user's own.
      if (token.mark === undefined || token.from.length === 0) continue;
      if (token.from.some((source) => layers[depth - 1].tokens[source].mark !== undefined)) continue;
      const line = ancestorsOf(layers, depth, [index]);
      // A mark may have been out of sight for a stage.
      if (marksAlong(line.slice(0, depth)).some(Boolean)) continue;
      const lastMark = (): Mark | undefined =>
        marksAlong(pathOf(layers, depth, index).map((step) => step.tokens)).findLast(Boolean);
      // Some pairs generate by bilingual lookup, whose `@` a later stage turns into `#`.
      const mark = token.mark === '@' && lastMark() === '#' ? '#' : token.mark;
      yield { mark, form: formOf(token, layers[depth - 1].tokens[token.from[0]]), line };
    }
  }
}

function formOf(token: Token, source: Token): string {
  const [field] = fieldsOf(token.isUnit ? token : source);
  return unescapeText(field).replace(/^[*@]/, '');
}

/** The stage that put the mark; but a form with an undecided tag is the fault of the first transfer that saw the tag. */
function culpritOf(layers: readonly Layer[], line: Lineage, form: string): Pick<Failure, 'stage' | 'place'> {
  const tag = UNDECIDED_TAG.exec(form)?.[0];
  const depth = line.findIndex(
    (tokens, at) =>
      tag !== undefined &&
      layers[at].name.includes('transfer') &&
      tokens.some((index) => `${layers[at].tokens[index].chunk?.head}${layers[at].tokens[index].text}`.includes(tag)),
  );
  const layer = layers[depth < 0 ? line.length - 1 : depth];
  const rule = depth < 0 ? undefined : editOf(layer, 'wrote', line[depth][0])?.reasons[0];
  return { stage: layer.name, place: rule ? placeOf(rule) : dataFileOf(layer) };
}

function exampleOf({ text, tokens }: Layer, sources: readonly number[]): string {
  if (sources.length === 0) return '';
  const [first, last] = [tokens[sources[0]], tokens[sources[sources.length - 1]]];
  const end = last.start + last.text.length;
  const from = Math.max(0, first.start - CONTEXT_LENGTH);
  // A word that the limit cuts through is left out, and so is any other line.
  const before = text.slice(from, first.start).replace(from > 0 ? /^\S*/ : /^/, '');
  const after = text.slice(end, end + CONTEXT_LENGTH).replace(end + CONTEXT_LENGTH < text.length ? /\S*$/ : /$/, '');
  return `${before.split(LINE_END).at(-1)}«${text.slice(first.start, end)}»${after.split(LINE_END)[0]}`.trim();
}

/** Cuts where a paragraph ends if it can, or else after a sentence, a line or a word. */
async function* passagesOf(corpus: AsyncIterable<string>): AsyncGenerator<string> {
  let rest = '';
  for await (const text of corpus) {
    rest += text;
    while (rest.length > 2 * PASSAGE_LENGTH) {
      const window = rest.slice(PASSAGE_LENGTH, 2 * PASSAGE_LENGTH);
      const gap = [/\n\s*\n/, /[.!?]\s*\n/, /[.!?]\s/, /\n/, /\s/, /./u].map((each) => each.exec(window)).find(Boolean);
      const end = PASSAGE_LENGTH + (gap ? gap.index + gap[0].length : 0);
      yield rest.slice(0, end);
      rest = rest.slice(end);
    }
  }
  if (rest !== '') yield rest;
}
