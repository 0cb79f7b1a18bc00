import { EPSILON } from '../alphabet.ts';
import type { Transducer } from '../transducer.ts';
import { determinise } from './determinise.ts';
import { arcSources, labelRange, stateCount } from './graph.ts';
import { groupByValue } from './grouping.ts';
import { Partition } from './partition.ts';
import { TransducerBuilder } from './transducer-builder.ts';

/**
 * The smallest deterministic transducer with the same paths, where a label and its weight count as one letter.
 *
 * States are numbered breadth first, in order of label. That form is unique, and it is the one in which lttoolbox's
 * double reversal ends, so both write the same file.
 */
export function minimise(transducer: Transducer): Transducer {
  if (transducer.weights) return minimiseWeighted(transducer, transducer.weights);
  const deterministic = determinise(transducer);
  return merge(deterministic, equivalentStates(deterministic));
}

/**
 * Valmari and Lehtinen's refinement of Hopcroft's algorithm for automata with missing arcs, in O(m log n).
 *
 * Two partitions split each other until neither changes: the arcs of a bundle have one label and lead into one block
 * of states, and the states of a block have arcs in the same bundles.
 */
function equivalentStates(transducer: Transducer): Partition {
  const blocks = partitionByFinalWeight(transducer);
  const bundles = new Partition(transducer.labels, labelRange(transducer));
  const sources = arcSources(transducer);
  const incoming = groupByValue(transducer.targets, stateCount(transducer));
  // Block 0 need not split anything: what leads into no other block leads into it.
  for (let block = 1, bundle = 0; bundle < bundles.size; bundle++) {
    for (let place = bundles.start[bundle]; place < bundles.end[bundle]; place++) {
      blocks.mark(sources[bundles.members[place]]);
    }
    blocks.split();
    for (; block < blocks.size; block++) {
      for (let place = blocks.start[block]; place < blocks.end[block]; place++) {
        const state = blocks.members[place];
        for (let arc = incoming.first[state]; arc < incoming.first[state + 1]; arc++) {
          bundles.mark(incoming.members[arc]);
        }
      }
      bundles.split();
    }
  }
  return blocks;
}

function partitionByFinalWeight(transducer: Transducer): Partition {
  const keys = new Int32Array(stateCount(transducer));
  const keyOfWeight = new Map<number, number>();
  for (const [state, weight] of transducer.finals) {
    keys[state] = keyOfWeight.get(weight) ?? keyOfWeight.size + 1;
    keyOfWeight.set(weight, keys[state]);
  }
  return new Partition(keys, keyOfWeight.size + 1);
}

/** Makes one state of each block. */
function merge(transducer: Transducer, { setOf, size }: Partition): Transducer {
  const { initial, finals, firstArc, labels, targets } = transducer;
  const builder = new TransducerBuilder();
  const stateOfBlock = new Int32Array(size).fill(-1);
  const representatives = [initial];
  stateOfBlock[setOf[initial]] = 0;
  for (let state = 0; state < representatives.length; state++) {
    const original = representatives[state];
    const finalWeight = finals.get(original);
    if (finalWeight !== undefined) builder.finals.set(state, finalWeight);
    for (let arc = firstArc[original]; arc < firstArc[original + 1]; arc++) {
      const block = setOf[targets[arc]];
      if (stateOfBlock[block] < 0) stateOfBlock[block] = representatives.push(targets[arc]) - 1;
      builder.addArc(state, labels[arc], stateOfBlock[block]);
    }
  }
  return builder.build();
}

/** Folds each label and weight into one letter, minimises, and unfolds them. Only a weightless epsilon is one. */
function minimiseWeighted(transducer: Transducer, weights: Float64Array): Transducer {
  const { labels, targets } = transducer;
  const arcs = Int32Array.from(labels.keys()).sort((a, b) => labels[a] - labels[b] || weights[a] - weights[b] || 0);
  const sources = arcSources(transducer);
  const folded = new TransducerBuilder(stateCount(transducer));
  const letters = [{ label: EPSILON, weight: 0 }];
  for (const arc of arcs) {
    const [label, weight] = [labels[arc], weights[arc]];
    const isEpsilon = label === EPSILON && weight === 0;
    const last = letters[letters.length - 1];
    if (!isEpsilon && (label !== last.label || weight !== last.weight)) letters.push({ label, weight });
    folded.addArc(sources[arc], isEpsilon ? EPSILON : letters.length - 1, targets[arc]);
  }
  const minimal = minimise({ ...folded.build(transducer.initial), finals: transducer.finals });
  return {
    ...minimal,
    labels: minimal.labels.map((letter) => letters[letter].label),
    weights: Float64Array.from(minimal.labels, (letter) => letters[letter].weight),
  };
}
