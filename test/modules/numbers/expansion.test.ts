import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { readText } from '../../../modules/files/text.ts';
import { DigitWriter } from '../../../modules/numbers/digits.ts';
import { expanderOf, languageOf, loadModel, SHIPPED_MODEL, SHIPPED_NOTATION } from '../../../modules/numbers/model.ts';
import { Notation } from '../../../modules/numbers/notation/notation.ts';
import { rewrite } from '../../../modules/numbers/text/edit.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { fixture } from '../../harness.ts';
import { anyNumber } from './arbitraries.ts';
import { readSentences } from './sentences.ts';

const model = loadModel(SHIPPED_MODEL);
const expander = expanderOf(model);
const digitWriter = new DigitWriter(model.seeds, { language: languageOf(model.seeds, model.endings), expander });
const expand = (text) => rewrite(expander, text);
const toDigits = (text) => rewrite(digitWriter, text);
const sentences = readSentences(fixture('numbers', 'sentences.txt'));

describe('digits to words', () => {
  test.each(sentences)('$kind: $written', ({ written, readings }) => expect(readings).toContain(expand(written)));

  test.each([
    ['capitals', (text) => text.toUpperCase()],
    ['е for ё', (text) => text.replaceAll('ё', 'е')],
    ['no-break spaces', (text) => text.replaceAll(' ', '\u00a0')],
    ['decomposed letters', (text) => text.normalize('NFD')],
  ])('%s change no choice', (_, respell) => {
    const choices = (text) => expander.scan(text, 0, text.length).map(({ words }) => words.normalize().toLowerCase());
    const differing = sentences.filter(({ written }) => `${choices(respell(written))}` !== `${choices(written)}`);
    expect(differing.map(({ written }) => expand(respell(written)))).toEqual([]);
  });

  test('context crosses a wrapped line, but not the end of a line that stands alone', () => {
    expect(expand('Он шел к\n336 часам и видел 2\nкниги')).toBe(
      'Он шел к\nтремстам тридцати шести часам и видел две\nкниги',
    );
    expect(expand('Глава 1\nКнига лежала')).toBe('Глава один\nКнига лежала');
  });

  test('any text is expanded without an error, and its letters outside the edits stay', () => {
    const pieces = [
      '0',
      '1',
      '2',
      '25',
      '1941',
      '000',
      ' ',
      ' ',
      '-',
      '–',
      ',',
      '.',
      ':',
      '/',
      '%',
      '$',
      '+',
      '(',
      ')',
    ];
    const words = ['г', 'в', 'км', 'млн', 'мая', 'х', 'й', 'XIX', 'год', 'летний', 'и', 'до', '№', '½', '\n', 'тысяч'];
    const texts = fc
      .array(fc.constantFrom(...pieces, ...words), { maxLength: 14, size: 'max' })
      .map((all) => all.join(''));
    const property = fc.property(texts, (text) => {
      let end = 0;
      for (const edit of expander.scan(text, 0, text.length)) {
        expect(edit.start).toBeGreaterThanOrEqual(end);
        expect(edit.words).toMatch(/^[^\d]*[а-я][^\d]*$/);
        expect(edit.words).not.toMatch(/undefined|NaN/);
        end = edit.end;
      }
      expect(end).toBeLessThanOrEqual(text.length);
    });
    fc.assert(property, fuzzRuns(1500));
  });
});

describe('words to digits', () => {
  test.each([
    ['с пятью тысячами пятьюстами семьюдесятью четырьмя рублями', 'с 5574 рублями'],
    ['Двадцать один день, два три раза', '21 день, 2 3 раза'],
    ['через два-три дня', 'через 2-3 дня'],
    ['девятого мая тысяча девятьсот сорок пятого года', '9 мая 1945 года'],
    ['в двухтысячном году на двадцать третьем этаже', 'в 2000 году на 23-м этаже'],
    ['до седьмого колена, в первую очередь', 'до 7-го колена, в первую очередь'],
    ['три целых четырнадцать сотых и ноль целых пять тысячных', '3,14 и 0,005'],
    ['агент ноль ноль семь', 'агент 007'],
    ['Он любит свою семью и вышел с семью рублями.', 'Он любит свою семью и вышел с 7 рублями.'],
    ['несколько тысяч человек, 5 тысяч, миллионы', 'несколько тысяч человек, 5 тысяч, миллионы'],
    ['https://example.com/два', 'https://example.com/два'],
  ])('%s', (text, expected) => expect(toDigits(text)).toBe(expected));

  test('any number up to 10^12, whatever case its context calls for, reads back as that number', () => {
    const frames = ['было # рублей', 'около # книг', 'к # часам', 'купил # книгу', 'с # рублями', 'о # окнах', '#'];
    const property = fc.property(anyNumber, fc.constantFrom(...frames), (value, frame) => {
      const words = expand(frame.replace('#', value));
      expect(words).not.toMatch(/\d/);
      // A noun in the singular can make it an ordinal, which comes back with a suffix.
      expect(
        toDigits(words)
          .replace(/-\p{L}+/u, '')
          .replace(/вторую|третью/, value),
      ).toBe(frame.replace('#', value));
    });
    fc.assert(property, fuzzRuns(600));
  });
});

describe('a mistake in a notation file names its line', () => {
  const shipped = readText(SHIPPED_NOTATION);
  const read = (extra) => new Notation(`${shipped}${extra}`, 'my.notation', model.seeds);

  test.each([
    ['[units]\nсв.г = световой', 'a unit needs a noun'],
    ['[units]\nпк = парсек+стул', 'there is no declension "стул"'],
    ['[units]\nпк=парсек+стол', 'expected "name = value"'],
    ['[declensions]\nстул = m - а у', 'expected m, f or n, and twelve endings'],
    ['[lists]\nlables = лот', '"lables" is not one of'],
  ])('%j', (extra, cause) => {
    expect(() => read(extra)).toThrow(`my.notation:${shipped.split('\n').length + 1}: ${cause}`);
  });

  test('and no line makes any other kind of error', () => {
    const heading = fc.constantFrom(
      'units',
      'scales',
      'months',
      'lists',
      'words',
      'prepositions',
      'periods',
      'governors',
    );
    const field = fc.oneof(
      fc.string({ maxLength: 4 }),
      fc.constantFrom('era', '1', 'gen', 'year', 'а+стол', '1000', '[(\\'),
    );
    const property = fc.property(heading, field, field, (section, key, value) => {
      try {
        const { units, scales, months, periods, eras } = read(`[${section}]\n${key} = ${value}`);
        for (const table of [units, scales, months, periods, eras]) table.at('км', 0);
      } catch (error) {
        expect(error).toBeInstanceOf(LexpipeError);
      }
    });
    fc.assert(property, fuzzRuns(40));
  });
});
