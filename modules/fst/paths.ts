import { EPSILON } from './alphabet.ts';
import { withRoomFor } from './growth.ts';
import { type Network, NO_ARC } from './network.ts';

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

  /** Adds a path that goes on from `parent` to `state`, writing `symbol`. */
  add(parent: number, state: number, symbol = EPSILON, arc = NO_ARC, fold = 0): void {
    const path = this.end;
    this.end += PATH_SIZE;
    if (path === this.cells.length) this.cells = withRoomFor(this.cells, this.cells.length + PATH_SIZE);
    const { cells } = this;
    cells[path + STATE] = state;
    cells[path + PARENT] = parent;
    cells[path + SYMBOL] = symbol;
    cells[path + ARC_AND_FOLD] = arc * 2 + (parent === NO_PATH ? 0 : fold | (cells[parent + ARC_AND_FOLD] & 1));
  }

  /** Adds a path for each arc that reads `input`. An arc that would write `replaced` writes `replacement`. */
  follow(path: number, input: number, fold: number, replaced: number, replacement: number): void {
    const { network } = this;
    for (let arc = network.firstArc(this.cells[path + STATE], input); arc !== NO_ARC; arc = network.nextArc(arc)) {
      const output = network.outputOf(arc);
      // lttoolbox ignores the weight of an arc that neither reads nor writes.
      const weighted = input === EPSILON && output === EPSILON ? NO_ARC : arc;
      this.add(path, network.targetOf(arc), output === replaced ? replacement : output, weighted, fold);
    }
  }

  /** Whether a path has written `symbol`; with `since`, after it last wrote that. */
  hasWritten(last: number, symbol: number, since?: number): boolean {
    const { cells } = this;
    for (let path = last; path !== NO_PATH && cells[path + SYMBOL] !== since; path = cells[path + PARENT]) {
      if (cells[path + SYMBOL] === symbol) return true;
    }
    return false;
  }

  matchOf(last: number): Match {
    const { cells } = this;
    const symbols: number[] = [];
    for (let path = last; path !== NO_PATH; path = cells[path + PARENT]) {
      if (cells[path + SYMBOL] !== EPSILON) symbols.push(cells[path + SYMBOL]);
    }
    const weight = this.network.isWeighted ? this.weightOf(last) : 0;
    return { symbols: symbols.reverse(), weight, isFolded: (cells[last + ARC_AND_FOLD] & 1) === 1 };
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
