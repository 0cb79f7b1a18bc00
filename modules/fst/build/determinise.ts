import { EPSILON } from '../alphabet.ts';
import type { Transducer } from '../transducer.ts';
import { labelRange, liveStates, stateCount } from './graph.ts';
import { IntList } from './int-list.ts';
import { SequenceIndex } from './sequence-index.ts';
import { TooLargeError } from './too-large.ts';

/**
 * The subset construction, on labels alone. The result has no epsilons, and every state of it but perhaps the initial
 * one lies on a path to a final state. Where paths end together, the lightest final weight stands.
 */
export function determinise(transducer: Transducer): Transducer {
  const { firstArc, labels, targets } = transducer;
  const subsets = new Subsets(transducer);
  const finals = new Map<number, number>();
  const newFirstArc = new IntList();
  const newLabels = new IntList();
  const newTargets = new IntList();

  // The arcs that leave a subset are chained by label: `lastWith[label]`, then `previous[thatLink]`, down to -1.
  const lastWith = new Int32Array(labelRange(transducer)).fill(-1);
  const previous = new IntList();
  const linkTargets = new IntList();
  const present = new IntList();
  const seeds = new IntList();

  // Dictionaries come out about as large as they go in. Far beyond that, the growth is exponential.
  const maxStates = 2 ** 18 + 16 * stateCount(transducer);

  seeds.push(transducer.initial);
  subsets.closureOf(seeds);
  for (let subset = 0; subset < subsets.index.size; subset++) {
    if (subset === maxStates) throw new TooLargeError();
    newFirstArc.push(newLabels.length);
    previous.length = linkTargets.length = present.length = 0;
    for (let place = subsets.index.lengthOf(subset) - 1; place >= 0; place--) {
      const state = subsets.index.item(subset, place);
      if (subsets.isFinal[state] === 1) {
        finals.set(subset, Math.min(transducer.finals.get(state) ?? 0, finals.get(subset) ?? Infinity));
      }
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        const label = labels[arc];
        if (label === EPSILON || subsets.isLive[targets[arc]] === 0) continue;
        if (lastWith[label] < 0) present.push(label);
        previous.push(lastWith[label]);
        lastWith[label] = linkTargets.length;
        linkTargets.push(targets[arc]);
      }
    }
    present.sort();
    for (let place = 0; place < present.length; place++) {
      const label = present.items[place];
      for (let link = lastWith[label]; link >= 0; link = previous.items[link]) seeds.push(linkTargets.items[link]);
      lastWith[label] = -1;
      newLabels.push(label);
      newTargets.push(subsets.closureOf(seeds));
    }
  }
  newFirstArc.push(newLabels.length);
  return { initial: 0, finals, firstArc: newFirstArc.view(), labels: newLabels.view(), targets: newTargets.view() };
}

/** The sets of states met so far. A set leaves out the states that only pass on to others, so that fewer sets differ. */
class Subsets {
  readonly index = new SequenceIndex();
  readonly isLive: Uint8Array;
  readonly isFinal: Uint8Array;
  private readonly transducer: Transducer;
  /** The closure of each single state, once known. Nearly all arcs of a dictionary lead to one state alone. */
  private readonly ofSingle: Int32Array;
  private readonly lastVisit: Int32Array;
  private readonly members = new IntList();
  private visit = 0;

  constructor(transducer: Transducer) {
    this.transducer = transducer;
    this.isLive = liveStates(transducer);
    this.isFinal = new Uint8Array(this.isLive.length);
    for (const state of transducer.finals.keys()) this.isFinal[state] = 1;
    this.ofSingle = new Int32Array(this.isLive.length).fill(-1);
    this.lastVisit = new Int32Array(this.isLive.length);
  }

  /** The number of the set that `seeds` reach over epsilons. Empties `seeds`. */
  closureOf(seeds: IntList): number {
    if (seeds.length > 1) return this.close(seeds);
    const single = seeds.items[0];
    if (this.ofSingle[single] < 0) this.ofSingle[single] = this.close(seeds);
    seeds.length = 0;
    return this.ofSingle[single];
  }

  private close(pending: IntList): number {
    const { firstArc, labels, targets } = this.transducer;
    const { members, lastVisit } = this;
    const visit = ++this.visit;
    members.length = 0;
    while (pending.length > 0) {
      const state = pending.pop();
      if (lastVisit[state] === visit || this.isLive[state] === 0) continue;
      lastVisit[state] = visit;
      let arc = firstArc[state];
      for (; arc < firstArc[state + 1] && labels[arc] === EPSILON; arc++) pending.push(targets[arc]);
      if (arc < firstArc[state + 1] || this.isFinal[state] === 1) members.push(state);
    }
    members.sort();
    return this.index.of(members.items, members.length);
  }
}
