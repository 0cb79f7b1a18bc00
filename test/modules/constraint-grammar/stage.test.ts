import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readGrammar } from '../../../modules/constraint-grammar/grammar-file.ts';
import { constraintGrammar } from '../../../modules/constraint-grammar/index.ts';
import { Chain, runSteps, startStep } from '../../../modules/stream/chain.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { fixture, lexpipe, through } from '../../harness.ts';
import { examples } from './examples.ts';

const file = fixture('constraint-grammar', 'examples.rlx.bin');
const steps = [{ name: 'constraint-grammar', stage: constraintGrammar(readGrammar(file)) }];

test.each(examples.map(([name, input, output, flags = []]) => [name, input, output, flags]))(
  '%s',
  async (_, input, output, flags) => {
    expect(await through(['constraint-grammar', ...flags, file], input)).toBe(output);
  },
);

test('a word that comes again is judged by its new context', () => {
  const input = '^select/x<n>/x<v>$ ^the/the<det>$ ^select/x<n>/x<v>$ ^select/x<n>/x<v>$';
  expect(runSteps(steps, input)).toBe('^select/x<n>/x<v>$ ^the/the<det>$ ^select/x<n>$ ^select/x<n>/x<v>$');
});

test('a NUL clears the variables', () => {
  const output = runSteps(steps, '[<STREAMCMD:SETVAR:nouns>]^variable/x<n>/x<v>$\0^variable/x<n>/x<v>$');
  expect(output).toBe('[<STREAMCMD:SETVAR:nouns>]^variable/x<n>$\0^variable/x<n>/x<v>$');
});

test('no more than five windows are held back', () => {
  const chain = new Chain(steps);
  chain.write('^./.<sent>$'.repeat(100));
  expect(chain.take()).toBe('^./.<sent>$'.repeat(95));
});

describe('where cg-proc garbles or loses text, or hangs', () => {
  test.each([
    ['a unit with no readings', '^a$ ^b/b<n>$', '^a/$ ^b/b<n>$'],
    ['an empty surface form', '^/a<n>$', '^/a<n>$'],
    ['a lemma in angle brackets', '^a/\\<a\\><n>$', '^a/\\<a\\><n>$'],
    ['a word-bound blank that touches no word', '[[b]] ^a/a<n>$', '[[b]] ^a/a<n>$'],
  ])('%s', (_, input, output) => expect(runSteps(steps, input)).toBe(output));
});

test('any units at all come out as units, with their blanks', () => {
  const piece = fc.constantFrom(
    'select',
    'map',
    'a',
    'É',
    '/',
    '<n>',
    '<v>',
    '<@x>',
    '<',
    '>',
    '+',
    '#',
    '\\/',
    '"',
    '𐐀',
  );
  const units = fc.array(fc.array(piece).map((pieces) => `^${pieces.join('')}$[b]`));
  const property = fc.property(units, (input) => {
    expect(runSteps(steps, input.join('')).match(/\^.*?\$\[b\]/g) ?? []).toHaveLength(input.length);
  });
  fc.assert(property, fuzzRuns(300));
});

test('explains each unit by the rules that changed it', () => {
  const explanations = [];
  const output = { unit() {}, text() {}, explain: (explanation) => explanations.push(explanation) };
  const inlet = startStep(steps[0], output);
  inlet.text('^the/the<det>$ ^select/x<n>/x<v>/y<v>$ ^drop/x<n>$ ^insert/x<v>$ ^replace/x<n>$');
  inlet.end();
  const because = (text, line) => [{ text, file, line }];
  expect(explanations).toEqual([
    { consumed: 1 },
    { consumed: 1, reasons: because('SELECT:noun removed x<v>, y<v>', 25) },
    { consumed: 1, reasons: because('REMCOHORT removed the word', 64) },
    { consumed: 1 },
    { consumed: 1, reasons: because('REPLACE changed x<n> to x<np><top>', 60) },
  ]);
});

describe('a grammar that loops', () => {
  const loops = fixture('constraint-grammar', 'loops.rlx.bin');

  test.each([
    ['cycle', 5, 'SUBSTITUTE:back'],
    ['doubling', 6, 'SUBSTITUTE'],
    ['cohorts', 8, 'ADDCOHORT AFTER'],
    ['readings', 9, 'COPY'],
    ['lemma', 10, 'SUBSTITUTE'],
  ])('is stopped: %s', async (word, line, rule) => {
    const message = `${loops}:${line}: the grammar loops: ${rule} never stops changing "${word}`;
    await expect(through(['constraint-grammar', loops], `^${word}/x<a>$`)).rejects.toThrow(message);
  });

  test('still writes the sentences before', async () => {
    const { stdout, stderr, exitCode } = await lexpipe(['constraint-grammar', loops], {
      input: '^./.<sent>$^cycle/x<a>$',
    });
    expect({ stdout, exitCode }).toEqual({ stdout: '^./.<sent>$', exitCode: 1 });
    expect(stderr).toContain('loops.rlx.bin:5: the grammar loops');
  });
});
