import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import separable from '../../../modules/separable/index.ts';
import { Rewriter } from '../../../modules/separable/rewriter.ts';
import { Rules } from '../../../modules/separable/rules.ts';
import { Chain, runSteps } from '../../../modules/stream/chain.ts';
import { expectCutsRefused, expectDamageSurvived } from '../../damage.ts';
import { explanationsOf } from '../../explanations.ts';
import { fixture, through } from '../../harness.ts';
import { examples } from './examples.ts';

const file = fixture('separable', 'rules.bin');
const bytes = readFileSync(file);

test.each(examples.map(([name, input, output, ...flags]) => ({ name, input, output, flags })))(
  '$name',
  async ({ input, output, flags }) => {
    expect(await through(['separable', ...flags, file], input)).toBe(output);
  },
);

test('a word is written as soon as no rule can start with it', () => {
  const chain = new Chain([{ name: 'separable', stage: separable.load([file], {}) }]);
  chain.write('^a<det>$ ^in<pr>$ ');
  expect(chain.take()).toBe('^a<det>$');
});

test('a rule that matches its own output is stopped under -r', async () => {
  await expect(through(['separable', '-r', file], '^echo<n>$')).rejects.toThrow('rewrite "^echo<n>$" for ever');
});

test('it explains each rewriting', () => {
  expect(explanationsOf(separable.load([file], {}), '^x<n>$ ^in<pr>$ ^front<n>$')).toEqual([
    [1],
    [2, 'rewrote ^in<pr>$ ^front<n>$ as ^ahead<adv>$'],
  ]);
});

test('a cut or foreign file is refused', () => {
  expectCutsRefused(bytes, (cut) => new Rules(file, false, cut));
  expect(() => new Rules(fixture('separable', 'rules.lsx'), false)).toThrow('rules.lsx: not a whole');
  const withoutBoundary = Buffer.from(bytes.toString('latin1').replace('\x01$', '\x01%'), 'latin1');
  expect(() => new Rules(file, false, withoutBoundary)).toThrow('not compiled by lsx-comp');
});

test('a damaged file works or is refused', () => {
  const input = examples.map(([, text]) => text).join(' ');
  expectDamageSurvived(bytes, (damaged) => {
    const rules = new Rules(file, false, damaged);
    const stage = { reads: 'units', start: (output) => new Rewriter(rules, output, false) };
    runSteps([{ name: 'separable', stage }], input);
  });
});
