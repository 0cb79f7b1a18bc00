export interface Arc {
  readonly word: string;
  readonly target: number;
}

/**
 * The candidate names of one number, as an acyclic automaton over words. Its size is linear in the number of digits,
 * while its paths multiply with each: nothing here or elsewhere lists them.
 */
export class Lattice {
  static readonly START = 0;
  static readonly END = 1;

  /** The arcs that leave each state. */
  readonly arcs: Arc[][] = [[], []];

  addState(): number {
    return this.arcs.push([]) - 1;
  }

  addArc(source: number, word: string, target: number): void {
    this.arcs[source].push({ word, target });
  }

  /** The states that lead to the end, each after all that lead to it. */
  sortedStates(): number[] {
    const leadsToEnd = new Map([[Lattice.END, true]]);
    const sorted = [Lattice.END];
    const visit = (state: number): boolean => {
      if (!leadsToEnd.has(state)) {
        const leads = this.arcs[state].filter(({ target }) => visit(target)).length > 0;
        leadsToEnd.set(state, leads);
        if (leads) sorted.push(state);
      }
      return leadsToEnd.get(state) === true;
    };
    visit(Lattice.START);
    return sorted.reverse();
  }

  countPaths(): number {
    const paths = this.arcs.map((_, state): number => (state === Lattice.START ? 1 : 0));
    for (const state of this.sortedStates()) {
      for (const { target } of this.arcs[state]) paths[target] += paths[state];
    }
    return paths[Lattice.END];
  }

  /** The path that takes the first arc wherever it can; empty if there is no path. */
  firstPath(): string[] {
    const live = new Set(this.sortedStates());
    const words: string[] = [];
    for (let state = Lattice.START; ; ) {
      const arc = this.arcs[state].find(({ target }) => live.has(target));
      if (!arc) return words;
      words.push(arc.word);
      state = arc.target;
    }
  }

  accepts(words: readonly string[], spelling: (word: string) => string): boolean {
    let states = new Set([Lattice.START]);
    for (const word of words) {
      const arcs = [...states].flatMap((state) => this.arcs[state]);
      states = new Set(arcs.filter((arc) => spelling(arc.word) === word).map(({ target }) => target));
    }
    return states.has(Lattice.END);
  }
}
