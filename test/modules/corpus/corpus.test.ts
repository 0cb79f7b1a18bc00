import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseCorpus, printCorpus, readTaggedCorpus } from '../../../modules/corpus/read.ts';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { scratchFile } from '../../harness.ts';

const TAGGED_FORMATS = ['conllu', 'tsv', 'word_tag', 'stream', 'json'];
const sentencesOf = (pairs) => pairs.map((words) => ({ tokens: words.map(([form, tag]) => ({ form, tag })) }));
const pairsOf = (sentences) => sentences.map((tokens) => tokens.map(({ form, tag }) => [form, tag]));

describe.each(TAGGED_FORMATS)('%s', (format) => {
  const awkward = [
    [
      ['snake_case', 'PRP$'],
      ['_', 'J^-------------'],
      ['?', '.'],
      ['#', 'C}-------------'],
      ['^a/b$', 'vblex.inf+prn.enc'],
    ],
    [['1', '$.']],
  ];

  test('is told by its content, gzipped or not, and keeps awkward forms and tags', () => {
    const text = printCorpus(sentencesOf(awkward), format);
    for (const content of [text, gzipSync(text), `\ufeff${text.replaceAll('\n', '\r\n')}`]) {
      expect(pairsOf(readTaggedCorpus(scratchFile('corpus', content)))).toEqual(awkward);
    }
  });

  test('gives back whatever it agrees to hold', () => {
    const text = fc.stringMatching(/^[aB.?"_ ^$/<>\\[\]+#*]{1,4}$/);
    const word = fc.tuple(
      text,
      text.filter((tag) => tag !== '_'),
    );
    fc.assert(
      fc.property(fc.array(fc.array(word, { minLength: 1, maxLength: 3 }), { maxLength: 3 }), (pairs) => {
        let printed = '';
        try {
          printed = printCorpus(sentencesOf(pairs), format);
        } catch (error) {
          expect(error.message).toMatch(/^(tsv|word_tag) cannot hold/);
          return;
        }
        expect(pairsOf(parseCorpus(printed, format).map(({ tokens }) => tokens))).toEqual(pairs);
      }),
      fuzzRuns(),
    );
  });

  test('reads a damaged file or says what is wrong', () => {
    const text = printCorpus(sentencesOf(awkward), format);
    fc.assert(
      fc.property(fc.nat(text.length), fc.nat(6), fc.string({ maxLength: 2 }), (at, cut, noise) => {
        try {
          printCorpus(parseCorpus(text.slice(0, at) + noise + text.slice(at + cut), format), 'stream');
        } catch (error) {
          expect(error).toBeInstanceOf(LexpipeError);
        }
      }),
      fuzzRuns(),
    );
  });
});

const row = (id, form) => `${id}\t${form}\t_\tNOUN\t_\t_\t_\t_\t_\t_\n`;

test.each([
  [`${row(1, 'a')}2\tb\tNOUN\n`, 'bad:2: expected 10 columns'],
  [row(1, 'a') + row(1, 'b'), 'bad:2: expected the ID 2, not "1"'],
  ['a\tDT\n\nb\n', 'bad:3: expected a form, a tab and a tag'],
  ['a\tDT\nb\tNN\tx\n', 'bad:2: expected two columns, not 3'],
  ['a_DT b_NN\nc_DT d e_NN\n', 'bad:2: expected word_TAG, not "d"'],
  ['^a/a<det>$\n^b/b<n>/b<adj>$', 'bad: line 2: "^b/b<n>/b<adj>$" has several readings'],
  ['[\n{"tokens": [{"form": 1}]}]', 'bad:2: a token needs a "form"'],
  ['\nJust some plain text.', 'bad:2: not a tagged corpus'],
  ['', 'bad: the corpus has no sentences'],
])('%j is reported with its place', (content, message) => {
  expect(() => readTaggedCorpus(scratchFile('bad', content))).toThrow(message);
});

test('a column that is asked for must be filled', () => {
  expect(() => readTaggedCorpus(scratchFile('c', row(1, 'a')), 'xpos')).toThrow(
    'c:1: "a" has no tag in the XPOS column',
  );
});

test("TnT's corpora are two columns with comments", () => {
  expect(pairsOf(readTaggedCorpus(scratchFile('c', '%% a note\nthe\t\tDT\n')))).toEqual([[['the', 'DT']]]);
});

test("Apertium's sentences end at <sent>, and its unknown words are kept", () => {
  const file = scratchFile('c', '^the<det><def>$ ^*blorf$^.<sent>$[\n]^go<vblex><inf>+it<prn># out$');
  expect(printCorpus(sentencesOf(pairsOf(readTaggedCorpus(file))), 'word_tag')).toBe(
    'the_det.def blorf_* ._sent\ngo_vblex.inf+prn\n',
  );
});

test('a line that never ends is read a bounded sentence at a time', () => {
  expect(parseCorpus('a '.repeat(25_000), 'tokens').map(({ tokens }) => tokens.length)).toEqual([10_000, 10_000, 5000]);
});
