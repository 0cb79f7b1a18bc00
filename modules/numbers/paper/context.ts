import { type Example, groupBy } from '../corpus/example.ts';
import type { Candidate } from '../text/edit.ts';
import { tokensAfter, tokensBefore } from '../text/tokens.ts';

/** Three tokens on either side of a number, nearest first, padded where the text ends. */
export interface Context {
  readonly left: readonly string[];
  readonly right: readonly string[];
}

/** What the paper's three methods have in common. */
export interface NameChooser {
  /** The best names for a number, best first; none if the method has none to offer. */
  rank(value: number, context: Context, count: number): Candidate[];
}

const pad = (tokens: string[], edge: string): string[] => [0, 1, 2].map((index) => tokens[index] ?? edge);

export function contextAt(text: string, start: number, end: number): Context {
  return { left: pad(tokensBefore(text, start), '<s>'), right: pad(tokensAfter(text, end), '</s>') };
}

export function contextOf({ before, after }: Example): Context {
  return contextAt(before + after, before.length, before.length);
}

/** The features of the perceptron and the decision list. */
export function contextFeatures({ left, right }: Context): string[] {
  const features = [
    `L1 ${left[0]}`,
    `R1 ${right[0]}`,
    ...left.slice(1).map((word) => `L ${word}`),
    ...right.slice(1).map((word) => `R ${word}`),
    `L2L1 ${left[1]} ${left[0]}`,
    `L1R1 ${left[0]} ${right[0]}`,
    `R1R2 ${right[0]} ${right[1]}`,
    `L1- ${left[0].slice(-2)}`,
    `R1- ${right[0].slice(-2)}`,
  ];
  return [...new Set(features)];
}

/** One number's examples as a classification problem, whose classes are the names seen for it, commonest first. */
export interface Problem {
  readonly names: string[];
  readonly instances: { readonly features: string[]; readonly name: number }[];
}

export function problemsByNumber(examples: readonly Example[]): Map<number, Problem> {
  const problems = new Map<number, Problem>();
  for (const [value, group] of groupBy(examples, (example) => example.value)) {
    const written = group.map(({ words }) => words.join(' '));
    const names = [...groupBy(written, (name) => name)].sort((a, b) => b[1].length - a[1].length).map(([name]) => name);
    const instances = group.map((example, index) => ({
      features: contextFeatures(contextOf(example)),
      name: names.indexOf(written[index]),
    }));
    problems.set(value, { names, instances });
  }
  return problems;
}
