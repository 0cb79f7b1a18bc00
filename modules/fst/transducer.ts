import type { ByteReader } from '../files/byte-reader.ts';

/**
 * A letter transducer as lttoolbox stores it, in 4 bytes a state and 8 an arc, or 16 with weights.
 *
 * The arcs of state `s` are those from `firstArc[s]` up to `firstArc[s + 1]`, in rising order of label.
 */
export interface Transducer {
  readonly initial: number;
  /** The weight of each final state. */
  readonly finals: ReadonlyMap<number, number>;
  readonly firstArc: Int32Array;
  readonly labels: Int32Array;
  readonly targets: Int32Array;
  /** Absent when the transducer is not weighted. */
  readonly weights?: Float64Array;
}

const HAS_WEIGHTS = 1n;

/** The feature flags after a signature. Files from before lttoolbox 3.5 have neither. */
export function readFeatures(reader: ByteReader, signature: string, known: bigint): bigint {
  if (!reader.accept(signature)) return 0n;
  const features = reader.bytes.readBigUInt64BE(reader.skip(8));
  return features & ~known ? reader.fail('it uses features of a newer lttoolbox') : features;
}

/**
 * `labelCount` bounds the labels: for a dictionary, it is the number of pairs in its alphabet. An automaton of patterns
 * is labelled with symbols instead, and stores each with a `bias` that keeps its tags from being negative.
 */
export function readTransducer(reader: ByteReader, labelCount: number, bias = 0): Transducer {
  const isWeighted = readFeatures(reader, 'LTTD', HAS_WEIGHTS) === HAS_WEIGHTS;
  const initial = reader.varint();
  const finals = new Map<number, number>();
  let lastFinal = 0;
  for (let left = reader.count(); left > 0; left--) {
    lastFinal += reader.varint();
    finals.set(lastFinal, isWeighted ? reader.weight() : 0);
  }
  const stateCount = reader.count();
  if (Math.max(initial, lastFinal) >= stateCount) reader.fail('an initial or final state does not exist');

  // An arc takes two bytes or more. The system backs only the pages that are written, so the excess is free.
  const capacity = (reader.remaining >> 1) + 1;
  const firstArc = new Int32Array(stateCount + 1);
  const labels = new Int32Array(capacity);
  const targets = new Int32Array(capacity);
  const weights = isWeighted ? new Float64Array(capacity) : undefined;
  let arc = 0;
  for (let state = 0; state < stateCount; state++) {
    let label = 0;
    for (let left = reader.varint(); left > 0; left--, arc++) {
      label += reader.varint() - bias;
      if (label >= labelCount) reader.fail('an arc has a label that is not in the alphabet');
      labels[arc] = label;
      targets[arc] = (state + reader.varint()) % stateCount;
      if (weights) weights[arc] = reader.weight();
    }
    firstArc[state + 1] = arc;
  }
  return {
    initial,
    finals,
    firstArc,
    labels: labels.subarray(0, arc),
    targets: targets.subarray(0, arc),
    weights: weights?.subarray(0, arc),
  };
}
