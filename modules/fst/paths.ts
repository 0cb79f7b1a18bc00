import { EPSILON } from './alphabet.ts';
import { withRoomFor } from './growth.ts';
import {
  ARC_COUNT,
  ARC_SIZE,
  FEW_ARCS,
  FINAL_MARK,
  FIRST_SILENT_ARC,
  INPUT,
  type Network,
  NO_ARC,
  OUTPUT,
  STATE_SIZE,
  TARGET,
} from './network.ts';

/** A path that has reached a final state. */
export interface Match {
  readonly symbols: readonly number[];
  readonly weight: number;
  /** Whether it took a small letter for a capital. */
  readonly isFolded: boolean;
}

// The cells of a path. They hold its last step only: the rest is its parent, which other paths share.
const STATE = 0;
const PARENT = 1;
const SYMBOL = 2;
/** Twice the arc whose weight counts, plus one if the path is folded. */
const ARC_AND_FOLD = 3;
export const PATH_SIZE = 4;

export const NO_PATH = -1;

/** Paths through a network, one after another in a typed array. A path is the index of its first cell. */
export class Paths {
  /** Where the next path will be. Setting it back forgets the paths from there on. */
  end = 0;
  private cells = new Int32Array(PATH_SIZE << 10);
  private readonly network: Network;

  constructor(network: Network) {
    this.network = network;
  }

  stateOf(path: number): number {
    return this.cells[path + STATE];
  }

  /** Adds a path that goes on from `parent` to `state` by no arc, writing `symbol`. */
  jump(parent: number, state: number, symbol = EPSILON): void {
    this.add(parent, state, symbol, NO_ARC, 0);
  }

  private add(parent: number, state: number, symbol: number, arc: number, fold: number): void {
    const path = this.end;
    this.end += PATH_SIZE;
    if (path === this.cells.length) this.cells = withRoomFor(this.cells, this.cells.length + PATH_SIZE);
    const { cells } = this;
    cells[path + STATE] = state;
    cells[path + PARENT] = parent;
    cells[path + SYMBOL] = symbol;
    cells[path + ARC_AND_FOLD] = arc * 2 + (parent === NO_PATH ? 0 : fold | (cells[parent + ARC_AND_FOLD] & 1));
  }

  /**
   * Adds a path for each arc that reads `input` after one of the paths from `start` up to `end`. An arc that would
   * write `replaced` writes `replacement`.
   */
  follow(start: number, end: number, input: number, fold: number, replaced: number, replacement: number): void {
    const { network } = this;
    let arcs = network.cells;
    for (let path = start; path < end; path += PATH_SIZE) {
      const state = this.cells[path + STATE];
      let arc = arcs[state + ARC_COUNT] > FEW_ARCS ? network.firstArc(state, input) : state + STATE_SIZE;
      if (arc === NO_ARC) continue;
      while (arcs[arc + INPUT] < input) arc += ARC_SIZE;
      for (; arcs[arc + INPUT] === input; arc += ARC_SIZE) {
        let target = arcs[arc + TARGET];
        if (target < 0) {
          target = network.targetOf(arc);
          arcs = network.cells;
        }
        const output = arcs[arc + OUTPUT];
        this.add(path, target, output === replaced ? replacement : output, arc, fold);
      }
    }
  }

  /**
   * Follows the arcs that read nothing, after the paths from `start` on and after those that this adds. Returns
   * `false` if that would make more than `limit` of them.
   */
  followSilentArcs(start: number, limit: number): boolean {
    const { network } = this;
    let arcs = network.cells;
    for (let path = start; path < this.end; path += PATH_SIZE) {
      if (this.end - start > limit * PATH_SIZE) return false;
      let arc = arcs[this.cells[path + STATE] + FIRST_SILENT_ARC];
      for (; arc !== NO_ARC && arcs[arc + INPUT] === EPSILON; arc += ARC_SIZE) {
        let target = arcs[arc + TARGET];
        if (target < 0) {
          target = network.targetOf(arc);
          arcs = network.cells;
        }
        const output = arcs[arc + OUTPUT];
        // lttoolbox ignores the weight of an arc that neither reads nor writes.
        this.add(path, target, output, output === EPSILON ? NO_ARC : arc, 0);
      }
    }
    return true;
  }

  /** The bits of the marks of all the final states among some paths. */
  finalMarks(start: number, end: number): number {
    const { cells } = this;
    const states = this.network.cells;
    let marks = 0;
    for (let path = start; path < end; path += PATH_SIZE) marks |= states[cells[path + STATE] + FINAL_MARK];
    return marks;
  }

  matches(start: number, end: number): Match[] {
    const { cells } = this;
    const states = this.network.cells;
    const matches: Match[] = [];
    for (let path = start; path < end; path += PATH_SIZE) {
      if (states[cells[path + STATE] + FINAL_MARK] !== 0) matches.push(this.matchOf(path));
    }
    return matches;
  }

  /** Whether a path has written `symbol`; with `since`, after it last wrote that. */
  hasWritten(last: number, symbol: number, since?: number): boolean {
    const { cells } = this;
    for (let path = last; path !== NO_PATH && cells[path + SYMBOL] !== since; path = cells[path + PARENT]) {
      if (cells[path + SYMBOL] === symbol) return true;
    }
    return false;
  }

  private matchOf(last: number): Match {
    const { cells } = this;
    let count = 0;
    for (let path = last; path !== NO_PATH; path = cells[path + PARENT]) if (cells[path + SYMBOL] !== EPSILON) count++;
    const symbols = new Array<number>(count);
    for (let path = last; count > 0; path = cells[path + PARENT]) {
      if (cells[path + SYMBOL] !== EPSILON) symbols[--count] = cells[path + SYMBOL];
    }
    const weight = this.network.isWeighted ? this.weightOf(last) : 0;
    return { symbols, weight, isFolded: (cells[last + ARC_AND_FOLD] & 1) === 1 };
  }

  private weightOf(last: number): number {
    const { cells, network } = this;
    const terms = [network.weightOf(cells[last + STATE])];
    for (let path = last; path !== NO_PATH; path = cells[path + PARENT])
      terms.push(network.weightOf(cells[path + ARC_AND_FOLD] >> 1));
    // Summed from the first arc on, because another order could break a tie another way.
    return terms.reduceRight((sum, term) => sum + term, 0);
  }
}
