/** Lists the forms whose analyses match a pattern: `sing<vblex><*>` gives `sing<vblex><past>:sang` and the others. */
import { Alphabet, EPSILON } from '../fst/alphabet.ts';
import type { Acceptor } from '../fst/build/acceptor.ts';
import { cyclicStates } from '../fst/build/graph.ts';
import { intersect } from '../fst/build/intersect.ts';
import { minimise } from '../fst/build/minimise.ts';
import { paths } from '../fst/build/paths.ts';
import { removeEpsilons } from '../fst/build/rewrite.ts';
import { TransducerBuilder } from '../fst/build/transducer-builder.ts';
import type { Dictionary } from '../fst/dictionary.ts';
import { codePoints } from '../unicode/code-points.ts';

export interface ParadigmOptions {
  /** The dictionary is an analyser, not a generator. */
  readonly analyser?: boolean;
  /** Tags, with their angle brackets, that `<*>` does not match. */
  readonly exclude?: readonly string[];
  readonly sort?: boolean;
}

/** A line for each form. Those that pass through a loop of a regular expression are endless, and left out. */
export function* listParadigm(
  dictionary: Dictionary,
  pattern: string,
  options: ParadigmOptions = {},
): Generator<string> {
  const found = matchingForms(dictionary, pattern, options);
  const compare = (one: string, other: string): number => Number(one > other) - Number(one < other);
  const ordered = options.sort ? [...found].sort((a, b) => compare(a[0], b[0]) || compare(a[1], b[1])) : found;
  let previous = '';
  for (const [analysis, form] of ordered) {
    const line = `${analysis}:${form}\n`;
    if (line !== previous) yield line;
    previous = line;
  }
}

function* matchingForms(
  dictionary: Dictionary,
  pattern: string,
  { analyser = false, exclude = [] }: ParadigmOptions,
): Generator<[analysis: string, form: string]> {
  const { tags, inputs, outputs } = dictionary.alphabet;
  const alphabet = analyser ? dictionary.alphabet : new Alphabet(tags, outputs, inputs);
  const acceptor = compilePattern(pattern, dictionary, exclude);
  for (const section of dictionary.sections.values()) {
    const matching = minimise(intersect(section, alphabet, acceptor));
    for (const labels of paths(matching, cyclicStates(matching))) {
      const spell = (side: Int32Array): string => labels.map((label) => alphabet.textOf(side[label])).join('');
      const [analysis, form] = [spell(alphabet.outputs), spell(alphabet.inputs)];
      if (analysis !== '' && form !== '') yield [analysis, form];
    }
  }
}

function compilePattern(pattern: string, dictionary: Dictionary, excluded: readonly string[]): Acceptor {
  const builder = new TransducerBuilder();
  let state = 0;
  for (const token of pattern.match(/\\.|<[^>]*>|./gsu) ?? []) {
    const { symbols, repeats } = meaningOf(token, dictionary, excluded);
    const next = builder.addState();
    if (repeats) builder.addArc(state, EPSILON, next);
    for (const symbol of symbols) builder.addArc(repeats ? next : state, symbol, next);
    state = next;
  }
  builder.finals.set(state, 0);
  return removeEpsilons(builder.build());
}

/** `*` is any letters, `<*>` any tags, `<*-a-b>` any but those, `<*|a|b>` any of those, and `<|a|b>` one of those. */
function meaningOf(
  token: string,
  { letters, alphabet }: Dictionary,
  excluded: readonly string[],
): { symbols: number[]; repeats: boolean } {
  if (token === '*') return { symbols: codePoints(letters), repeats: true };
  if (!/^<.*>$/s.test(token)) return { symbols: codePoints(token.replace(/^\\(?=.)/s, '')), repeats: false };
  const [, star, separator, list = ''] = /^<(\*?)(?:([|-])(.*))?>$/s.exec(token) ?? [];
  if (alphabet.tags.includes(token) && token !== '<*>')
    return { symbols: symbolsOf([token], alphabet), repeats: false };
  const names = list.match(separator === '|' ? /(\\.|[^|])+/gs : /(\\.|[^-])+/gs) ?? [];
  const listed = names.map((name) => `<${name.replace(/\\(.)/gs, '$1')}>`);
  if (separator === '|') return { symbols: symbolsOf(listed, alphabet), repeats: star === '*' };
  const others = star ? alphabet.tags.filter((tag) => !listed.includes(tag) && !excluded.includes(tag)) : [];
  return { symbols: symbolsOf(others, alphabet), repeats: star === '*' };
}

function symbolsOf(tags: readonly string[], alphabet: Alphabet): number[] {
  return tags.map((tag) => alphabet.symbolOf(tag)).filter((symbol) => symbol !== EPSILON);
}
