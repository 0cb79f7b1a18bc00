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

const HAS_WEIGHTS = 1;
/** A count below this takes one byte, and each of its arcs at most eight. */
const SMALL_COUNT = 0x40;
const MAX_SMALL_STATE_SIZE = SMALL_COUNT * 8;

/** The feature flags after a signature. Files from before lttoolbox 3.5 have neither. */
export function readFeatures(reader: ByteReader, signature: string, known: number): number {
  if (!reader.accept(signature)) return 0;
  let features = 0;
  for (let left = 8; left > 0; left--) features = features * 256 + reader.byte();
  return features > known ? reader.fail('it uses features of a newer lttoolbox') : features;
}

/** A transducer that stays in the bytes of its file. A text reaches few of its states, so each is decoded on demand. */
export class StoredTransducer {
  readonly initial: number;
  readonly finals = new Map<number, number>();
  readonly isWeighted: boolean;
  readonly stateCount: number;
  readonly arcCount: number;
  private readonly offsets: Int32Array;
  private readonly reader: ByteReader;
  private readonly labelCount: number;
  private readonly bias: number;

  /**
   * `labelCount` bounds the labels: for a dictionary, it is the number of pairs in its alphabet. An automaton of
   * patterns is labelled with symbols instead, and stores each with a `bias` that keeps its tags from being negative.
   */
  constructor(reader: ByteReader, labelCount: number, bias = 0) {
    this.reader = reader.copy();
    this.labelCount = labelCount;
    this.bias = bias;
    this.isWeighted = readFeatures(reader, 'LTTD', HAS_WEIGHTS) === HAS_WEIGHTS;
    this.initial = reader.varint();
    let lastFinal = 0;
    for (let left = reader.count(); left > 0; left--) {
      lastFinal += reader.varint();
      this.finals.set(lastFinal, this.isWeighted ? reader.weight() : 0);
    }
    this.stateCount = reader.count();
    if (Math.max(this.initial, lastFinal) >= this.stateCount) reader.fail('an initial or final state does not exist');
    this.offsets = new Int32Array(this.stateCount);
    this.arcCount = findStates(reader, this.offsets, this.isWeighted);
  }

  countArcs(state: number): number {
    this.reader.position = this.offsets[state];
    return this.reader.varint();
  }

  /** In rising order of label. */
  forEachArc(state: number, visit: (label: number, target: number, weight: number) => void): void {
    const { reader } = this;
    reader.position = this.offsets[state];
    let label = 0;
    for (let left = reader.varint(); left > 0; left--) {
      label += reader.varint() - this.bias;
      if (label >= this.labelCount) reader.fail('an arc has a label that is not in the alphabet');
      visit(label, (state + reader.varint()) % this.stateCount, this.isWeighted ? reader.weight() : 0);
    }
  }
}

/** Steps over all the states, noting where each starts, and returns the number of arcs. */
function findStates(reader: ByteReader, offsets: Int32Array, isWeighted: boolean): number {
  const { bytes } = reader;
  let { position } = reader;
  let arcCount = 0;
  // This is most of the time that loading takes, so the usual state, with few arcs and no weights, costs no call.
  for (let state = 0; state < offsets.length; state++) {
    offsets[state] = position;
    let count = position < bytes.length - MAX_SMALL_STATE_SIZE ? bytes[position] : SMALL_COUNT;
    if (count < SMALL_COUNT && !isWeighted) {
      position++;
      for (let left = count; left > 0; left--) {
        position += 1 + (bytes[position] >> 6);
        position += 1 + (bytes[position] >> 6);
      }
    } else {
      reader.position = position;
      count = skipState(reader, isWeighted);
      position = reader.position;
    }
    arcCount += count;
  }
  reader.position = position;
  return arcCount;
}

function skipState(reader: ByteReader, isWeighted: boolean): number {
  const count = reader.varint();
  for (let left = count; left > 0; left--) {
    reader.varint();
    reader.varint();
    if (isWeighted) reader.weight();
  }
  return count;
}

/** Decodes a whole transducer, for work that visits all of it. */
export function readTransducer(reader: ByteReader, labelCount: number, bias = 0): Transducer {
  const stored = new StoredTransducer(reader, labelCount, bias);
  const firstArc = new Int32Array(stored.stateCount + 1);
  const labels = new Int32Array(stored.arcCount);
  const targets = new Int32Array(stored.arcCount);
  const weights = stored.isWeighted ? new Float64Array(stored.arcCount) : undefined;
  let arc = 0;
  const addArc = (label: number, target: number, weight: number): void => {
    if (weights) weights[arc] = weight;
    labels[arc] = label;
    targets[arc++] = target;
  };
  for (let state = 0; state < stored.stateCount; state++) {
    stored.forEachArc(state, addArc);
    firstArc[state + 1] = arc;
  }
  return { initial: stored.initial, finals: stored.finals, firstArc, labels, targets, weights };
}
