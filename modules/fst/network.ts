import type { Alphabet } from './alphabet.ts';
import type { Transducer } from './transducer.ts';

/**
 * Several transducers side by side, with their states numbered as one, and searchable by input symbol.
 *
 * A state's arcs are sorted by input the first time that it is reached, so loading touches no state that a text does
 * not. Arcs with the same input keep the order of the file, which decides the order of a word's readings.
 */
export class Network {
  readonly initials: number[] = [];
  /** By arc. They are valid for the arcs that `find` leads to. */
  readonly inputs: Int32Array;
  readonly outputs: Int32Array;
  readonly targets: Int32Array;
  readonly weights: Float64Array | undefined;
  readonly firstArc: Int32Array;
  /** By state: 0, or if it is final, one more than the index of its transducer. */
  readonly finalIn: Int32Array;
  readonly finalWeights = new Map<number, number>();
  private readonly isSorted: Uint8Array;
  private readonly alphabet: Alphabet;
  private readonly transducers: readonly Transducer[];
  private readonly firstStates: number[] = [];

  constructor(alphabet: Alphabet, transducers: readonly Transducer[]) {
    this.alphabet = alphabet;
    this.transducers = transducers;
    const stateCount = transducers.reduce((sum, { firstArc }) => sum + firstArc.length - 1, 0);
    const arcCount = transducers.reduce((sum, { labels }) => sum + labels.length, 0);
    this.inputs = new Int32Array(arcCount);
    this.outputs = new Int32Array(arcCount);
    this.targets = new Int32Array(arcCount);
    this.weights = transducers.some(({ weights }) => weights) ? new Float64Array(arcCount) : undefined;
    this.firstArc = new Int32Array(stateCount + 1);
    this.finalIn = new Int32Array(stateCount);
    this.isSorted = new Uint8Array(stateCount);
    let firstState = 0;
    transducers.forEach(({ initial, finals, firstArc, labels }, index) => {
      this.firstStates.push(firstState);
      this.initials.push(firstState + initial);
      for (const [state, weight] of finals) {
        this.finalIn[firstState + state] = index + 1;
        if (weight !== 0) this.finalWeights.set(firstState + state, weight);
      }
      firstState += firstArc.length - 1;
      this.firstArc[firstState] = this.firstArc[this.firstStates[index]] + labels.length;
    });
  }

  /** The first arc from `state` whose input is not less than `input`. Go on while `matches`. */
  find(state: number, input: number): number {
    if (this.isSorted[state] === 0) this.sortArcs(state);
    let low = this.firstArc[state];
    let high = this.firstArc[state + 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.inputs[middle] < input) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  matches(arc: number, state: number, input: number): boolean {
    return arc < this.firstArc[state + 1] && this.inputs[arc] === input;
  }

  private sortArcs(state: number): void {
    let index = this.firstStates.length - 1;
    while (this.firstStates[index] > state) index--;
    const firstState = this.firstStates[index];
    const offset = this.firstArc[firstState];
    const { firstArc, labels, targets, weights } = this.transducers[index];
    const start = firstArc[state - firstState];
    const end = firstArc[state - firstState + 1];
    const { inputs, outputs } = this.alphabet;
    const order: number[] = [];
    for (let arc = start; arc < end; arc++) order.push(arc);
    if (order.length > 1) order.sort((a, b) => inputs[labels[a]] - inputs[labels[b]]);
    for (let rank = 0; rank < order.length; rank++) {
      const from = order[rank];
      const to = offset + start + rank;
      this.inputs[to] = inputs[labels[from]];
      this.outputs[to] = outputs[labels[from]];
      this.targets[to] = firstState + targets[from];
      if (this.weights && weights) this.weights[to] = weights[from];
    }
    this.firstArc[state] = offset + start;
    this.firstArc[state + 1] = offset + end;
    this.isSorted[state] = 1;
  }
}
