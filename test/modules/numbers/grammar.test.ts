import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { readSeeds } from '../../../modules/numbers/corpus/files.ts';
import { CoveringGrammar } from '../../../modules/numbers/grammar/covering-grammar.ts';
import { ANY, first, inflections, members } from '../../../modules/numbers/grammar/inflection.ts';
import { readName } from '../../../modules/numbers/grammar/name-finder.ts';
import { SeedList } from '../../../modules/numbers/grammar/seed-list.ts';
import { Speller } from '../../../modules/numbers/grammar/speller.ts';
import { joinWords, splitName } from '../../../modules/numbers/text/tokens.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { anyNumber } from './arbitraries.ts';

const russian = readSeeds('rus');
const speller = new Speller(russian);
const form = (pattern) => first(inflections(pattern));

describe('the covering grammar', () => {
  test("has the paper's 18 names for 20, and its 405,000 for 235,038 in a few dozen arcs", () => {
    // The paper's list lacks this one old form.
    const grammar = new CoveringGrammar(new SeedList(russian.source.replace(/.*тысячею.*/, ''), 'paper'));
    expect(grammar.lattice(20).countPaths()).toBe(18);
    expect(grammar.lattice(235_038).countPaths()).toBe(405_000);
    expect(grammar.lattice(235_038).arcs.flat().length).toBeLessThan(150);
  });

  test.each([
    ['eng', 'two hundred million', 200_000_000],
    ['eng', 'two million hundred thousand', 2_100_000],
    ['eng', 'million two million', undefined],
    ['eng', 'two three', undefined],
    ['eng', 'one thousand two hundred and twenty-three', 1223],
    ['eng', 'twenty and three', undefined],
    ['ces', 'dvěma tisícům třem stům čtyřiceti', 2340],
    ['hin', 'दो करोड़ पैंतीस लाख चार हज़ार', 23_504_000],
    ['jpn', '三億五千万二十', 350_000_020],
    ['rus', 'два десять', 20],
    ['rus', 'Трёхсот\u00a0ПЯТИ', 305],
  ])('%s: %s is %s', (language, name, value) => {
    expect(new CoveringGrammar(readSeeds(language)).valueOf(splitName(name))).toBe(value);
  });

  test.each([
    ['eng', 100_000, 'hundred thousand'],
    ['hin', 2_500_000, 'पच्चीस लाख'],
    ['jpn', 250_000, '二十五万'],
  ])('%s finds its own factorization of %d', (language, value, name) => {
    expect(joinWords(new CoveringGrammar(readSeeds(language), { blocking: true }).lattice(value).firstPath())).toBe(
      name,
    );
  });

  test.each(['rus', 'ces', 'eng', 'hin', 'jpn'])(
    '%s: any path through a lattice reads back as its number',
    (language) => {
      const grammar = new CoveringGrammar(readSeeds(language));
      const property = fc.property(anyNumber, fc.infiniteStream(fc.nat()), (value, turns) => {
        const lattice = grammar.lattice(value);
        const live = new Set(lattice.sortedStates());
        const words = [];
        for (let state = 0; state !== 1; ) {
          const arcs = lattice.arcs[state].filter(({ target }) => live.has(target));
          const arc = arcs[turns.next().value % arcs.length];
          words.push(arc.word);
          state = arc.target;
        }
        expect(grammar.valueOf(splitName(words.join(' ')))).toBe(value);
      });
      fc.assert(property, fuzzRuns(100));
    },
  );
});

describe('the speller', () => {
  test.each([
    [2_841_000, 'ins.m', 'двумя миллионами восемьюстами сорока одной тысячей'],
    [1001, 'acc-in.f', 'тысячу одну'],
    [22_002, 'nom.f', 'двадцать две тысячи две'],
    [3, 'acc-an.m', 'трех'],
    [23, 'acc-an.m', 'двадцать три'],
    [2021, 'acc-an.m', 'две тысячи двадцать одного'],
    [1_000_100, 'loc.m', 'одном миллионе ста'],
    [1e12, 'dat.m', 'триллиону'],
  ])('%d as %s', (value, pattern, name) => expect(speller.cardinal(value, form(pattern))).toBe(name));

  test.each([
    [0, 'nom.m', 'нулевой'],
    [143, 'acc-in.f', 'сто сорок третью'],
    [21_000, 'gen.m', 'двадцатиоднотысячного'],
    [2_100_000, 'nom.n', 'два миллиона стотысячное'],
  ])('the ordinal of %d as %s', (value, pattern, name) => expect(speller.ordinal(value, form(pattern))).toBe(name));

  test('tells a name that disagrees with itself', () => {
    expect(speller.analyse(25, ['двадцати', 'пяти'])).toBe(inflections('gen/dat/loc.m'));
    expect(speller.analyse(25, ['двадцати', 'пять'])).toBe(0);
    expect(speller.analyse(2000, ['два', 'тысячи'])).toBe(0);
  });

  test('any number up to 10^12, in any case and gender, reads back as that number', () => {
    const grammar = new CoveringGrammar(russian, { blocking: true });
    const property = fc.property(anyNumber, (value) => {
      for (const inflection of members(ANY)) {
        expect(grammar.valueOf(splitName(speller.cardinal(value, inflection)))).toBe(value);
      }
      expect(readName(splitName(speller.ordinal(value, value % 28)), grammar)?.value).toBe(value);
    });
    fc.assert(property, fuzzRuns(200));
  });
});

describe('a mistake in a seed list names its line', () => {
  const digits = [...'abcdefghi'].map((word, index) => `${index + 1} ${word}\n`).join('');

  test.each([
    ['ten 10', 'expected a number such as 20 or 10^6, but found "ten"'],
    ['10', 'the number 10 has no word after it'],
    ['10 a', '"a" is already listed, for 1'],
    ['10 ten genitive', '"genitive" is no inflection'],
    ['10 ten,', '"ten," is not one word'],
    ['100 стo', '"стo" mixes two alphabets'],
    ['10^18 quintillion', '"10^18" is too large'],
    ['10 ten+th ordinal', 'no endings named "th"'],
  ])('%s', (line, cause) => expect(() => new SeedList(digits + line, 'x.seeds')).toThrow(`x.seeds:10: ${cause}`));

  test('or the digit that it lacks', () => {
    expect(() => new SeedList(digits.replace('7 g', ''), 'x.seeds')).toThrow(
      'x.seeds: the seed list has no word for 7',
    );
  });

  test('and no text makes any other kind of error', () => {
    const field = fc.oneof(
      fc.string(),
      fc.constantFrom('ending', 'few', 'connective', '10^3', '5', 'x+y', 'nom', 'ordinal'),
    );
    const property = fc.property(fc.array(fc.array(field, { maxLength: 4 }), { maxLength: 3 }), (lines) => {
      try {
        new SeedList(digits + lines.map((fields) => fields.join(' ')).join('\n'), 'x.seeds');
      } catch (error) {
        expect(error).toBeInstanceOf(LexpipeError);
      }
    });
    fc.assert(property, fuzzRuns());
  });
});
