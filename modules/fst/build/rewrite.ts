/** Operations that make a transducer out of others arc by arc. */
import { EPSILON } from '../alphabet.ts';
import type { Transducer } from '../transducer.ts';
import { stateCount } from './graph.ts';
import { TransducerBuilder } from './transducer-builder.ts';

/** Replaces each arc by one for each of the labels that `replace` gives for its own, which it is asked once for. */
export function relabel(transducer: Transducer, replace: (label: number) => readonly number[]): Transducer {
  const { initial, finals, firstArc, labels, targets, weights } = transducer;
  const builder = new TransducerBuilder(stateCount(transducer));
  const replacements = new Map<number, readonly number[]>();
  for (let state = 0; state < stateCount(transducer); state++) {
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      let newLabels = replacements.get(labels[arc]);
      if (!newLabels) {
        newLabels = replace(labels[arc]);
        replacements.set(labels[arc], newLabels);
      }
      for (const label of newLabels) builder.addArc(state, label, targets[arc], weights?.[arc]);
    }
  }
  return { ...builder.build(initial), finals };
}

/** Has the paths of all the transducers, which must share an alphabet. */
export function union(transducers: Iterable<Transducer>): Transducer {
  const builder = new TransducerBuilder();
  const exit = builder.addState();
  builder.finals.set(exit, 0);
  for (const transducer of transducers) builder.addArc(0, EPSILON, builder.embed(transducer, exit));
  return builder.build();
}

/** Gives each state the arcs and the finality of those that it reaches over epsilons. Weights are dropped. */
export function removeEpsilons(transducer: Transducer): Transducer {
  const { initial, finals, firstArc, labels, targets } = transducer;
  const builder = new TransducerBuilder();
  const renamed = new Int32Array(stateCount(transducer)).fill(-1);
  const lastClosure = new Int32Array(renamed.length).fill(-1);
  const originals = [initial];
  renamed[initial] = 0;
  for (let source = 0; source < originals.length; source++) {
    const pending = [originals[source]];
    for (let state = pending.pop(); state !== undefined; state = pending.pop()) {
      if (lastClosure[state] === source) continue;
      lastClosure[state] = source;
      if (finals.has(state)) builder.finals.set(source, 0);
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        const target = targets[arc];
        if (labels[arc] === EPSILON) {
          pending.push(target);
          continue;
        }
        if (renamed[target] < 0) renamed[target] = originals.push(target) - 1;
        builder.addArc(source, labels[arc], renamed[target]);
      }
    }
  }
  return builder.build();
}
