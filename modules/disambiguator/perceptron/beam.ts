import type { Model } from './model.ts';
import { bestOf } from './partial-sort.ts';
import { type Choices, Scene, type Token } from './sentence.ts';

export interface Decision {
  /** The index of the chosen analysis. */
  readonly choice: number;
  /** For an ambiguous token, what each wordoid of each analysis weighs after the same earlier choices. */
  readonly weights: readonly (readonly number[])[] | undefined;
}

interface Hypothesis extends Choices, Decision {
  readonly previous: Hypothesis | undefined;
  readonly score: number;
}

/** Features look only a few tokens back, so hypotheses that differ before `earliestRead` can share these weights. */
interface Scoring {
  readonly previous: Hypothesis;
  readonly earliestRead: number;
  readonly weights: readonly (readonly number[])[];
}

/** Beam search from left to right. A token with one analysis is not scored. */
export function decode(model: Model, tokens: readonly Token[]): Decision[] {
  const scene = new Scene(tokens, model.sentinels);
  let beam: Hypothesis[] = [
    { position: -1, wordoids: [], previous: undefined, choice: 0, weights: undefined, score: 0 },
  ];
  for (const [position, { analyses }] of tokens.entries()) {
    if (analyses.length < 2) {
      const wordoids = analyses[0] ?? model.sentinels.untagged;
      beam = beam.map((previous) => ({
        position,
        wordoids,
        previous,
        choice: 0,
        weights: undefined,
        score: previous.score,
      }));
      continue;
    }
    const candidates: Hypothesis[] = [];
    const scorings: Scoring[] = [];
    for (const previous of beam) {
      let scoring = scorings.find((known) => agree(known.previous, previous, known.earliestRead));
      if (scoring === undefined) {
        scoring = scoreAnalyses(model, scene, previous, analyses);
        scorings.push(scoring);
      }
      const { weights } = scoring;
      for (let choice = 0; choice < analyses.length; choice++) {
        let { score } = previous;
        for (const weight of weights[choice]) score += weight;
        candidates.push({ position, wordoids: analyses[choice], previous, choice, weights, score });
      }
    }
    beam = bestOf(candidates, model.beamWidth);
  }
  const decisions: Decision[] = [];
  for (let last = beam[0]; last.previous; last = last.previous) decisions.push(last);
  return decisions.reverse();
}

function scoreAnalyses(model: Model, scene: Scene, previous: Hypothesis, analyses: Token['analyses']): Scoring {
  const position = previous.position + 1;
  scene.earliestRead = position;
  const weights = analyses.map((wordoids) => {
    scene.choices = { position, wordoids, previous };
    return wordoids.map((_, index) => {
      scene.wordoidIndex = index;
      return model.score(scene);
    });
  });
  return { previous, earliestRead: scene.earliestRead, weights };
}

/** Whether two hypotheses of the same length make the same choices from some position on. */
function agree(one: Hypothesis, other: Hypothesis, from: number): boolean {
  for (let [a, b] = [one, other]; a.previous && b.previous && a.position >= from; a = a.previous, b = b.previous) {
    if (a.choice !== b.choice) return false;
  }
  return true;
}
