import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { compileAtt } from '../../../modules/dictionary/att/compiler.ts';
import { printAlphabet, printAtt } from '../../../modules/dictionary/att/printer.ts';
import { encodeDictionary } from '../../../modules/fst/build/writer.ts';
import { readDictionary } from '../../../modules/fst/dictionary.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { dictionaryOf, pathsOf } from './sources.ts';

/** Spaces stand for tabs, and bars for line ends. */
const att = (lines) => `${lines.replaceAll(' | ', '\n').replaceAll(' ', '\t')}\n`;
const compile = (lines, options, inverted = false) => compileAtt('test.att', att(lines), inverted, options);
const print = (dictionary, hfst) => [...printAtt(dictionary, hfst)].join('');

test('weights survive the file format', () => {
  const stored = encodeDictionary(compile('0 1 a b 0.25 | 1 2 ε <n> -1234.5 | 1 2 c c inf | 2 1e-3'));
  expect(print(readDictionary('test.bin', stored))).toBe(
    att('0 1 a b 0.250000  | 1 2 ε <n> -1234.500000  | 1 2 c c inf  | 2 0.001000'),
  );
});

test('what is printed compiles to the same paths, in either spelling', () => {
  const dictionary = dictionaryOf('a b:ab<n>', 'a:a<n><sg>', 'a b c:d');
  for (const hfst of [false, true]) {
    expect(pathsOf(compileAtt('test.att', print(dictionary, hfst), false, { hfst }))).toEqual(pathsOf(dictionary));
  }
});

test('a symbol of several characters is spelt out, and rl swaps the sides', () => {
  expect(pathsOf(compile('0 1 x abc | 1', {}, true))).toEqual(['abc:x']);
});

test('a space at the end of a line counts only if it is the whole symbol', () => {
  expect(pathsOf(compileAtt('test.att', '0\t1\ta\t \n1\t2\tb\t<n>  \n2 \n', false))).toEqual(['ab: <n>']);
});

test('ε is a letter only for HFST', () => {
  expect(pathsOf(compile('0 1 a ε | 1'))).toEqual(['a:']);
  expect(pathsOf(compile('0 1 a ε | 1', { hfst: true }))).toEqual(['a:ε']);
});

test('paths that begin with punctuation get their own section', () => {
  const lines = '0 1 @0@ x | 1 2 a a | 2 3 - - | 1 3 . . | 3';
  const { alphabet, sections } = compile(lines);
  const pathsIn = (name) => pathsOf({ alphabet, sections: new Map([[name, sections.get(name)]]) });
  expect([pathsIn('main@standard'), pathsIn('final@inconditional')]).toEqual([['a-:xa-'], ['.:x.']]);
  expect([...compile(lines, { split: false }).sections.keys()]).toEqual(['main@standard']);
});

test('several transducers are alternatives, and their letters count in both cases', () => {
  const dictionary = compile('0 1 a <n> | 1 | -- | 0 1 𐐀 b | 1');
  expect(pathsOf(dictionary)).toEqual(['a:<n>', '𐐀:b']);
  expect(printAlphabet(dictionary).join('')).toBe('A\nB\na\nb\n𐐀\n𐐨\n<n>\n');
});

test.each([
  ['0 1 a a | 1 2 b', 'test.att:2: a line of AT&T text has 1, 2, 4 or 5 columns, not 3'],
  ['hello', 'test.att:1: neither XML nor AT&T text'],
  ['0 1 a a heavy', 'test.att:1: the weight "heavy" is not a number'],
  ['0 1 ε a | 1', 'test.att: a path reaches a final state without reading a character'],
  ['0 1 ε a | 1 0 ε b | 1 2 c c | 2', 'test.att: a loop of arcs that read no character'],
  ['', 'test.att: the file is empty'],
])('%s is refused', (lines, message) => {
  expect(() => compile(lines)).toThrow(message);
});

test('any lines compile to a file that can be read, or fail cleanly', () => {
  const state = fc.constantFrom('0', '1', '2', '99999999999999999999');
  const field = fc.constantFrom('a', '.', 'ε', '<n>', '', '1', 'xy', '--');
  const line = fc.oneof(
    fc.tuple(state, state, field, field),
    fc.tuple(state),
    fc.array(fc.oneof(state, field), { maxLength: 6 }),
  );
  const property = fc.property(fc.array(line, { maxLength: 6 }), (lines) => {
    try {
      const dictionary = compile(lines.map((fields) => fields.join(' ')).join(' | '));
      expect(pathsOf(readDictionary('test.bin', encodeDictionary(dictionary)))).toEqual(pathsOf(dictionary));
    } catch (error) {
      if (!(error instanceof LexpipeError && error.file === 'test.att')) throw error;
    }
  });
  fc.assert(property, fuzzRuns(300));
});
