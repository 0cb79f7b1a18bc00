import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cyclicStates, reachable, stateCount } from '../../../modules/fst/build/graph.ts';
import { minimise } from '../../../modules/fst/build/minimise.ts';
import { subtract } from '../../../modules/fst/build/subtract.ts';
import { TransducerBuilder } from '../../../modules/fst/build/transducer-builder.ts';
import { fuzzRuns } from '../../fuzz.ts';

const STATES = 5;
const state = fc.nat(STATES - 1);

/** Labels 1 and 2, with epsilons, loops and dead ends. */
const automata = fc
  .tuple(
    fc.array(fc.tuple(state, fc.nat(2), state), { minLength: 4, maxLength: 14 }),
    fc.array(state, { maxLength: 2 }),
  )
  .map(([arcs, finals]) => {
    const builder = new TransducerBuilder(STATES);
    for (const arc of arcs) builder.addArc(...arc);
    for (const final of finals) builder.finals.set(final, 0);
    return builder.build();
  });

function successors({ firstArc, labels, targets }, from, label) {
  return [...targets].filter(
    (_, arc) => arc >= firstArc[from] && arc < firstArc[from + 1] && (label ?? labels[arc]) === labels[arc],
  );
}

/** The words of at most `length` labels that lead from some states to a final one. */
function language(automaton, states = [automaton.initial], length = 6) {
  const closure = [...new Set(states.flatMap((from) => [...reachable(automaton, from, (label) => label === 0)]))];
  const words = closure.some((member) => automaton.finals.has(member)) ? [''] : [];
  for (const label of length > 0 && closure.length > 0 ? [1, 2] : []) {
    const next = closure.flatMap((from) => successors(automaton, from, label));
    words.push(...language(automaton, next, length - 1).map((word) => label + word));
  }
  return words;
}

test('minimising keeps the language, and leaves no two states that accept the same', () => {
  const property = fc.property(automata, (automaton) => {
    const minimal = minimise(automaton);
    expect(language(minimal)).toEqual(language(automaton));
    const count = stateCount(minimal);
    const rests = Array.from(
      { length: count },
      (_, from) => language(minimal, [from], Math.min(count, 9)).join('|.') + minimal.finals.has(from),
    );
    expect(new Set(rests).size).toBe(count);
  });
  fc.assert(property, fuzzRuns(200));
});

test('subtracting leaves the words of one that the other lacks', () => {
  const property = fc.property(automata, automata, (whole, part) => {
    const removed = language(part);
    expect(language(subtract(whole, part))).toEqual(language(whole).filter((word) => !removed.includes(word)));
  });
  fc.assert(property, fuzzRuns());
});

test('the cyclic states are those that lead back to themselves', () => {
  const property = fc.property(automata, (automaton) => {
    const leads = (from, to) => reachable(automaton, from, () => true).has(to);
    const isCyclic = (from) => leads(0, from) && successors(automaton, from).some((next) => leads(next, from));
    expect([...cyclicStates(automaton)]).toEqual(Array.from({ length: STATES }, (_, from) => Number(isCyclic(from))));
  });
  fc.assert(property, fuzzRuns(200));
});

test('states that differ only in a weight stay apart', () => {
  const builder = new TransducerBuilder();
  for (const [index, weight] of [0.5, 0.5, 2].entries())
    builder.finals.set(builder.extend(builder.extend(0, index + 1), 9, weight), 0);
  builder.finals.set(builder.extend(0, 4), 7);
  const { targets, weights, finals } = minimise(builder.build());
  expect([...targets]).toEqual([1, 1, 2, 3, 4, 4]);
  expect([...weights]).toEqual([0, 0, 0, 0, 0.5, 2]);
  expect([...finals]).toEqual([
    [3, 7],
    [4, 0],
  ]);
});
