import { EPSILON } from '../../fst/alphabet.ts';
import { IntList } from '../../fst/build/int-list.ts';
import { minimise } from '../../fst/build/minimise.ts';
import { SequenceIndex } from '../../fst/build/sequence-index.ts';
import { TransducerBuilder } from '../../fst/build/transducer-builder.ts';
import type { Transducer } from '../../fst/transducer.ts';

/** A paradigm or a regular expression, compiled once and used by many entries. */
export interface Fragment {
  readonly kind: 'fragment';
  readonly id: number;
  readonly transducer: Transducer;
}

/** A run of arcs. The last one bears the weight. */
export interface Run {
  readonly kind: 'run';
  readonly labels: readonly number[];
  readonly weight: number;
}

/** What else the arc of some label brings with it. */
export interface ArcRules {
  /** Labels that lead to the same state, as an ACX file asks. */
  alternativesOf(label: number): readonly number[];
  /** Whether the arc may be taken again and again, as a wildcard's. */
  repeats(label: number): boolean;
}

/**
 * The entries of one section or paradigm. They share their beginnings in a trie, and entries that end in the same
 * paradigms share one copy of those, so the graph is not much larger than the minimal one.
 */
export class EntryGraph {
  private readonly builder = new TransducerBuilder();
  private readonly rules: ArcRules;
  /** The branches of the trie, as (state, label or negated fragment, weight's number), and where each leads. */
  private readonly branches = new SequenceIndex();
  private readonly branchEnds = new IntList();
  /** The shared endings, as (fragment, state that follows it), and where each begins. */
  private readonly endings = new SequenceIndex();
  private readonly endingStarts = new IntList();
  private readonly weightNumbers = new Map([[0, 0]]);
  private readonly exit = this.builder.addState();

  constructor(rules: ArcRules) {
    this.rules = rules;
    this.builder.finals.set(this.exit, 0);
  }

  add(parts: readonly (Run | Fragment)[]): void {
    let ending = this.exit;
    let length = parts.length;
    for (let last = parts[length - 1]; last?.kind === 'fragment'; last = parts[--length - 1]) {
      ending = this.startOfEnding(last, ending);
    }
    let state = 0;
    for (const part of parts.slice(0, length)) {
      state = part.kind === 'run' ? this.afterRun(state, part) : this.afterFragment(state, part);
    }
    this.builder.addArc(state, EPSILON, ending);
  }

  finish(): Transducer {
    return minimise(this.builder.build());
  }

  private startOfEnding({ id, transducer }: Fragment, next: number): number {
    const ending = this.endings.ofTuple(id, next);
    if (ending === this.endingStarts.length) this.endingStarts.push(this.builder.embed(transducer, next));
    return this.endingStarts.items[ending];
  }

  private afterFragment(state: number, { id, transducer }: Fragment): number {
    const branch = this.branches.ofTuple(state, -id - 1);
    if (branch === this.branchEnds.length) {
      const end = this.builder.addState();
      this.builder.addArc(state, EPSILON, this.builder.embed(transducer, end));
      this.branchEnds.push(end);
    }
    return this.branchEnds.items[branch];
  }

  private afterRun(start: number, { labels, weight }: Run): number {
    let state = start;
    for (let index = 0; index < labels.length; index++) {
      state = this.afterArc(state, labels[index], index === labels.length - 1 ? weight : 0);
    }
    return state;
  }

  private afterArc(state: number, label: number, weight: number): number {
    const branch = this.branches.ofTuple(state, label, this.numberOf(weight));
    if (branch === this.branchEnds.length) {
      const end = this.builder.extend(state, label, weight);
      this.branchEnds.push(end);
      if (this.rules.repeats(label)) this.addSideArc(end, label, end, 0);
    }
    const end = this.branchEnds.items[branch];
    for (const alternative of this.rules.alternativesOf(label)) this.addSideArc(state, alternative, end, weight);
    return end;
  }

  /** As in lttoolbox, later entries follow such an arc as a branch: two wildcards in a row are as one. */
  private addSideArc(state: number, label: number, end: number, weight: number): void {
    const branch = this.branches.ofTuple(state, label, this.numberOf(weight));
    if (branch === this.branchEnds.length) this.branchEnds.push(end);
    else if (this.branchEnds.items[branch] === end) return;
    this.builder.addArc(state, label, end, weight);
  }

  private numberOf(weight: number): number {
    if (weight === 0) return 0;
    const number = this.weightNumbers.get(weight) ?? this.weightNumbers.size;
    this.weightNumbers.set(weight, number);
    return number;
  }
}
