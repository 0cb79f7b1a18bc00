import { LexpipeError } from '../../diagnostics/error.ts';
import { seededRandom, shuffled } from '../../random/index.ts';

export interface Partition<Sentence> {
  readonly training: readonly Sentence[];
  readonly validation: readonly Sentence[];
  readonly test: readonly Sentence[];
}

/**
 * Deals sentences into parts at random, one to each part from every run of that many. The parts are thus stratified:
 * each has its share of every document and genre.
 */
export function deal(sentences: number, parts: number, seed: number): number[] {
  const random = seededRandom(seed);
  const numbers = Array.from({ length: parts }, (_, part) => part);
  return Array.from({ length: Math.ceil(sentences / parts) }, () => shuffled(numbers, random)).flat();
}

function dealt(corpus: readonly unknown[], parts: number, seed: number): number[] {
  if (corpus.length >= parts) return deal(corpus.length, parts, seed);
  throw new LexpipeError(`${corpus.length} sentences cannot be divided into ${parts} parts`);
}

/** 80 % to train, 10 % to validate and 10 % to test. */
export function splitOf<Sentence>(corpus: readonly Sentence[], seed: number): Partition<Sentence> {
  const parts = dealt(corpus, 10, seed);
  return {
    training: corpus.filter((_, at) => parts[at] < 8),
    validation: corpus.filter((_, at) => parts[at] === 8),
    test: corpus.filter((_, at) => parts[at] === 9),
  };
}

/** Every sentence is tested once. */
export function foldsOf<Sentence>(corpus: readonly Sentence[], folds: number, seed: number): Partition<Sentence>[] {
  const parts = dealt(corpus, folds, seed);
  return Array.from({ length: folds }, (_, fold) => ({
    training: corpus.filter((_, at) => parts[at] !== fold),
    validation: [],
    test: corpus.filter((_, at) => parts[at] === fold),
  }));
}
