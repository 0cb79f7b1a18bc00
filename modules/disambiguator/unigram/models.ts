/** The three unigram models of `apertium-tagger`. Each adds one to its counts, so nothing unseen is impossible. */

import type { ByteReader } from '../../files/byte-reader.ts';
import type { Morpheme } from '../../stream/reading.ts';
import { readBigInteger, readList, readMorpheme, readString } from '../morphemes/serialised.ts';

/** An exact fraction. Training scales the counts up to keep them whole, often beyond what a double holds. */
export interface Score {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

type Scorer = (morphemes: readonly Morpheme[]) => Score;
type ReadKey = (reader: ByteReader) => unknown;

export const MODELS = {
  /** Counts whole analyses. */
  1(reader: ByteReader): Scorer {
    const counts = readTable(reader, readMorphemes, readBigInteger);
    return (morphemes) => ({ numerator: 1n + (counts.get(JSON.stringify(morphemes)) ?? 0n), denominator: 1n });
  },

  /** Splits an analysis into its first lemma and all the rest. */
  2(reader: ByteReader): Scorer {
    const lemmaGivenRest = readEstimator(reader, () => [readTags(reader), readMorphemes(reader)], readString);
    return ([{ lemma, tags }, ...joined]) => withPrior(lemmaGivenRest([tags, joined], lemma));
  },

  /** Splits it into morphemes: each further lemma depends on the tags before it, and its own tags on that lemma. */
  3(reader: ByteReader): Scorer {
    const firstLemmaGivenTags = readEstimator(reader, readTags, readString);
    const lemmaGivenTagsBefore = readEstimator(reader, readTags, readString);
    const tagsGivenLemma = readEstimator(reader, readString, readTags);
    return (morphemes) =>
      morphemes
        .flatMap(({ lemma, tags }, index) =>
          index === 0
            ? [withPrior(firstLemmaGivenTags(tags, lemma))]
            : [lemmaGivenTagsBefore(morphemes[index - 1].tags, lemma), tagsGivenLemma(lemma, tags)],
        )
        .reduce((product: Score, { numerator, denominator }) => ({
          numerator: product.numerator * numerator,
          denominator: product.denominator * denominator,
        }));
  },
};

/** The probability of an outcome under some condition, and how often the condition was seen. */
interface Estimate extends Score {
  readonly conditionCount: bigint;
}

function withPrior({ numerator, denominator, conditionCount }: Estimate): Score {
  return { numerator: numerator * conditionCount, denominator };
}

function readEstimator(reader: ByteReader, readCondition: ReadKey, readOutcome: ReadKey) {
  const conditions = readTable(reader, readCondition, () => {
    const counts = readTable(reader, readOutcome, readBigInteger);
    return { counts, total: [...counts.values()].reduce((sum, count) => sum + count, 0n) };
  });
  return (condition: unknown, outcome: unknown): Estimate => {
    const { counts, total = 0n } = conditions.get(JSON.stringify(condition)) ?? {};
    const count = counts?.get(JSON.stringify(outcome));
    const outcomeCount = BigInt((counts?.size ?? 0) + (count === undefined ? 1 : 0));
    return { numerator: 1n + (count ?? 0n), denominator: 1n + total + outcomeCount, conditionCount: 1n + total };
  };
}

/** By the JSON of each key. Of keys that read the same, the first counts. */
function readTable<Value>(reader: ByteReader, readKey: ReadKey, readValue: (reader: ByteReader) => Value) {
  return new Map(readList(reader, () => [JSON.stringify(readKey(reader)), readValue(reader)] as const).reverse());
}

function readTags(reader: ByteReader): string[] {
  return readList(reader, readString);
}

function readMorphemes(reader: ByteReader): Morpheme[] {
  return readList(reader, readMorpheme);
}
