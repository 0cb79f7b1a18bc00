import fc from 'fast-check';
import { expect, test } from 'vitest';
import numbers from '../../../modules/numbers/index.ts';
import { Chain, runSteps } from '../../../modules/stream/chain.ts';
import { escapeText } from '../../../modules/stream/escape.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { fixture, lexpipe, scratchFile, through } from '../../harness.ts';
import { readSentences } from './sentences.ts';

const steps = [{ name: 'numbers', stage: numbers.load([], {}) }];
const run = (stream) => runSteps(steps, stream);

test('rus-numbers takes text and gives text, with all else as it was', async () => {
  const { stdout } = await lexpipe(['run', 'rus-numbers'], {
    input: '\t[a^b] к  336 часам~\r\n\r\nс 5574 рублями, $2 \\ ',
  });
  expect(stdout).toBe(
    '\t[a^b] к  тремстам тридцати шести часам~\r\n\r\nс пятью тысячами пятьюстами семьюдесятью четырьмя рублями, два доллара \\ ',
  );
});

test.each([
  ['^к/к<pr>$ ^336/336<num>$ ^часам/час<n>$', '^к/к<pr>$ ^336/тремстам тридцати шести<num><m><dat>$ ^часам/час<n>$'],
  ['^к$ ^2$ ^000$ ^км$', '^к$ ^2 000/двум тысячам<num><m><dat>$ ^км/километров<n><pl><gen>$'],
  ['^к$ ^5$^%$', '^к$ ^5%/пяти процентам<num><m><dat>$'],
  ['^к$ ^5-7/*5-7$ ^дням$', '^к$ ^5-7/пяти-семи<num><m><dat>$ ^дням$'],
  ['к[ <b id="12">]5[<\\/b> ]часам', 'к[ <b id="12">]пяти[<\\/b> ]часам'],
  ['к [[t:b:1]]5[[/]]%', 'к [[t:b:1]]пяти[[/]] процентам'],
  ['к 2 *невідомим #часам.[]', 'к двум *невідомим #часам.[]'],
  ['к\u00002 книги, 2^3', 'к\u0000две книги, два^три'],
])('%j', (stream, expected) => expect(run(stream)).toBe(expected));

test('where the input is cut changes nothing, even in a paragraph too long to hold', () => {
  const written = readSentences(fixture('numbers', 'sentences.txt')).map((sentence) => escapeText(sentence.written));
  const stream = `${written.join(' ')}\n${written.join(' ').replace(/\d+|[а-я]{4,}/g, '^$&$')} ${written.join('[\n]')}`;
  const whole = run(stream);
  const property = fc.property(fc.integer({ min: 1, max: 3000 }), (size) => {
    const chain = new Chain(steps);
    for (let start = 0; start < stream.length; start += size) chain.write(stream.slice(start, start + size));
    chain.end();
    expect(chain.take()).toBe(whole);
  });
  fc.assert(property, fuzzRuns(6));
});

test('a long paragraph is written as it comes', () => {
  const chain = new Chain(steps);
  chain.write('и снова к 5 часам '.repeat(1000));
  expect(chain.take().length).toBeGreaterThan(15_000);
});

test('a stream with no numerals comes out as it went in', () => {
  const pieces = fc.constantFrom(
    '^',
    '$',
    '/',
    '\\^',
    '\\\\',
    '[<b>]',
    '[]',
    '[\n]',
    '\n',
    '.',
    ' ',
    'да',
    '<n>',
    '😀',
  );
  const property = fc.property(fc.array(pieces, { maxLength: 20 }), (all) => {
    expect(run(all.join(''))).toBe(all.join(''));
  });
  fc.assert(property, fuzzRuns(300));
});

test('--explain lists the candidates, best first', async () => {
  const lines = (await through(['numbers', '--explain'], 'Он видел 2 из них 5 мая')).split('\n');
  expect(lines[0]).toBe('Он видел ⟦2⟧ из них 5 мая (cardinal)');
  const scores = lines.slice(1, 3).map((line) => Number(/^ +(\d\.\d{3}) {2}дв[а-я]+$/.exec(line)[1]));
  expect(scores[0]).toBeGreaterThan(scores[1]);
  expect(lines.slice(-3)).toEqual(['Он видел 2 из них ⟦5⟧ мая (date)', '    rule  пятого', '']);
});

test('--to-digits and --notation', async () => {
  expect(await through(['numbers', '--to-digits'], '^сорока$ ^двух$ лет')).toBe('^сорока двух/42<num>$ лет');
  const { readText } = await import('../../../modules/files/text.ts');
  const notation = scratchFile('my.notation', `${readText('data/numbers/rus.notation')}[units]\nпк = парсек+урок\n`);
  expect(await through(['numbers', '--notation', notation], 'к 3 пк')).toBe('к трем парсекам');
});

test('rus-numbers keeps the period that ends a paragraph', async () => {
  const { stdout } = await lexpipe(['run', 'rus-numbers'], { input: 'У меня 5 книг.\n\nЦена 5 руб.' });
  expect(stdout).toBe('У меня пять книг.\n\nЦена пять рублей.');
});
