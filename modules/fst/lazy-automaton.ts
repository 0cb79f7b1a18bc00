/** Far more than a real grammar and a long text reach, and some tens of megabytes. */
const MAX_TRANSITIONS = 400_000;

/** Some states of a nondeterministic automaton that are active together, and what is known about them as a whole. */
export interface StateSet<Facts> {
  readonly members: readonly number[];
  readonly facts: Facts;
  readonly next: Map<number, StateSet<Facts>>;
}

/**
 * Makes an automaton deterministic as the input explores it, so that a step taken before is one `Map` lookup.
 *
 * When it has learnt too many transitions it forgets them all. A `StateSet` that a caller holds stays valid.
 */
export class LazyAutomaton<Facts> {
  private readonly sets = new Map<string, StateSet<Facts>>();
  private explored: StateSet<Facts>[] = [];
  private transitionCount = 0;
  private readonly follow: (members: readonly number[], symbol: number) => readonly number[];
  private readonly describe: (members: readonly number[]) => Facts;

  constructor(follow: LazyAutomaton<Facts>['follow'], describe: LazyAutomaton<Facts>['describe']) {
    this.follow = follow;
    this.describe = describe;
  }

  /** The order of the members is kept, and is part of the set's identity. */
  setOf(members: readonly number[]): StateSet<Facts> {
    const key = members.join();
    let set = this.sets.get(key);
    if (set === undefined) {
      set = { members, facts: this.describe(members), next: new Map() };
      this.sets.set(key, set);
    }
    return set;
  }

  step(from: StateSet<Facts>, symbol: number): StateSet<Facts> {
    return from.next.get(symbol) ?? this.explore(from, symbol);
  }

  /** Takes a step for each symbol, and stops early when no state is left. */
  walk(from: StateSet<Facts>, symbols: readonly number[]): StateSet<Facts> {
    let set = from;
    for (let index = 0; index < symbols.length && set.members.length > 0; index++) set = this.step(set, symbols[index]);
    return set;
  }

  private explore(from: StateSet<Facts>, symbol: number): StateSet<Facts> {
    if (++this.transitionCount > MAX_TRANSITIONS) this.forget();
    const to = this.setOf(this.follow(from.members, symbol));
    if (from.next.size === 0) this.explored.push(from);
    from.next.set(symbol, to);
    return to;
  }

  private forget(): void {
    for (const set of this.explored) set.next.clear();
    this.explored = [];
    this.sets.clear();
    this.transitionCount = 0;
  }
}
