import { CASES, caseIndex, GENDERS, genderIndex, type Inflection, includes } from '../grammar/inflection.ts';
import { type Features, KINDS } from './features/index.ts';

/** A cue's weights: one for each case, then one for each gender. A probe has a single weight. */
export const CUE_WIDTH = CASES.length + GENDERS.length;
/** A feature has one slot that all numbers share, then one for each kind of number. */
export const SLOTS = 1 + KINDS.length;

/** Named features, and for each of their slots the place of its weights, or -1 if it has none. */
export interface FeatureTable {
  readonly names: readonly string[];
  readonly places: Int32Array;
}

export interface AgreementWeights {
  readonly cues: FeatureTable;
  readonly probes: FeatureTable;
  readonly weights: Float32Array;
}

/** A question's features as numbers. Each probe is followed by the set of inflections that it goes to. */
export interface Instance {
  readonly cues: number[];
  readonly probes: number[];
}

/** Gives the shared slot of a feature by its name, if it has any. */
export type SlotFinder = (name: string) => number | undefined;

export function slotsOf(features: Features, findCue: SlotFinder, findProbe: SlotFinder): Instance {
  const own = 1 + KINDS.indexOf(features.kind);
  const instance: Instance = { cues: [], probes: [] };
  for (const name of features.cues) {
    const slot = findCue(name);
    if (slot !== undefined) instance.cues.push(slot, slot + own);
  }
  for (const [name, agreeing] of features.probes) {
    const slot = findProbe(name);
    if (slot !== undefined) instance.probes.push(slot, agreeing, slot + own, agreeing);
  }
  return instance;
}

const sums = new Float64Array(CUE_WIDTH);

/** Puts the probability of each of some inflections, under a log-linear model, into `shares`. */
export function predict(
  model: AgreementWeights,
  instance: Instance,
  choices: readonly Inflection[],
  shares: Float64Array,
): void {
  const { weights } = model;
  const { cues, probes } = instance;
  sums.fill(0);
  for (let index = 0; index < cues.length; index++) {
    const place = model.cues.places[cues[index]];
    if (place >= 0) for (let column = 0; column < CUE_WIDTH; column++) sums[column] += weights[place + column];
  }
  for (let index = 0; index < choices.length; index++) {
    shares[index] = sums[caseIndex(choices[index])] + sums[CASES.length + genderIndex(choices[index])];
  }
  for (let probe = 0; probe < probes.length; probe += 2) {
    const place = model.probes.places[probes[probe]];
    for (let index = 0; place >= 0 && index < choices.length; index++) {
      if (includes(probes[probe + 1], choices[index])) shares[index] += weights[place];
    }
  }
  // Scores stay within a few dozen of zero, far from where the exponential overflows.
  let total = 0;
  for (let index = 0; index < choices.length; index++) {
    shares[index] = Math.exp(shares[index]);
    total += shares[index];
  }
  for (let index = 0; index < choices.length; index++) shares[index] /= total;
}
