import { expect, test } from 'vitest';
import { foldsOf, splitOf } from '../../../modules/tagger/evaluation/partitions.ts';
import { breakdownOf, scoreOf, wordScoresOf } from '../../../modules/tagger/evaluation/scores.ts';

const hundred = Array.from({ length: 100 }, (_, at) => at);
const outcomes = [
  ['a', 'NNFS1', 'NNFS1', 1],
  ['b', 'NNFS4', 'NNFS1', 2],
  ['b', 'NNFS4', 'NNFS1', 2],
  ['c', 'AAFS1', 'AAFS1', 0],
].map(([form, tag, guess, ambiguity]) => ({ gold: { form, tag }, guess, ambiguity }));

test("intervals are Wilson's", () => {
  expect(scoreOf(81, 263)).toMatchObject({ accuracy: 30.8, interval: [25.53, 36.62] });
  expect(scoreOf(0, 20).interval).toEqual([0, 16.11]);
  expect(scoreOf(0, 0)).toMatchObject({ accuracy: null, interval: null });
});

test('words are scored by how many tags they had in training', () => {
  expect(Object.values(wordScoresOf(outcomes)).map(({ accuracy }) => accuracy)).toEqual([50, 100, 0, 100]);
});

test('tags, parts of speech, positions and confusions', () => {
  const { tags, partsOfSpeech, positions, confusions } = breakdownOf(outcomes, ['POS']);
  expect(tags.find(({ tag }) => tag === 'NNFS1')).toMatchObject({ accuracy: 100, precision: 33.33, f1: 50 });
  expect(partsOfSpeech[0]).toMatchObject({ partOfSpeech: 'N', tokens: 3, correct: 1 });
  expect(positions.map(({ accuracy }) => accuracy)).toEqual([100, 100, 100, 100, 50]);
  expect(confusions).toEqual([{ gold: 'NNFS4', guess: 'NNFS1', count: 2, example: 'b' }]);
});

test('a split is 80/10/10, stratified, and decided by its seed', () => {
  const { training, validation, test } = splitOf(hundred, 1);
  expect([training.length, validation.length]).toEqual([80, 10]);
  expect(test.map((at) => Math.floor(at / 10))).toEqual(hundred.slice(0, 10));
  expect(new Set([...training, ...validation, ...test]).size).toBe(100);
  expect(splitOf(hundred, 1).test).toEqual(test);
  expect(splitOf(hundred, 2).test).not.toEqual(test);
});

test('folds test every sentence once, and never train on it then', () => {
  const folds = foldsOf(hundred, 7, 1);
  expect(folds.flatMap(({ test }) => test).sort((a, b) => a - b)).toEqual(hundred);
  for (const { training, test } of folds) expect(training).toEqual(hundred.filter((at) => !test.includes(at)));
});
