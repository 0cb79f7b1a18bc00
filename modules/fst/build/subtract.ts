import type { Transducer } from '../transducer.ts';
import { targetOn } from './graph.ts';
import { minimise } from './minimise.ts';
import { SequenceIndex } from './sequence-index.ts';
import { TransducerBuilder } from './transducer-builder.ts';

/** In place of a state of the subtrahend, once a path has left it. */
const OUTSIDE = -1;

/** The paths of `whole` that `part` lacks. They share an alphabet; weights play no part, and the result has none. */
export function subtract(whole: Transducer, part: Transducer): Transducer {
  const [minuend, subtrahend] = [whole, part].map((transducer) => minimise({ ...transducer, weights: undefined }));
  const step = (state: number, label: number): number =>
    state === OUTSIDE ? OUTSIDE : (targetOn(subtrahend, state, label) ?? OUTSIDE);
  const { initial, finals, firstArc, labels, targets } = minuend;
  const builder = new TransducerBuilder();
  const pairs = new SequenceIndex();
  pairs.ofTuple(initial, subtrahend.initial);
  for (let source = 0; source < pairs.size; source++) {
    const state = pairs.item(source, 0);
    const other = pairs.item(source, 1);
    if (finals.has(state) && !subtrahend.finals.has(other)) builder.finals.set(source, 0);
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      builder.addArc(source, labels[arc], pairs.ofTuple(targets[arc], step(other, labels[arc])));
    }
  }
  return minimise(builder.build());
}
