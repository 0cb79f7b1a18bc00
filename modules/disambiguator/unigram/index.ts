/**
 * Chooses each word's analysis by how often it was seen in training, whatever the context.
 *
 *     ^saw/saw<n><sg>/see<vblex><past>$  →  ^see<vblex><past>$
 */

import { ByteReader } from '../../files/byte-reader.ts';
import type { UnitStage } from '../../stream/stage.ts';
import { UnitCache } from '../../stream/unit.ts';
import { expectEnd } from '../morphemes/serialised.ts';
import { type Display, parseWord } from '../morphemes/word.ts';
import { MODELS, type Score } from './models.ts';

export type UnigramModel = `${keyof typeof MODELS}`;

export function loadUnigram(file: string, model: UnigramModel, display: Display, bytes?: Buffer): UnitStage {
  const reader = new ByteReader(file, `unigram tagger of model ${model}`, bytes);
  const score = MODELS[model](reader);
  expectEnd(reader);

  const decisions = new UnitCache((unit) => {
    const { analyses, choices } = parseWord(unit, display);
    if (analyses.length < 2) return { chosen: choices[0], reasons: undefined };
    const scores = analyses.map(({ morphemes }) => score(morphemes));
    const best = scores.reduce((best, score, index) => (exceeds(score, scores[best]) ? index : best), 0);
    const reasons = () => analyses.map(({ text }, index) => ({ text: `${text} scores ${show(scores[index])}`, file }));
    return { chosen: choices[best], reasons };
  });
  return {
    reads: 'units',
    start: (output) => ({
      unit(blank, unit) {
        const { chosen, reasons } = decisions.get(unit);
        output.unit(blank, chosen);
        output.explain?.({ consumed: 1, reasons: reasons?.() });
      },
      end: (blank) => output.text(blank),
    }),
  };
}

function exceeds(one: Score, other: Score): boolean {
  return one.numerator * other.denominator > other.numerator * one.denominator;
}

function show({ numerator, denominator }: Score): number {
  return Number((Number(numerator) / Number(denominator)).toPrecision(4));
}
