import type { Model } from './model.ts';
import { bestOf } from './partial-sort.ts';
import { type Choices, Scene, type Token } from './sentence.ts';

export interface Decision {
  /** The index of the chosen analysis. */
  readonly choice: number;
  /** For an ambiguous token, what each analysis would have added to the score after the same earlier choices. */
  readonly gains: readonly number[] | undefined;
}

interface Hypothesis extends Choices, Decision {
  readonly previous: Hypothesis | undefined;
  score: number;
}

/** Beam search from left to right. A token with one analysis is not scored. */
export function decode(model: Model, tokens: readonly Token[]): Decision[] {
  const scene = new Scene(tokens, model.sentinels);
  let beam: Hypothesis[] = [{ position: -1, wordoids: [], previous: undefined, choice: 0, gains: undefined, score: 0 }];
  for (const [position, { analyses }] of tokens.entries()) {
    if (analyses.length < 2) {
      const wordoids = analyses[0] ?? model.sentinels.untagged;
      beam = beam.map((previous) => ({
        position,
        wordoids,
        previous,
        choice: 0,
        gains: undefined,
        score: previous.score,
      }));
      continue;
    }
    const candidates: Hypothesis[] = [];
    for (const previous of beam) {
      const gains: number[] = [];
      for (const wordoids of analyses) {
        const candidate = { position, wordoids, previous, choice: gains.length, gains, score: previous.score };
        scene.choices = candidate;
        for (let index = 0; index < wordoids.length; index++) {
          scene.wordoidIndex = index;
          candidate.score += model.score(scene);
        }
        gains.push(candidate.score - previous.score);
        candidates.push(candidate);
      }
    }
    beam = bestOf(candidates, model.beamWidth);
  }
  const decisions: Decision[] = [];
  for (let last = beam[0]; last.previous; last = last.previous) decisions.push(last);
  return decisions.reverse();
}
