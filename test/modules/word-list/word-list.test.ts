import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { openWordList } from '../../../modules/word-list/word-list.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { lexpipe, scratchFile, scratchFolder } from '../../harness.ts';

function hunspell(affixes, entries) {
  const file = scratchFile('x.dic', entries);
  writeFileSync(file.replace(/dic$/, 'aff'), affixes);
  return openWordList(file);
}

const known = (list, words) => words.split(' ').filter((word) => list.has(word));

test('a plain list has the words of its lines', () => {
  expect(known(openWordList(scratchFile('words.txt', 'kůň\r\nPraha\n')), 'kůň Praha praha')).toEqual(['kůň', 'Praha']);
});

test('a Hunspell dictionary has its headwords with the affixes that they allow', () => {
  const list = hunspell(
    'FORBIDDENWORD q\nPFX U Y 1\nPFX U 0 un .\nSFX D Y 2\nSFX D y ied [^aeiou]y\nSFX D 0 ed [aeiou]y\n',
    '4\ntry/DU\nplay/D\nspy\nplayed/q\n',
  );
  expect(known(list, 'try tried untried untry tryed unplay spied played')).toEqual([
    'try',
    'tried',
    'untried',
    'untry',
  ]);
  expect([list.hasHeadword('try'), list.hasHeadword('tried')]).toEqual([true, false]);
});

test.each([
  ['long', 'FLAG long\nSFX Aa Y 1\nSFX Aa 0 s .', 'cat/BbAa\ndog/bAaB'],
  ['numbered', 'FLAG num\nSFX 1 Y 1\nSFX 1 0 s .', 'cat/7,1\ndog/11'],
  ['aliased', 'AF 2\nAF B\nAF AB\nSFX A Y 1\nSFX A 0 s .', 'cat/2\ndog/1'],
])('flags may be %s', (_, affixes, entries) => {
  expect(known(hunspell(affixes, `2\n${entries}`), 'cats dogs')).toEqual(['cats']);
});

test('a dictionary is read in the encoding that it sets', () => {
  expect(hunspell('SET ISO8859-2\n', Buffer.from([0x31, 0x0a, 0x6b, 0xf9, 0xf2])).has('kůň')).toBe(true);
});

test.each([
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-8 with a mark', (text) => `\ufeff${text}`],
  ['lines that end in CR', (text) => text.replaceAll('\n', '\r').replace('ISO8859-2', 'UTF-8')],
])('a dictionary may be saved as %s', (_, save) => {
  const list = hunspell(save('# Czech\nSET ISO8859-2\nSFX A Y 1\nSFX A 0 ů .\n'), save('2\nboh/A\nkůň\n'));
  expect(known(list, 'bohů kůň kůňů')).toEqual(['bohů', 'kůň']);
});

test('an empty list is refused', () => {
  expect(() => openWordList(scratchFile('words.txt', '\n'))).toThrow('the word list is empty');
});

test('a package that is not installed is named', () => {
  expect(() => openWordList('dictionary-tlh')).toThrow('try "npm install dictionary-tlh"');
});

test('a folder does not hide the package of its name', async () => {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'dictionary-cs'));
  expect((await lexpipe(['run', 'old-czech-modernize'], { cwd, input: 'Buohu' })).stdout).toBe('Bohu');
});

test('a damaged affix file gives a LexpipeError or is read', () => {
  const field = fc.constantFrom(...'SFX PFX A Y 0 s . [ ] [^a] ( \\ + a-z FLAG long AF SET \n \n'.split(' '));
  const property = fc.property(fc.array(field, { maxLength: 12 }), (fields) => {
    try {
      expect(hunspell(`SFX A Y 1\nSFX A ${fields.join(' ')}`, '1\ncat/A').has('cat')).toBe(true);
    } catch (error) {
      expect(error).toBeInstanceOf(LexpipeError);
    }
  });
  fc.assert(property, fuzzRuns(150));
});
