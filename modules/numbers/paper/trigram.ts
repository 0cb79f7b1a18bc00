import type { Example } from '../corpus/example.ts';
import type { CoveringGrammar } from '../grammar/covering-grammar.ts';
import { Lattice } from '../grammar/lattice.ts';
import type { Candidate } from '../text/edit.ts';
import { fold, joinWords } from '../text/tokens.ts';
import { type Context, contextOf, type NameChooser } from './context.ts';
import { KneserNey } from './kneser-ney.ts';

export type TrigramCounts = [trigram: string, count: number][];

/** A path through the lattice so far. */
interface Path {
  readonly score: number;
  readonly words: readonly string[];
  readonly history: readonly [string, string];
}

/** Numerals such as "1 000" are single tokens with a space inside. */
const unspaced = (tokens: readonly string[]): string[] => tokens.map((token) => token.replaceAll(' ', ''));

export function trainTrigram(examples: readonly Example[]): TrigramCounts {
  const counts = new Map<string, number>();
  for (const example of examples) {
    const { left, right } = contextOf(example);
    const words = unspaced([...left.toReversed(), ...example.words, ...right]);
    for (let index = 2; index < words.length; index++) {
      const trigram = words.slice(index - 2, index + 1).join(' ');
      counts.set(trigram, (counts.get(trigram) ?? 0) + 1);
    }
  }
  return [...counts];
}

/** Intersects a number's lattice with a trigram model. A score is the natural logarithm of a probability. */
export class TrigramChooser implements NameChooser {
  private readonly model: KneserNey;
  private readonly grammar: CoveringGrammar;

  constructor(counts: TrigramCounts, grammar: CoveringGrammar) {
    this.model = new KneserNey(counts);
    this.grammar = grammar;
  }

  /** Viterbi search, keeping the `count` best paths for each state and pair of last words. */
  rank(value: number, { left, right }: Context, count: number): Candidate[] {
    const lattice = this.grammar.lattice(value);
    const [second, first] = unspaced(left);
    const arrived = lattice.arcs.map(() => new Map<string, Path[]>());
    arrived[Lattice.START].set('', [{ score: 0, words: [], history: [first, second] }]);
    for (const state of lattice.sortedStates()) {
      for (const path of [...arrived[state].values()].flat()) {
        for (const { word, target } of lattice.arcs[state]) {
          const longer = { ...this.extend(path, fold(word)), words: [...path.words, word] };
          const key = longer.history.join(' ');
          arrived[target].set(key, best([...(arrived[target].get(key) ?? []), longer], count));
        }
      }
    }
    const following = unspaced(right).slice(0, 2);
    const whole = [...arrived[Lattice.END].values()]
      .flat()
      .map((path) => following.reduce((longer, word) => this.extend(longer, word), path));
    return best(whole, count).map(({ words, score }) => ({ words: joinWords(words), score }));
  }

  private extend({ score, words, history: [first, second] }: Path, word: string): Path {
    return { score: score + Math.log(this.model.probability(first, second, word)), words, history: [second, word] };
  }
}

function best(paths: Path[], count: number): Path[] {
  return paths.sort((a, b) => b.score - a.score).slice(0, count);
}
