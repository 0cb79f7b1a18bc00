import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { acquireLexicon } from '../../../modules/guesser/acquisition.ts';
import { parseFrequentWords } from '../../../modules/guesser/frequent-words.ts';
import { readGrammar } from '../../../modules/guesser/grammar.ts';
import { parseLexicon, printLexicon } from '../../../modules/guesser/lexicon.ts';
import { wordListOf } from '../../../modules/word-list/word-list.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { fixture, through } from '../../harness.ts';

const english = readGrammar(fixture('guesser'));
const guess = (stream, ...flags) => through(['guesser', ...flags, fixture('guesser')], stream);
const withWordList = ['--word-list', fixture('guesser', 'words.txt')];

describe('the cascade', () => {
  test.each([
    ['the list of frequent words', '^Art$', [], '^Art/be<V><2>/art<N><sg>$'],
    ['the lexicon', '^speakest$', [], '^speakest/speak<V><2>$'],
    ['the lexicon, for a name', '^Lear$', [], '^Lear/Lear<N><sg>$'],
    ['a modern cognate', '^louest$', withWordList, '^louest/loue<V><2>$'],
    ['a cognate before a longer ending', '^forest$', withWordList, '^forest/forest<N><sg>$'],
    ['the longest ending', '^walketh$', [], '^walketh/walk<V><3>$'],
    ['a prefix', '^unkind$', [], '^unkind/kind<ADJ>$'],
    ['the host of a clitic', '^is’t$', [], '^is’t/be<V><3>$'],
    ['a word in editors’ brackets', '^spe\\[ak\\]eth$', [], '^spe\\[ak\\]eth/speak<V><3>$'],
    ['the kind of token', '^12$^\\/$', [], '^12/12<NUM>$^\\//\\/<PUNCT>$'],
  ])('answers from %s', async (_, input, flags, expected) => expect(await guess(input, ...flags)).toBe(expected));

  test.each([
    ['--no-frequent', '^thou$', '^thou/thou<N><sg>/thou<ADJ>/thou<V><inf>$'],
    ['--no-lexicon', '^speakest$', '^speakest/speak<SUP>/speak<V><2>$'],
    ['--no-endings', '^walketh$', '^walketh/*walketh$'],
  ])('skips a level with %s', async (flag, input, expected) => {
    const readings = (stream) => stream.slice(1, -1).split('/').sort();
    expect(readings(await guess(input, flag))).toEqual(readings(expected));
  });

  test('keeps shorter endings with --no-longest-ending', async () => {
    expect(await guess('^walketh$', '--no-longest-ending')).toContain('/walketh<N><sg>');
  });

  test('fills in only what an analyser left unknown', async () => {
    expect(await guess('^art/art<n><sg>$ [<i>]^speaketh/*speaketh$ ^a<det>$\n')).toBe(
      '^art/art<n><sg>$ [<i>]^speaketh/speak<V><3>$ ^a<det>$\n',
    );
  });
});

describe('acquisition', () => {
  const stems = (text, wordList) =>
    [...acquireLexicon(text.split(' '), english, wordList)].flatMap(([{ name }, use]) =>
      Array.from(use.stems.keys(), (stem) => `${name} ${stem}`),
    );

  test('keeps the lexeme that explains the most forms, and no word that is seen once', () => {
    expect(stems('walkest walketh walk walk sword')).toEqual(['verb walk']);
  });

  test('believes one form if it has a modern cognate', () => {
    expect(stems('forest', wordListOf(['forest', 'forest’s']))).toEqual(['noun forest']);
  });

  test('writes a lexicon that reads back the same', () => {
    const text = printLexicon(acquireLexicon(['walkest', 'walketh', 'walk'], english));
    expect(printLexicon(parseLexicon(text, 'x', english.morphology.paradigms))).toBe(text);
  });
});

describe('a mistake', () => {
  const lexicon = (text) => parseLexicon(text, 'x', english.morphology.paradigms);
  const frequent = (text) => parseFrequentWords(text, 'x', (tag) => tag);

  test.each([
    [lexicon, 'walk', 'x:1: not a lexicon'],
    [lexicon, 'lexpipe-lexicon 2', 'x:1: this lexpipe reads only lexicons of version 1'],
    [lexicon, 'lexpipe-lexicon 1\nverb walk', 'x:2: an entry is'],
    [lexicon, 'lexpipe-lexicon 1\nadverb fast 1', 'x:2: there is no paradigm "adverb"'],
    [frequent, '\nthe DET', 'x:2: a word is written'],
    [frequent, 'a a DET\nA a N', 'x:2: "A" is already listed'],
    [frequent, 'a a (DET', 'x:1: a parenthesis has no partner'],
  ])('names its line: %#', (parse, text, message) => expect(() => parse(text)).toThrow(message));

  test('is never anything but a LexpipeError', () => {
    const field = fc.constantFrom(...'verb a -eth - 0 1 1e999 ( ) | # \n'.split(' '));
    const property = fc.property(fc.array(field, { maxLength: 8 }), (fields) => {
      for (const parse of [frequent, (text) => lexicon(`lexpipe-lexicon 1\n${text}`)]) {
        try {
          expect(parse(fields.join(' '))).toBeInstanceOf(Map);
        } catch (error) {
          expect(error).toBeInstanceOf(LexpipeError);
        }
      }
    });
    fc.assert(property, fuzzRuns(500));
  });
});
