import type { Example } from '../corpus/example.ts';
import type { Candidate } from '../text/edit.ts';
import { type Context, contextFeatures, type NameChooser, type Problem, problemsByNumber } from './context.ts';

// The paper's settings.
const LEARNING_RATE = 0.1;
const THRESHOLD = 4;
const INITIAL_WEIGHT = 0.2;
// The paper does not say how often it went through its examples.
const EPOCHS = 20;

/** For each number, its names, each with the weights of the features that it has been seen with. */
export type PerceptronWeights = [value: number, targets: [name: string, weights: [string, number][]][]][];

function activation(weights: ReadonlyMap<string, number>, features: readonly string[]): number {
  return features.reduce((sum, feature) => sum + (weights.get(feature) ?? 0), 0);
}

/** A sparse network as in SNoW: one target for each name, linked only to the features of its own examples. */
function trainTargets({ names, instances }: Problem): PerceptronWeights[number][1] {
  const targets = names.map(() => new Map<string, number>());
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const { features, name } of instances) {
      for (const feature of features) if (!targets[name].has(feature)) targets[name].set(feature, INITIAL_WEIGHT);
      for (const [target, weights] of targets.entries()) {
        const isPositive = target === name;
        if (activation(weights, features) >= THRESHOLD === isPositive) continue;
        for (const feature of features) {
          const weight = weights.get(feature);
          if (weight !== undefined) weights.set(feature, weight + (isPositive ? LEARNING_RATE : -LEARNING_RATE));
        }
      }
    }
  }
  return targets.map((weights, target) => [
    names[target],
    Array.from(weights, ([feature, weight]) => [feature, Number(weight.toFixed(1))]),
  ]);
}

export function trainPerceptron(examples: readonly Example[]): PerceptronWeights {
  return Array.from(problemsByNumber(examples), ([value, problem]) => [value, trainTargets(problem)]);
}

/** Chooses among the names that were seen for a number. A score is the sigmoid of a target's activation. */
export class PerceptronChooser implements NameChooser {
  private readonly networks: Map<number, { name: string; weights: Map<string, number> }[]>;

  constructor(networks: PerceptronWeights) {
    this.networks = new Map(
      networks.map(([value, targets]) => [
        value,
        targets.map(([name, weights]) => ({ name, weights: new Map(weights) })),
      ]),
    );
  }

  rank(value: number, context: Context, count: number): Candidate[] {
    const features = contextFeatures(context);
    return (this.networks.get(value) ?? [])
      .map(({ name, weights }) => ({
        words: name,
        score: 1 / (1 + Math.exp(THRESHOLD - activation(weights, features))),
      }))
      .sort((a, b) => b.score - a.score)
      .slice(0, count);
  }
}
