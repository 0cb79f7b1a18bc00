import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Viterbi } from '../../../modules/tagging/viterbi.ts';
import { fuzzRuns } from '../../fuzz.ts';

const transitions = {
  boundary: 9,
  pairScore: (b, c) => (b * 7 + c * 13) % 11,
  tripleScore: (a, b, c) => (a * 5 + b * b + c * a) % 7,
};
const columns = fc.array(fc.array(fc.tuple(fc.nat(4), fc.nat(9)), { minLength: 1, maxLength: 3 }), { maxLength: 5 });

function search(words, beam) {
  const viterbi = new Viterbi(transitions, beam);
  viterbi.start();
  for (const word of words) {
    viterbi.step(
      word.map(([tag]) => tag),
      word.map(([, score]) => score),
    );
  }
  return viterbi.finish().map((choice, at) => words[at][choice]);
}

function scoreOf(path) {
  const tags = [9, 9, ...path.map(([tag]) => tag), 9];
  const steps = tags
    .slice(2)
    .map((c, at) => transitions.pairScore(tags[at + 1], c) + transitions.tripleScore(tags[at], tags[at + 1], c));
  return [...steps, ...path.map(([, score]) => score)].reduce((a, b) => a + b);
}

test('with a wide beam it finds the best of all paths, and with a narrow one some path', () => {
  fc.assert(
    fc.property(columns, (words) => {
      const paths = words.reduce((heads, word) => heads.flatMap((head) => word.map((last) => [...head, last])), [[]]);
      expect(scoreOf(search(words, { size: 9, depth: 1000 }))).toBe(Math.max(...paths.map(scoreOf)));
      expect(paths).toContainEqual(search(words, { size: 2, depth: 3 }));
    }),
    fuzzRuns(),
  );
});
