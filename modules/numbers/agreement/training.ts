import { seededRandom, shuffled } from '../../random/index.ts';
import type { Example } from '../corpus/example.ts';
import { members } from '../grammar/inflection.ts';
import { Descent } from './descent.ts';
import { featuresOf } from './features/index.ts';
import type { Language } from './language.ts';
import { lessonsFrom } from './lessons.ts';
import { type AgreementWeights, CUE_WIDTH, type FeatureTable, SLOTS, slotsOf } from './scoring.ts';

const EPOCHS = 3;
/** Slots seen fewer times get no weights, and cues that end with smaller weights lose them. */
const LEAST_COUNT = 2;
const LEAST_WEIGHT = 0.06;
/** Rounding to this changes no choice that matters, and lets the weights compress. */
const WEIGHT_STEP = 1 / 64;

/** Numbers features as they come, and counts their slots. */
class Census {
  private readonly slots = new Map<string, number>();
  private readonly counts: number[] = [];

  readonly find = (name: string): number => {
    let slot = this.slots.get(name);
    if (slot === undefined) {
      slot = this.counts.length;
      this.slots.set(name, slot);
      for (let index = 0; index < SLOTS; index++) this.counts.push(0);
    }
    return slot;
  };

  count(slots: readonly number[], stride: number): void {
    for (let index = 0; index < slots.length; index += stride) this.counts[slots[index]]++;
  }

  /** `allocate` gives the place of each frequent slot's weights. */
  table(allocate: () => number): FeatureTable {
    return {
      names: [...this.slots.keys()],
      places: Int32Array.from(this.counts, (count) => (count < LEAST_COUNT ? -1 : allocate())),
    };
  }
}

/**
 * Plain text shows a number's form, not its inflection: пяти is any of three cases. So the model learns to give its
 * probability to the inflections that have the written form, and shares it among them as it sees fit.
 */
export function trainAgreement(examples: readonly Example[], language: Language): AgreementWeights {
  const [cues, probes] = [new Census(), new Census()];
  const lessons = examples.flatMap((example) =>
    lessonsFrom(example, language).map(({ question, open, right }) => {
      const instance = slotsOf(featuresOf(question, language), cues.find, probes.find);
      cues.count(instance.cues, 1);
      probes.count(instance.probes, 2);
      return { instance, choices: members(open), right };
    }),
  );
  let size = 0;
  const allocate = (width: number) => (): number => {
    size += width;
    return size - width;
  };
  const tables = { cues: cues.table(allocate(CUE_WIDTH)), probes: probes.table(allocate(1)) };
  const model = { ...tables, weights: new Float32Array(size) };
  const descent = new Descent(model);
  const random = seededRandom(1);
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const { instance, choices, right } of shuffled(lessons, random)) descent.learn(instance, choices, right);
  }
  return prune(model);
}

function prune({ cues, probes, weights }: AgreementWeights): AgreementWeights {
  const kept: number[] = [];
  const pruneTable = ({ names, places }: FeatureTable, width: number): FeatureTable => {
    const moved = places.map((place) => {
      if (place < 0) return -1;
      const row = weights.subarray(place, place + width);
      if (row.every((weight) => Math.abs(weight) < LEAST_WEIGHT)) return -1;
      for (const weight of row) kept.push(Math.round(weight / WEIGHT_STEP) * WEIGHT_STEP + 0);
      return kept.length - width;
    });
    const isUsed = names.map((_, feature) =>
      moved.subarray(feature * SLOTS, (feature + 1) * SLOTS).some((place) => place >= 0),
    );
    return {
      names: names.filter((_, feature) => isUsed[feature]),
      places: moved.filter((_, slot) => isUsed[Math.floor(slot / SLOTS)]),
    };
  };
  return { cues: pruneTable(cues, CUE_WIDTH), probes: pruneTable(probes, 1), weights: Float32Array.from(kept) };
}
