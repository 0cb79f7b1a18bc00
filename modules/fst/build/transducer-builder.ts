import { EPSILON } from '../alphabet.ts';
import type { Transducer } from '../transducer.ts';
import { stateCount } from './graph.ts';
import { groupByValue } from './grouping.ts';
import { IntList } from './int-list.ts';

/** Collects arcs in any order, at 12 bytes each, and packs them into a `Transducer`. State 0 exists from the start. */
export class TransducerBuilder {
  readonly finals = new Map<number, number>();
  private states: number;
  private readonly sources = new IntList();
  private readonly labels = new IntList();
  private readonly targets = new IntList();
  /** As far as the last arc that has one. */
  private readonly weights: number[] = [];

  constructor(states = 1) {
    this.states = states;
  }

  /** A builder that holds a transducer, with its states under their own numbers. */
  static from(transducer: Transducer): TransducerBuilder {
    const builder = new TransducerBuilder();
    builder.addArcsOf(transducer, 0);
    for (const [state, weight] of transducer.finals) builder.finals.set(state, weight);
    return builder;
  }

  addState(): number {
    return this.states++;
  }

  /** States that the arc names and that do not exist yet come into being. */
  addArc(source: number, label: number, target: number, weight = 0): void {
    if (weight !== 0) {
      while (this.weights.length < this.labels.length) this.weights.push(0);
      this.weights.push(weight);
    }
    this.sources.push(source);
    this.labels.push(label);
    this.targets.push(target);
    this.states = Math.max(this.states, source + 1, target + 1);
  }

  /** Adds an arc to a new state, and returns that. */
  extend(source: number, label: number, weight = 0): number {
    const target = this.addState();
    this.addArc(source, label, target, weight);
    return target;
  }

  /** Copies a transducer in, such that its paths end in `exit`. Returns the state at which they begin. */
  embed(transducer: Transducer, exit: number): number {
    const offset = this.states;
    this.addArcsOf(transducer, offset);
    for (const [state, weight] of transducer.finals) this.addArc(state + offset, EPSILON, exit, weight);
    return transducer.initial + offset;
  }

  /** Arcs of one state with the same label keep the order in which they were added. */
  build(initial = 0): Transducer {
    const unsorted = this.labels.items;
    const { first: firstArc, members: order } = groupByValue(this.sources.view(), this.states);
    for (let state = 0; state < this.states; state++)
      sortByLabel(order, firstArc[state], firstArc[state + 1], unsorted);
    const labels = new Int32Array(order.length);
    const targets = new Int32Array(order.length);
    for (let arc = 0; arc < order.length; arc++) {
      labels[arc] = unsorted[order[arc]];
      targets[arc] = this.targets.items[order[arc]];
    }
    const weights = this.weights.length > 0 ? Float64Array.from(order, (arc) => this.weights[arc] ?? 0) : undefined;
    return { initial, finals: this.finals, firstArc, labels, targets, weights };
  }

  private addArcsOf(transducer: Transducer, offset: number): void {
    const { firstArc, labels, targets, weights } = transducer;
    const count = stateCount(transducer);
    this.states = offset + count;
    for (let state = 0; state < count; state++) {
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        this.addArc(state + offset, labels[arc], targets[arc] + offset, weights?.[arc]);
      }
    }
  }
}

function sortByLabel(arcs: Int32Array, start: number, end: number, labels: Int32Array): void {
  for (let place = start + 1; place < end; place++) {
    if (labels[arcs[place - 1]] > labels[arcs[place]]) {
      arcs.subarray(start, end).sort((one, other) => labels[one] - labels[other] || one - other);
      return;
    }
  }
}
