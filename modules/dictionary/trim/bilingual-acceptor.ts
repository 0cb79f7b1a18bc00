/** Makes of a bilingual dictionary an acceptor of analyses (Marting and Unhammer 2014, sections 2.1 to 2.3). */
import { type Alphabet, EPSILON } from '../../fst/alphabet.ts';
import { type Acceptor, ANY_TAG, isTag, symbolIn } from '../../fst/build/acceptor.ts';
import { arcSources, reachable, stateCount } from '../../fst/build/graph.ts';
import { QUEUE } from '../../fst/build/intersect.ts';
import { relabel, removeEpsilons, union } from '../../fst/build/rewrite.ts';
import { TransducerBuilder } from '../../fst/build/transducer-builder.ts';
import type { Transducer } from '../../fst/transducer.ts';

/**
 * Accepts the input side of any of the sections, with any tags added, and with the lemma queue moved to where an
 * analyser has it: the entry `take# out<vblex>` accepts `take<vblex><pres># out`.
 *
 * It is left nondeterministic. Crossing the regular expressions with the words would cost more than all of trimming.
 */
export function bilingualAcceptor(sections: Iterable<Transducer>, bilingual: Alphabet, analyser: Alphabet): Acceptor {
  const entries = relabel(union(sections), (label) => [symbolIn(analyser, bilingual.inputs[label], bilingual)]);
  const { labels, targets } = entries;
  const builder = new TransducerBuilder(stateCount(entries));
  const movedQueues = new Map<number, number>();
  arcSources(entries).forEach((source, arc) => {
    const target = targets[arc];
    if (labels[arc] === QUEUE) {
      const moved = movedQueues.get(target) ?? addWithTagsFirst(builder, entries, target);
      movedQueues.set(target, moved);
      builder.addArc(source, EPSILON, moved);
    } else builder.addArc(source, labels[arc], target);
  });
  for (const state of entries.finals.keys()) {
    builder.addArc(state, ANY_TAG, state);
    builder.finals.set(state, 0);
  }
  return removeEpsilons(builder.build());
}

/**
 * Adds all that follows a `#`, from `start` on, in the order: tags, any tags, `#`, queue. Returns where that begins.
 *
 * Each state at which a queue ends gets its own copy of both parts, so a queue never meets the tags of another.
 */
function addWithTagsFirst(builder: TransducerBuilder, entries: Acceptor, start: number): number {
  const queueStates = reachable(entries, start, (symbol) => !isTag(symbol));
  const arcsInto = new Map(Array.from(queueStates, (state): [number, Arc[]] => [state, []]));
  for (const state of queueStates) {
    for (const arc of arcsOf(entries, state)) if (!isTag(arc.symbol)) arcsInto.get(arc.target)?.push(arc);
  }
  const entrance = builder.addState();
  for (const end of queueStates) {
    const firstTags = arcsOf(entries, end).filter(({ symbol }) => isTag(symbol));
    if (firstTags.length === 0 && !entries.finals.has(end)) continue;

    const afterTags = builder.addState();
    builder.addArc(afterTags, ANY_TAG, afterTags);
    if (entries.finals.has(end)) builder.addArc(entrance, EPSILON, afterTags);
    const tags = new Copies(builder);
    for (const { symbol, target } of firstTags) builder.addArc(entrance, symbol, tags.of(target));
    for (const [state, copy] of tags.made) {
      for (const { symbol, target } of arcsOf(entries, state)) builder.addArc(copy, symbol, tags.of(target));
      if (entries.finals.has(state)) builder.addArc(copy, EPSILON, afterTags);
    }

    const queue = new Copies(builder);
    builder.finals.set(queue.of(end), 0);
    for (const [state, copy] of queue.made) {
      for (const { source, symbol } of arcsInto.get(state) ?? []) builder.addArc(queue.of(source), symbol, copy);
    }
    builder.addArc(afterTags, QUEUE, queue.of(start));
  }
  return entrance;
}

interface Arc {
  readonly source: number;
  readonly symbol: number;
  readonly target: number;
}

function arcsOf({ firstArc, labels, targets }: Acceptor, source: number): Arc[] {
  const arcs: Arc[] = [];
  for (let arc = firstArc[source]; arc < firstArc[source + 1]; arc++) {
    arcs.push({ source, symbol: labels[arc], target: targets[arc] });
  }
  return arcs;
}

/** New states for old ones, made on demand. A loop over `made` also sees those that it adds. */
class Copies {
  readonly made = new Map<number, number>();
  private readonly builder: TransducerBuilder;

  constructor(builder: TransducerBuilder) {
    this.builder = builder;
  }

  of(state: number): number {
    const copy = this.made.get(state) ?? this.builder.addState();
    this.made.set(state, copy);
    return copy;
  }
}
