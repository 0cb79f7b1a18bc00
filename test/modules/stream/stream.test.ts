import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LexpipeError, lexicalUnit, parseStream, printStream } from '../../../pipelines/index.ts';
import { fuzzRuns } from '../../fuzz.ts';

const RESERVED = [...'[]{}^$/\\@<>'];
const plain = fc.string({ unit: fc.constantFrom(...'ab é😀\n#+*', ...RESERVED.map((mark) => `\\${mark}`), '\\q') });
const reading = fc.tuple(plain, fc.array(plain)).map(([lemma, tags]) => lemma + tags.map((tag) => `<${tag}>`).join(''));
const item = fc.oneof(
  plain,
  fc.constant('\0'),
  plain.map((text) => `[${text}]`),
  plain.map((text) => `[[${text}]]`),
  fc.array(reading, { minLength: 1 }).map((fields) => `^${fields.join('/')}$`),
);

test('a unit is parsed into its surface and readings', () => {
  expect(parseStream('[x]^took/take<vblex>+it<prn># out/C++<PRP\\$>$')).toMatchObject([
    { type: 'blank', text: '[x]' },
    {
      type: 'unit',
      surface: 'took',
      readings: [
        { lemma: 'take', tags: ['vblex'], joined: [{ lemma: 'it', tags: ['prn'] }], queue: '# out' },
        { lemma: 'C++', tags: ['PRP$'] },
      ],
    },
  ]);
});

test('printing a parsed stream gives it back', () => {
  const streams = fc.array(item).map((items) => items.join(''));
  fc.assert(
    fc.property(streams, (stream) => printStream(parseStream(stream)) === stream),
    fuzzRuns(500),
  );
});

test('any surface, lemma and tags survive a stream', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aJ-😀 ', ...RESERVED) });
  const survive = fc.property(text, text, fc.array(text), (surface, lemma, tags) => {
    const content = { surface, readings: [{ lemma, tags }] };
    expect(parseStream(printStream([lexicalUnit(content)]))).toMatchObject([content]);
  });
  fc.assert(survive, fuzzRuns(500));
});

test('any text at all is given back or refused', () => {
  const givenBackOrRefused = fc.property(fc.string({ unit: fc.constantFrom('a', '\n', ...RESERVED) }), (text) => {
    try {
      return printStream(parseStream(text)) === text;
    } catch (error) {
      return error instanceof LexpipeError;
    }
  });
  fc.assert(givenBackOrRefused, fuzzRuns(2000));
});

test.each([
  ['^a$\n^b<n>\n', 'line 2: the unit "^b<n>\\n" is not closed by $'],
  ['^a$ [x', 'line 1: the superblank "[x" is not closed by ]'],
  ['a\\', 'line 1: the input ends with a backslash'],
])('%j is refused', (stream, message) => {
  expect(() => parseStream(stream)).toThrow(message);
});
