import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../modules/files/folders.ts';
import { lexpipe, scratchFolder } from '../harness.ts';
import { dix, section } from '../modules/dictionary/sources.ts';

function project(files) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  return { cwd, run: (command, input = '') => lexpipe(command.split(' '), { cwd, input }) };
}

test('a pair is compiled, trimmed and listed under Apertium’s names', async () => {
  const { run } = project({
    'mono.dix': dix(section(['cat:cat<n><sg>', 'cats:cat<n><pl>', 'dog:dog<n><sg>'])),
    'bi.dix': dix(section(['cat<n>:gato<n>'])),
    'corpus.txt': 'Dog, dog [cats] & $fish\n',
  });
  const [compiled] = await Promise.all([run('lt-comp lr mono.dix mono.bin'), run('lt-comp lr bi.dix bi.bin')]);
  expect(compiled.stdout).toBe('main@standard 10 11\n');
  expect((await run('lt-trim --report --corpus corpus.txt mono.bin bi.bin out.bin')).stdout).toBe(
    '# coverage before: 75.00% (3 of 4 words)\n# coverage after: 25.00% (1 of 4 words)\n' +
      '# entries missing from the bilingual dictionary: 1\n' +
      'count\tunknown\tentry\twhy\texample\n2\t2\tdog<n>\tno such lemma\tdog<n><sg>\n',
  );
  expect((await run('lt-paradigm -a -s out.bin', '*<n><*>\ndog<*>\0')).stdout).toBe(
    'cat<n><pl>:cats\ncat<n><sg>:cat\n\n\0',
  );
});

test('a failed build says why in one line, and leaves the previous output whole', async () => {
  const { cwd, run } = project({ 'a.dix': dix(section(['<e><par n="none"/></e>'])), 'a.bin': 'previous' });
  const failed = await run('dictionary compile lr a.dix a.bin');
  expect(failed).toMatchObject({ exitCode: 1, stderr: 'lexpipe: a.dix:3: undefined paradigm "none"\n' });
  expect(readFileSync(join(cwd, 'a.bin'), 'utf8')).toBe('previous');
  expect(readdirSync(cwd)).toEqual(['a.bin', 'a.dix']);
});

test.each([
  'dictionary compile lr mine mine',
  'dictionary compile lr link mine',
  'dictionary compile lr a.dix mine mine',
  'dictionary rules mine ./mine',
  'dictionary expand link mine',
  'dictionary print mine mine',
  'dictionary paradigm mine - mine',
  'dictionary apply-acx a.bin mine mine',
  'dictionary trim --corpus mine a.bin b.bin mine',
  'disambiguator train a.tsx mine mine',
])('an input is not overwritten by %s', async (command) => {
  const { cwd, run } = project({ mine: 'hours of work' });
  symlinkSync('mine', join(cwd, 'link'));
  expect((await run(command)).stderr).toContain('mine: the output would overwrite the input');
  expect(readFileSync(join(cwd, 'mine'), 'utf8')).toBe('hours of work');
});

test('a dictionary is read in the encoding that it declares', async () => {
  const latin1 = Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>\r\n${dix(section(['año']))}`, 'latin1');
  expect((await project({ 'a.dix': latin1 }).run('lt-expand a.dix')).stdout).toBe('año:año\n');
});

test('a disambiguator is trained from a tag set and tagged text', async () => {
  const { cwd, run } = project({});
  const sources = ['eng.tsx', 'eng.tagged'].map((name) => packagePath('data', 'demo-eng-spa', name));
  await lexpipe(['disambiguator', 'train', ...sources, 'eng.prob'], { cwd });
  const { stdout } = await run('disambiguator eng.prob', '^the/the<det><def>$ ^saw/saw<n><sg>/see<vblex><past>$');
  expect(stdout).toBe('^the<det><def>$ ^saw<n><sg>$');
});

test('- is a standard stream, for sources too', async () => {
  const { cwd, run } = project({});
  const source = dix(section(['cat:cat<n>']));
  expect((await run('lt-expand -', source)).stdout).toBe('cat:cat<n>\n');
  expect((await run('lt-comp lr - a.bin', source)).stdout).toBe('main@standard 5 4\n');
  expect((await run('dictionary rules - -', '<transfer/>')).stdout).toContain('LTTD');
  expect(readdirSync(cwd)).toEqual(['a.bin']);
});

test('a source and a compiled dictionary are told apart', async () => {
  const { run } = project({ 'a.dix': dix(section(['cat'])) });
  await run('lt-comp lr a.dix a.bin');
  expect((await run('lt-expand a.bin')).stderr).toBe('lexpipe: a.bin: this is a compiled dictionary, not a source\n');
  expect((await run('lt-trim a.bin a.dix b.bin')).stderr).toContain('a.dix: this is XML, not a compiled dictionary');
});
