import { EPSILON } from '../../fst/alphabet.ts';
import type { AlphabetBuilder } from '../../fst/build/alphabet-builder.ts';
import { SEPARABLE_TAGS } from '../../fst/build/separable-tags.ts';
import type { Equivalences } from '../acx.ts';
import type { ArcRules } from './entry-graph.ts';

const NONE: readonly number[] = [];

/** Pairs up the two sides of an entry. It asks for labels in lttoolbox's order, as that is the order of analyses. */
export class Labeller implements ArcRules {
  private readonly alphabet: AlphabetBuilder;
  private readonly equivalences: Equivalences;
  private readonly alternatives = new Map<number, number[]>();
  private readonly repeating = new Set<number>();
  private wildcardPairs: [input: number, output: number][] = [];

  constructor(alphabet: AlphabetBuilder, equivalences: Equivalences) {
    this.alphabet = alphabet;
    this.equivalences = equivalences;
  }

  /** From now on, `<t/>` and `<w/>` match one or more tags or characters. */
  enableWildcards(): void {
    const tag = this.alphabet.addTag(SEPARABLE_TAGS.anyTag);
    const character = this.alphabet.addTag(SEPARABLE_TAGS.anyCharacter);
    // biome-ignore format: a table
    this.wildcardPairs = [
      [EPSILON, tag], [EPSILON, character], [tag, tag], [character, character], [tag, EPSILON], [character, EPSILON],
    ];
  }

  /** Symbol by symbol from the left; the shorter side is filled up with epsilons. */
  align(inputs: readonly number[], outputs: readonly number[]): number[] {
    const labels: number[] = [];
    for (let index = 0; index < inputs.length || index < outputs.length; index++) {
      const input = index < inputs.length ? inputs[index] : EPSILON;
      const output = index < outputs.length ? outputs[index] : EPSILON;
      const label = this.alphabet.label(input, output);
      labels.push(label);
      if (this.wildcardPairs.some((pair) => this.alphabet.label(...pair) === label) && input !== EPSILON) {
        this.repeating.add(label);
      }
      const others = this.equivalences.get(input)?.map((other) => this.alphabet.label(other, output));
      if (others) this.alternatives.set(label, others);
    }
    return labels;
  }

  alternativesOf(label: number): readonly number[] {
    return this.alternatives.get(label) ?? NONE;
  }

  repeats(label: number): boolean {
    return this.repeating.has(label);
  }
}
