import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { rewriteTag, rewriteWord } from '../../../modules/rewriting/rewrite.ts';
import { parseRules } from '../../../modules/rewriting/rule-file.ts';
import { rewriteToken } from '../../../modules/rewriting/token.ts';
import { wordListOf } from '../../../modules/word-list/word-list.ts';
import { fuzzRuns } from '../../fuzz.ts';

const rules = (source) => parseRules(source, 'x.rules');
const candidates = (source, word, tag) => rewriteWord(rules(source), word, tag).map(({ form }) => form);

describe('a rule', () => {
  test.each([
    ['applies at every site', 'a > o', 'baba', ['bobo']],
    ['feeds the next', 'a > b\nb > c', 'ab', ['cc']],
    ['does not feed itself', 'a > aa', 'ba', ['baa']],
    ['has a context', 'a > o / b _ c', 'bacba', ['bocba']],
    ['sees the edges of the word', 'a > o / ^ _\nb > p / _ $', 'abab', ['obap']],
    ['uses classes', 'class V = a e\nclass W = {V} i\nt > d / {W} _ {V o}', 'itotu', ['idotu']],
    ['pairs two sets', '{k h} > {c z}', 'kah', ['caz']],
    ['deletes and inserts', 'j > 0 / ^ _\n0 > i / t _ $', 'jmet', ['meti']],
    ['may be optional at each site', 'optional a > o', 'aa', ['aa', 'ao', 'oa', 'oo']],
    ['may have several outcomes', 'ó > ů | o', 'kóň', ['kůň', 'koň']],
    ['has exceptions', 'a > o except Baba', 'baba', ['baba']],
    ['yields to a whole word', 'a > o\nword ba > da | ta', 'ba', ['da', 'ta']],
    ['takes punctuation literally', '. > ! / (a _', '(a.b', ['(a!b']],
    ['may be typed with decomposed accents', 'ú > ou'.normalize('NFD'), 'múka', ['mouka']],
  ])('%s', (_, source, word, expected) => expect(candidates(source, word)).toEqual(expected));

  test('may depend on the tag', () => {
    const source = 't > ti / _ $ when V[fu]';
    expect([candidates(source, 'dát', 'Vf--'), candidates(source, 'plat', 'NN'), candidates(source, 'dát')]).toEqual([
      ['dáti'],
      ['plat'],
      ['dát'],
    ]);
  });

  test('rewrites tags by position', () => {
    const aging = rules('tag ..[MI] > ..Y\ntag PROPN > NOUN');
    expect(['NNIS1', 'NNFS1', 'PROPN', 'N'].map((tag) => rewriteTag(aging, tag))).toEqual([
      'NNYS1',
      'NNFS1',
      'NOUN',
      'N',
    ]);
  });

  test('cannot multiply or lengthen a word without bound', () => {
    const forms = candidates('optional a > aa | b\n'.repeat(6), 'a'.repeat(12));
    expect(forms.length).toBeLessThan(50);
    expect(candidates('a > aa\n'.repeat(60), 'a')[0].length).toBeLessThanOrEqual(100);
  });
});

describe('a token', () => {
  const changes = rules('ú > ou | u\nčs > c\nj > 0 / ^ _');

  test('becomes the cheapest candidate that the word list has', () => {
    const list = wordListOf(['duch', 'Ruda']);
    const forms = ['dúch', 'múka', 'Rúda', 'rúda'].map((token) => rewriteToken(token, changes, list).form);
    expect(forms).toEqual(['duch', 'mouka', 'Ruda', 'rouda']);
  });

  test.each([
    ['Múka', 'Mouka'],
    ['MÚKA', 'MOUKA'],
    ['Čso', 'Co'],
    ['Jměl', 'Měl'],
    ['Úd', 'Oud'],
    ['deMúka', 'deMouka'],
    ['m[ú]ka', 'm[ou]ka'],
    ['<Mú>k(a)', '<Mou>k(a)'],
    ['múka'.normalize('NFD'), 'mouka'],
    ['súď'.normalize('NFD'), 'souď'.normalize('NFD')],
  ])('%s keeps its capitals, brackets and accents as %s', (token, expected) => {
    expect(rewriteToken(token, changes).form).toBe(expected);
  });
});

describe('a mistake', () => {
  test.each([
    ['a>b', 'a rule is written "old > new"'],
    ['a >', 'nothing follows ">"'],
    ['a > b c', 'each outcome is one string'],
    ['a > b / c', 'a context has one "_"'],
    ['a > b / {Vowel} _', 'no class "Vowel" is defined above'],
    ['a > b / V _', '"V" has a capital'],
    ['a > b / {c _', 'a brace has no partner'],
    ['a > b / $ _', '"^" can only start a context'],
    ['a$ > b', '"^" and "$" belong in the context'],
    ['{a b c} > {d e}', '"{a b c}" has 3 members'],
    ['class v = a', 'the name of a class starts with a capital'],
    ['tag N[ > V', 'a bracket has no partner'],
    ['word a > b / _ c', 'a rule for a whole word has no context'],
  ])('in %j names its line', (line, cause) => {
    expect(() => rules(`# Sound changes\n\n${line}`)).toThrow(`x.rules:3: ${cause}`);
  });

  test('is never anything but a LexpipeError', () => {
    const field = fc.constantFrom(
      ...'a b 0 > > / _ _ | ^ $ { } {a {V} ( [ \\ * class V = word tag optional when except \n'.split(' '),
    );
    const property = fc.property(fc.array(field, { maxLength: 9 }), fc.string(), (fields, word) => {
      try {
        expect(rewriteToken(word, rules(fields.join(' '))).form).toBeTypeOf('string');
      } catch (error) {
        expect(error).toBeInstanceOf(LexpipeError);
      }
    });
    fc.assert(property, fuzzRuns(2000));
  });
});
