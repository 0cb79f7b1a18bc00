/** A transducer seen as a directed graph. */
import type { Transducer } from '../transducer.ts';
import { groupByValue } from './grouping.ts';
import { IntList } from './int-list.ts';

export function stateCount({ firstArc }: Transducer): number {
  return firstArc.length - 1;
}

/** The state that each arc leaves. */
export function arcSources({ firstArc, labels }: Transducer): Int32Array {
  const sources = new Int32Array(labels.length);
  for (let state = 0, arc = 0; arc < labels.length; arc++) {
    while (firstArc[state + 1] <= arc) state++;
    sources[arc] = state;
  }
  return sources;
}

/** One more than the highest label. */
export function labelRange({ labels }: Transducer): number {
  let highest = 0;
  for (let arc = 0; arc < labels.length; arc++) if (labels[arc] > highest) highest = labels[arc];
  return highest + 1;
}

/** The first arc of `state` whose label is `label` or higher. */
export function firstArcFrom({ firstArc, labels }: Transducer, state: number, label: number): number {
  let low = firstArc[state];
  for (let high = firstArc[state + 1]; low < high; ) {
    const middle = (low + high) >>> 1;
    if (labels[middle] < label) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where the first arc of `state` with this label leads, if it has one. */
export function targetOn(transducer: Transducer, state: number, label: number): number | undefined {
  const { firstArc, labels, targets } = transducer;
  const arc = firstArcFrom(transducer, state, label);
  return arc < firstArc[state + 1] && labels[arc] === label ? targets[arc] : undefined;
}

/** The states that can be reached from `start`, itself first, over the arcs whose labels `follows` allows. */
export function reachable(transducer: Transducer, start: number, follows: (label: number) => boolean): Set<number> {
  const { firstArc, labels, targets } = transducer;
  const states = new Set([start]);
  for (const state of states) {
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      if (follows(labels[arc])) states.add(targets[arc]);
    }
  }
  return states;
}

/** 1 for each state from which a final one can be reached. */
export function liveStates(transducer: Transducer): Uint8Array {
  const isLive = new Uint8Array(stateCount(transducer));
  const sources = arcSources(transducer);
  const { first, members } = groupByValue(transducer.targets, isLive.length);
  const pending = new IntList();
  for (const state of transducer.finals.keys()) {
    isLive[state] = 1;
    pending.push(state);
  }
  while (pending.length > 0) {
    const state = pending.pop();
    for (let place = first[state]; place < first[state + 1]; place++) {
      const source = sources[members[place]];
      if (isLive[source] === 0) pending.push(source);
      isLive[source] = 1;
    }
  }
  return isLive;
}

/** 1 for each state that lies on a cycle and can be reached. Tarjan's algorithm, with the recursion in a list. */
export function cyclicStates(transducer: Transducer): Uint8Array {
  const { initial, firstArc, targets } = transducer;
  const isCyclic = new Uint8Array(stateCount(transducer));
  const nextArc = firstArc.slice();
  const order = new Int32Array(isCyclic.length);
  const lowest = new Int32Array(isCyclic.length);
  const path: number[] = [];
  const unsettled: number[] = [];
  let entered = 0;
  const enter = (state: number): void => {
    order[state] = lowest[state] = ++entered;
    path.push(state);
    unsettled.push(state);
  };
  enter(initial);
  while (path.length > 0) {
    const state = path[path.length - 1];
    if (nextArc[state] < firstArc[state + 1]) {
      const target = targets[nextArc[state]];
      if (order[target] === 0) {
        enter(target);
        continue;
      }
      if (target === state) isCyclic[state] = 1;
      lowest[state] = Math.min(lowest[state], lowest[target]);
      nextArc[state]++;
      continue;
    }
    path.pop();
    if (lowest[state] < order[state]) continue;
    const component = unsettled.splice(unsettled.lastIndexOf(state));
    for (const member of component) {
      lowest[member] = isCyclic.length + 1;
      if (component.length > 1) isCyclic[member] = 1;
    }
  }
  return isCyclic;
}
