import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fixture, lexpipe, scratchFile, scratchFolder, through } from '../../harness.ts';

const toy = fixture('tagger', 'toy.txt');
const hmm = fixture('tagger', 'hmm-1.model');
const tagger = (...args) => lexpipe(['tagger', ...args]);

test('adding a corpus to an HMM gives the very file that both corpora give', async () => {
  const [added, both] = ['added', 'both'].map((name) => join(scratchFolder(), name));
  const second = scratchFile('second', 'the\tDT\nold\tJJ\nsaw\tNN\n');
  await tagger('train', '--add-to', hmm, '-o', added, second);
  await tagger('train', '--model', 'hmm', '-o', both, second, toy);
  expect(readFileSync(added)).toEqual(readFileSync(both));
});

test('a model trained on a disambiguated stream stands in for the disambiguator', async () => {
  const corpus = '^the/the<det><def>$ ^run/run<n><sg>$^./.<sent>$ ^we/we<prn><pl>$ ^run/run<vblex><pres>$^./.<sent>$ ';
  const model = join(scratchFolder(), 'model');
  await tagger('train', '-o', model, scratchFile('corpus', corpus.repeat(5)));
  const analysed = '^we/we<prn><pl>$ ^walk/walk<n><sg>/walk<vblex><pres>$';
  expect(await through(['tagger', '-g', model], analysed)).toBe('^we<prn><pl>$ ^walk<vblex><pres>$');
});

test('what is exported is imported as the same model', async () => {
  const prefix = join(scratchFolder(), 'counts');
  await tagger('export', hmm, prefix);
  await tagger('import', '-o', `${prefix}.model`, `${prefix}.123`, `${prefix}.lex`);
  expect(readFileSync(`${prefix}.model`)).toEqual(readFileSync(hmm));
});

test('eval writes a table, or JSON and a page', async () => {
  expect((await tagger('eval', hmm, toy)).stdout).toMatch(/^all +53 +53 +100\.00/m);
  const page = join(scratchFolder(), 'report.html');
  const { stdout } = await tagger('eval', '--folds', '3', '--model', 'hmm', '--json', '--html', page, toy);
  expect(JSON.parse(stdout)).toMatchObject({ overall: { tokens: 53 }, folds: { length: 3 }, curve: { length: 5 } });
  expect(readFileSync(page, 'utf8').match(/<svg/g)).toHaveLength(2);
});

test.each([
  [['train', '--add-to', fixture('tagger', 'perceptron-1.model'), '-o', 'never', toy], 'only an HMM has counts'],
  [['eval', 'deu', toy], 'there is no model "deu"; give a file or one of ces, eng, sin'],
  [['eval', toy], 'give a model and a corpus'],
  [['eval', '--folds', '20', toy], '12 sentences cannot be divided into 20 parts'],
])('%j is refused', async (args, message) => {
  expect(await tagger(...args)).toMatchObject({ exitCode: 1, stderr: expect.stringContaining(message) });
});

test('a corpus is not overwritten by its model', async () => {
  const corpus = scratchFile('corpus', 'a_DT');
  expect((await tagger('train', '-o', corpus, corpus)).stderr).toContain('the output would overwrite the input');
  expect(readFileSync(corpus, 'utf8')).toBe('a_DT');
});

test("a file with a language's code for a name hides the shipped model, and a folder does not", async () => {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'eng'));
  copyFileSync(hmm, join(cwd, 'ces'));
  for (const model of ['eng', 'ces']) {
    expect((await lexpipe(['tagger', model], { cwd, input: '^the$' })).stdout).toBe('^the/the<DT>$');
  }
});
