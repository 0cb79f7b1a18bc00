import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Regex } from '../../../modules/constraint-grammar/regex.ts';
import { expandVarstring } from '../../../modules/constraint-grammar/varstring.ts';
import { fuzzRuns } from '../../fuzz.ts';

test.each([
  ['^\\<a\\-b\\>$', '<a-b>', 'a-b'],
  ['^\\w+$', 'søk', 'sø k'],
  ['^[\\d-]+$', '٣-4', 'x'],
  ['\\bø', 'en øy', 'søk'],
  ['^\\p{Upper}\\p{Letter}$', 'Åb', 'åb'],
  ['^a++b$|^c++c$', 'aab', 'cc'],
  ['^(?>ab|a)b$', 'abb', 'ab'],
  ['^(.)\\1$', 'aa', 'ab'],
  ['^[]a]$', ']', 'b'],
  ['a$', 'a\n', 'a\n\n'],
])('%s matches %j and not %j', (pattern, matching, other) => {
  const regex = new Regex(pattern, false);
  expect([regex.test(matching), regex.test(other)]).toEqual([true, false]);
});

test('a possessive quantifier does not upset the numbers of groups', () => {
  expect(new Regex('^(a{2,}+)(b)?(c)$', true).capture('AAc')).toEqual(['AA', '', 'c']);
});

test.each(['[[:alpha:]]', '[a-z&&[^c]]', '\\Qa\\E', '(?i)a', '(a'])('%s is beyond us', (pattern) => {
  expect(() => new Regex(pattern, false)).toThrow(SyntaxError);
});

test('any pattern is either translated or refused', () => {
  const pattern = fc.string({ unit: fc.constantFrom(...'a\\[]^()?>*+{}1,|$.-bp') });
  const property = fc.property(pattern, (text) => {
    try {
      new Regex(text, false).capture('ab');
    } catch (error) {
      expect(error).toBeInstanceOf(SyntaxError);
    }
  });
  fc.assert(property, fuzzRuns(500));
});

test.each([
  ['"\\*$1"', ['dog'], '"*dog"'],
  ['%u$1-%U$2%L$1', ['aB', 'cd'], 'AB-CDAB'],
  ['$1$2', ['$2%U', 'x'], '$2%Ux'],
])('the varstring %s with %j is %s', (template, captures, text) => {
  expect(expandVarstring(template, captures)).toBe(text);
});
