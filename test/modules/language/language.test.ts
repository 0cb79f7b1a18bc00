import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { normaliserOf } from '../../../modules/language/normaliser.ts';
import { loadLanguage, parseLanguage, printLanguage } from '../../../modules/language/settings.ts';
import { tokenise } from '../../../modules/tokenising/index.ts';
import { fuzzRuns } from '../../fuzz.ts';

test.each(['und', 'eng', 'ces', 'sin'])('%s is the same once printed and read again', (code) => {
  const language = loadLanguage(code);
  expect(parseLanguage(printLanguage(language), 'x')).toEqual(language);
});

test.each([
  ['# note\nhyphens keep', 'x:2: expected "key = words"'],
  ['hyphen = keep', 'x:1: there is no key "hyphen"'],
  ['hyphens = maybe', 'x:1: hyphens takes keep or split, not "maybe"'],
  ['hyphens = keep\nhyphens = split', 'x:2: hyphens takes one value'],
  ['abbreviations = Dr', 'x:1: abbreviations takes a word that ends in a period'],
  ['script = Elvish', 'x:1: script takes the Unicode name of a script'],
])('%j is refused', (text, message) => {
  expect(() => parseLanguage(text, 'x')).toThrow(message);
});

test('an unknown language lists the known ones', () => {
  expect(() => loadLanguage('xyz')).toThrow(/no language "xyz".* eng/);
});

test('Sinhala keeps the joiner of a conjunct, and loses idle ones', () => {
  const normalise = normaliserOf(loadLanguage('sin'));
  expect(normalise('ශ්\u200dරී')).toBe('ශ්\u200dරී');
  expect(normalise('\u200dශ්\u200d\u200dරී\u200d')).toBe('ශ්\u200dරී');
  expect(normalise('කෝ'.normalize('NFD'))).toBe('කෝ');
});

test('English drops what is invisible, and has one apostrophe', () => {
  expect(normaliserOf(loadLanguage('eng'))('ca\u00adfe\u200d\u0301’s')).toBe("café's");
});

test('any settings are refused with a message, or tokenise without loss', () => {
  const line = fc.tuple(
    fc.constantFrom(...Object.keys(loadLanguage())),
    fc.stringMatching(/^[a.+=()[\]\\|*$ -]{0,4}$/),
  );
  fc.assert(
    fc.property(fc.array(line, { maxLength: 2 }), (lines) => {
      try {
        const language = parseLanguage(lines.map((parts) => parts.join(' = ')).join('\n'), 'x');
        expect(tokenise('a.(a)a-a$', language).flat().join('')).toBe('a.(a)a-a$');
      } catch (error) {
        if (!(error instanceof LexpipeError)) throw error;
      }
    }),
    fuzzRuns(40),
  );
});
