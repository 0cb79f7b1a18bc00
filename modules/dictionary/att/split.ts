/** AT&T text has no sections, but punctuation must be found where no space parts it from a word. So it gets one. */
import { LexpipeError } from '../../diagnostics/error.ts';
import { arcSources, cyclicStates, liveStates, reachable, stateCount } from '../../fst/build/graph.ts';
import { TransducerBuilder } from '../../fst/build/transducer-builder.ts';
import type { Transducer } from '../../fst/transducer.ts';
import { isSpace } from '../../unicode/characters.ts';

export const WORD = 1;
export const PUNCTUATION = 2;
const UNDECIDED = 0;

export function kindOfCharacter(symbol: number): number {
  if (symbol <= 0 || isSpace(symbol)) return UNDECIDED;
  return /\p{P}/u.test(String.fromCodePoint(symbol)) ? PUNCTUATION : WORD;
}

/** For each arc, the kinds of path that it lies on. A path has the kind of the first character that it reads. */
export function classifyArcs(graph: Transducer, inputOf: (arc: number) => number, file: string): Uint8Array {
  const kinds = Uint8Array.from(graph.labels, (_, arc) => kindOfCharacter(inputOf(arc)));
  spreadForwards(graph, kinds);

  // What is still undecided comes before any character, and takes the kinds of what follows.
  const sources = arcSources(graph);
  const builder = new TransducerBuilder(stateCount(graph));
  for (const arc of kinds.keys()) if (kinds[arc] === UNDECIDED) builder.addArc(sources[arc], arc, graph.targets[arc]);
  const opening = builder.build(graph.initial);
  if (cyclicStates(opening).includes(1)) {
    throw new LexpipeError('a loop of arcs that read no character leads from the initial state', { file });
  }
  if ([...reachable(opening, graph.initial, () => true)].some((state) => graph.finals.has(state))) {
    throw new LexpipeError('a path reaches a final state without reading a character', { file });
  }
  for (const kind of [WORD, PUNCTUATION]) {
    const finals = new Map<number, number>();
    for (const arc of kinds.keys()) if (kinds[arc] & kind) finals.set(sources[arc], 0);
    const leadsToKind = liveStates({ ...opening, finals });
    for (const arc of opening.labels) if (leadsToKind[graph.targets[arc]]) kinds[arc] |= kind;
  }
  return kinds;
}

function spreadForwards({ initial, firstArc, targets }: Transducer, kinds: Uint8Array): void {
  const arriving = new Int8Array(firstArc.length).fill(-1);
  arriving[initial] = UNDECIDED;
  const pending = [initial];
  for (let state = pending.pop(); state !== undefined; state = pending.pop()) {
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      kinds[arc] |= arriving[state];
      const before = arriving[targets[arc]];
      arriving[targets[arc]] = Math.max(before, UNDECIDED) | kinds[arc];
      if (arriving[targets[arc]] !== before) pending.push(targets[arc]);
    }
  }
}
