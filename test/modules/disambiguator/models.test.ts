import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileValue } from '../../../modules/disambiguator/perceptron/compiler.ts';
import { loadPerceptron } from '../../../modules/disambiguator/perceptron/index.ts';
import { loadUnigram } from '../../../modules/disambiguator/unigram/index.ts';
import { runSteps } from '../../../modules/stream/chain.ts';
import { expectCutsRefused, expectDamageSurvived } from '../../damage.ts';
import { explanationsOf } from '../../explanations.ts';
import { fixture, through } from '../../harness.ts';
import { examples } from './model-examples.ts';

const path = (name) => fixture('disambiguator', name);
const tag = (input, model, ...flags) => through(['disambiguator', '-g', ...flags, path(model)], input);
const loaders = [
  ['perceptron.prob', (file, bytes) => loadPerceptron(file, {}, bytes)],
  ...['1', '2', '3'].map((model) => [`unigram${model}.prob`, (file, bytes) => loadUnigram(file, model, {}, bytes)]),
];
const saw = '^saw/saw<n><sg>/see<vblex><past>$';

test.each(examples.map(([name, input, output, ...args]) => ({ name, input, output, args })))(
  '$name',
  async ({ input, output, args }) => {
    expect(await tag(input, ...args)).toBe(output);
  },
);

test('units on which Apertium gives up keep their text', async () => {
  const output = await tag('^C++/C++<np>$ ^a/a$ ^b$ ^$ ^c/c<n>d$ ^e/e<>$', 'perceptron.prob', '-x');
  expect(output).toBe('^C++<np>$ ^a$ ^b$ ^$ ^c<n>d$ ^e<>$');
});

test('every NUL is passed on, where Apertium swallows some', async () => {
  expect(await tag('^a/a<n>$\0 \0', 'perceptron.prob', '-xz')).toBe('^a<n>$\0 \0');
  expect(await tag('^a/a<n>$\0 \0', 'perceptron.prob', '-z')).toBe('^a<n>$\0 \0');
  expect(await tag('^a/a<n>$\0 \0', 'unigram1.prob', '-z', '-u1')).toBe('^a<n>$\0 \0');
});

test('both explain their choices', () => {
  expect(explanationsOf(loadPerceptron(path('perceptron.prob'), {}), `^I/I<prn>$ ${saw}`)).toEqual([
    [1],
    [1, 'passed over saw<n><sg>, whose features weigh -0.94', 'chose see<vblex><past>, whose features weigh 0.94'],
  ]);
  expect(explanationsOf(loadUnigram(path('unigram1.prob'), '1', {}), saw)).toEqual([
    [1, 'saw<n><sg> scores 2', 'see<vblex><past> scores 5'],
  ]);
});

test('feature programs are checked when they load', () => {
  const fail = (cause) => {
    throw new Error(cause);
  };
  const compile = (...code) => compileValue(String.fromCharCode(...code), { strings: [], sets: [], globals: [], fail });
  const [NOT, ADD, PUSHINT, DUP] = [2, 4, 6, 13];
  expect(compile(PUSHINT, 0xfe, DUP, ADD).evaluate()).toBe(-4);
  expect(() => compile(PUSHINT, 1, NOT)).toThrow('lacks a value of type boolean');
  expect(() => compile(PUSHINT)).toThrow('ends inside an instruction');
  expect(() => compile(200)).toThrow('has an unknown instruction');
  expect(() => compile(PUSHINT, 1, ...Array(60).fill([DUP, ADD]).flat())).toThrow('is too complex');
});

test.each(loaders)('%s is refused when it is cut, and no other model is taken for it', (name, load) => {
  expectCutsRefused(readFileSync(path(name)), (cut) => load(name, cut));
  for (const [other] of loaders) if (other !== name) expect(() => load(path(other))).toThrow(`${other}: not a whole`);
});

test.each(loaders)('a damaged %s works or is refused', (name, load) => {
  const input = examples.map(([, text]) => text).join(' ');
  expectDamageSurvived(readFileSync(path(name)), (bytes) => runSteps([{ name, stage: load(name, bytes) }], input));
});
