import { type Alphabet, EPSILON } from './alphabet.ts';
import { withRoomFor } from './growth.ts';
import type { StoredTransducer } from './transducer.ts';

/** A state or an arc is the index of its first cell. No arc starts at this one. */
export const NO_ARC = 0;

// The cells of a state. Its arcs follow, and then one cell that equals no symbol.
export const ARC_COUNT = 0;
export const FINAL_MARK = 1;
export const FIRST_SILENT_ARC = 2;
export const STATE_SIZE = 4;
const END_OF_ARCS = 0x7fffffff;
// The cells of an arc. Until its target has been reached, that cell holds the complement of the target's number.
export const INPUT = 0;
export const OUTPUT = 1;
export const TARGET = 2;
export const ARC_SIZE = 4;
/** In a state and in an arc alike: the index of its weight. */
const WEIGHT = 3;
/** So many arcs are searched and sorted one by one. */
export const FEW_ARCS = 8;

/**
 * Several transducers side by side, searchable by input symbol.
 *
 * A state is decoded when it is first reached, and laid out with its arcs in one typed array, so the part of a
 * dictionary that a text uses is small and close together. Arcs with the same input keep the order of the file, which
 * decides the order of a word's readings.
 */
export class Network {
  readonly initials: readonly number[];
  readonly isWeighted: boolean;
  /** For `Paths`, whose loops cannot afford a call for each cell. `targetOf` may replace the array. */
  cells = new Int32Array(1 << 8);
  private cellCount = ARC_SIZE;
  private readonly weights = [0];
  /** By the number of a state, counted through all the transducers; 0 until it is decoded. */
  private readonly decoded: Int32Array;
  private readonly firstNumbers: number[] = [];
  private readonly marks: readonly number[];
  private readonly alphabet: Alphabet;
  private readonly transducers: readonly StoredTransducer[];

  /** `marks` has, for each transducer, what `finalMarkOf` gives for its final states. */
  constructor(
    alphabet: Alphabet,
    transducers: readonly StoredTransducer[],
    marks: readonly number[] = transducers.map(() => 1),
  ) {
    this.marks = marks;
    this.alphabet = alphabet;
    this.transducers = transducers;
    this.isWeighted = transducers.some(({ isWeighted }) => isWeighted);
    let stateCount = 0;
    for (const transducer of transducers) {
      this.firstNumbers.push(stateCount);
      stateCount += transducer.stateCount;
    }
    this.decoded = new Int32Array(stateCount);
    this.initials = transducers.map(({ initial }, index) => this.decode(this.firstNumbers[index] + initial));
  }

  /** The first arc from `state` that reads `input`, or `NO_ARC`. */
  firstArc(state: number, input: number): number {
    const { cells } = this;
    if (input === EPSILON) return cells[state + FIRST_SILENT_ARC];
    const arcs = state + STATE_SIZE;
    let low = 0;
    for (let high = cells[state + ARC_COUNT]; low < high; ) {
      const middle = (low + high) >> 1;
      if (cells[arcs + middle * ARC_SIZE + INPUT] < input) low = middle + 1;
      else high = middle;
    }
    return cells[arcs + low * ARC_SIZE + INPUT] === input ? arcs + low * ARC_SIZE : NO_ARC;
  }

  /** The next arc from the same state with the same input, or `NO_ARC`. */
  nextArc(arc: number): number {
    return this.cells[arc + ARC_SIZE + INPUT] === this.cells[arc + INPUT] ? arc + ARC_SIZE : NO_ARC;
  }

  arcCount(state: number): number {
    return this.cells[state + ARC_COUNT];
  }

  addInputs(state: number, inputs: Set<number>): void {
    for (let arc = state + STATE_SIZE; this.cells[arc + INPUT] !== END_OF_ARCS; arc += ARC_SIZE)
      inputs.add(this.cells[arc + INPUT]);
  }

  outputOf(arc: number): number {
    return this.cells[arc + OUTPUT];
  }

  targetOf(arc: number): number {
    const target = this.cells[arc + TARGET];
    if (target > 0) return target;
    const state = this.decoded[~target] || this.decode(~target);
    this.cells[arc + TARGET] = state;
    return state;
  }

  /** 0 unless the state is final. */
  finalMarkOf(state: number): number {
    return this.cells[state + FINAL_MARK];
  }

  weightOf(arcOrFinalState: number): number {
    return this.weights[this.cells[arcOrFinalState + WEIGHT]];
  }

  private decode(number: number): number {
    let index = this.firstNumbers.length - 1;
    while (this.firstNumbers[index] > number) index--;
    const firstNumber = this.firstNumbers[index];
    const transducer = this.transducers[index];
    const { inputs, outputs } = this.alphabet;
    const arcCount = transducer.countArcs(number - firstNumber);
    const state = this.cellCount;
    this.cellCount += STATE_SIZE + arcCount * ARC_SIZE + 1;
    this.cells = withRoomFor(this.cells, this.cellCount);
    this.decoded[number] = state;

    const { cells } = this;
    const firstArc = state + STATE_SIZE;
    let end = firstArc;
    let isSorted = true;
    transducer.forEachArc(number - firstNumber, (label, target, weight) => {
      isSorted &&= end === firstArc || cells[end - ARC_SIZE + INPUT] <= inputs[label];
      cells[end + INPUT] = inputs[label];
      cells[end + OUTPUT] = outputs[label];
      cells[end + TARGET] = ~(firstNumber + target);
      cells[end + WEIGHT] = weight === 0 ? 0 : this.weights.push(weight) - 1;
      end += ARC_SIZE;
    });
    if (!isSorted) sortArcs(cells, firstArc, arcCount);
    cells[end] = END_OF_ARCS;
    for (let arc = end - ARC_SIZE; arc >= firstArc; arc -= ARC_SIZE) {
      if (cells[arc + INPUT] === EPSILON) cells[state + FIRST_SILENT_ARC] = arc;
    }
    const finalWeight = transducer.finals.get(number - firstNumber);
    cells[state + ARC_COUNT] = arcCount;
    cells[state + FINAL_MARK] = finalWeight === undefined ? 0 : this.marks[index];
    cells[state + WEIGHT] = finalWeight ? this.weights.push(finalWeight) - 1 : 0;
    return state;
  }
}

/** By input, and stably. Most states have a few arcs, but the first of a bilingual dictionary has thousands. */
function sortArcs(cells: Int32Array, first: number, count: number): void {
  if (count <= FEW_ARCS) {
    for (let next = first + ARC_SIZE; next < first + count * ARC_SIZE; next += ARC_SIZE) {
      for (let arc = next; arc > first && cells[arc - ARC_SIZE + INPUT] > cells[arc + INPUT]; arc -= ARC_SIZE) {
        for (let cell = arc; cell < arc + ARC_SIZE; cell++) {
          const moved = cells[cell];
          cells[cell] = cells[cell - ARC_SIZE];
          cells[cell - ARC_SIZE] = moved;
        }
      }
    }
    return;
  }
  const arcs = cells.slice(first, first + count * ARC_SIZE);
  const keys = new Float64Array(count);
  for (let index = 0; index < count; index++) keys[index] = arcs[index * ARC_SIZE + INPUT] * count + index;
  keys.sort();
  for (let index = 0; index < count; index++) {
    const from = (keys[index] - Math.floor(keys[index] / count) * count) * ARC_SIZE;
    for (let cell = 0; cell < ARC_SIZE; cell++) cells[first + index * ARC_SIZE + cell] = arcs[from + cell];
  }
}
