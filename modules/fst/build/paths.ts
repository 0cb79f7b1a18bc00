import type { Transducer } from '../transducer.ts';

/**
 * The labels of each path that enters no state marked in `avoided`, which must break every cycle.
 * The same array is yielded each time, so copy it to keep it.
 */
export function* paths(transducer: Transducer, avoided: Uint8Array): Generator<readonly number[]> {
  const { initial, finals, firstArc, labels, targets } = transducer;
  const path: number[] = [];
  const visits = [{ state: initial, arc: firstArc[initial] }];
  if (finals.has(initial)) yield path;
  while (visits.length > 0) {
    const visit = visits[visits.length - 1];
    const arc = visit.arc++;
    if (arc === firstArc[visit.state + 1]) {
      visits.pop();
      path.pop();
    } else if (avoided[targets[arc]] === 0) {
      visits.push({ state: targets[arc], arc: firstArc[targets[arc]] });
      path.push(labels[arc]);
      if (finals.has(targets[arc])) yield path;
    }
  }
}
