import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inHashTableOrder } from '../../../modules/anaphora/hash-order.ts';
import anaphora from '../../../modules/anaphora/index.ts';
import { runSteps } from '../../../modules/stream/chain.ts';
import { expectDamageSurvived } from '../../damage.ts';
import { explanationsOf } from '../../explanations.ts';
import { fixture, scratchFile, through } from '../../harness.ts';
import { examples } from './examples.ts';

const file = fixture('anaphora', 'rules.arx');
const rules = readFileSync(file, 'utf8');
const load = (text) => anaphora.load([scratchFile('rules.arx', text)]);
const catAndIts = '^gata<n>/cat<n>$ ^su<det><pos>/its<det>$';

test.each(examples.map(([name, input, output, ...flags]) => ({ name, input, output, flags })))(
  '$name',
  async ({ input, output, flags }) => {
    expect(await through(['anaphora', ...flags, file], input)).toBe(output);
  },
);

test('anaphors outside a def-parameter are ignored, as in Apertium', () => {
  const stage = load(rules.replace(/<\/?def-parameter.*?>/g, ''));
  expect(runSteps([{ name: 'anaphora', stage }], catAndIts)).toBe('^gata<n>/cat<n>/$ ^su<det><pos>/its<det>/$');
});

test("parameters are tried in the order of GNU's hash table", () => {
  const parameters = [...'abcdefghijklmno'].map((name) => ({ name }));
  expect(inHashTableOrder(parameters).map(({ name }) => name)).toEqual([...'onabchedlfjgikm']);
});

test('it explains each choice', () => {
  expect(explanationsOf(anaphora.load([file]), catAndIts)).toEqual([
    [1],
    [1, 'anaphor "possessive": cat<n> scores best, with 3'],
  ]);
});

test('cut, foreign and wrong files are refused, with the line', () => {
  expect(() => load(rules.slice(0, 400))).toThrow(/rules.arx:\d+: bad XML/);
  expect(() => load('<transfer/>')).toThrow('rules.arx:1: not anaphora rules: the root is <transfer>, not <ref>');
  expect(() => load(rules.replace('n="-1"', 'n="low"'))).toThrow('rules.arx:23: the score "low" is not a number');
});

test('a damaged file works or is refused', () => {
  const copy = scratchFile('rules.arx', '');
  expectDamageSurvived(Buffer.from(rules), (damaged) => {
    writeFileSync(copy, damaged);
    runSteps([{ name: 'anaphora', stage: anaphora.load([copy]) }], catAndIts);
  });
});
