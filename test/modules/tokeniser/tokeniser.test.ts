import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readerStage, writerStage } from '../../../modules/corpus/stages.ts';
import { loadLanguage, parseLanguage } from '../../../modules/language/settings.ts';
import { Chain, runSteps } from '../../../modules/stream/chain.ts';
import { tokenise } from '../../../modules/tokenising/index.ts';
import { tokeniserStage } from '../../../modules/tokenising/tokeniser.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { through } from '../../harness.ts';

const spaced = (text, language) =>
  tokenise(text, language)
    .map((sentence) => sentence.join(' '))
    .join(' | ');

test.each([
  ['eng', 'Dr. Li paid $3.50. She left.', 'Dr. Li paid $ 3.50 . | She left .'],
  ['eng', 'J. R. Smith of the U.S. Army won 1,000.', 'J. R. Smith of the U.S. Army won 1,000 .'],
  ['eng', "I can't and won’t; it's Al's.", "I ca n't and wo n’t ; it 's Al 's ."],
  ['eng', 'So do I. Cats etc. are in. Dogs etc. Fine.', 'So do I . | Cats etc. are in . | Dogs etc. | Fine .'],
  ['eng', '"Why?" he asked. "No!" She ran.', '" Why ? " he asked . | " No ! " | She ran .'],
  ['eng', 'A well-known e-mail: a@b.org, http://b.org/c.', 'A well - known e-mail : a@b.org , http://b.org/c .'],
  ['eng', '1. Wait... for it', '1 . Wait ... for it'],
  ['eng', 'A heading\nIts text', 'A heading | Its text'],
  ['ces', 'Přišel např. Jan 1. ledna. Měl 3,5 kg.', 'Přišel např . Jan 1 . ledna . | Měl 3,5 kg .'],
  ['sin', 'එම්.කේ. සිල්වා රු. 2.50ක් ගෙවී ය.ශ්‍රී ලංකාව ද?', 'එම්.කේ. සිල්වා රු. 2.50ක් ගෙවී ය . | ශ්‍රී ලංකාව ද ?'],
  ['und', 'l’eau-de-vie 👩‍🔬', 'l’eau-de-vie 👩‍🔬'],
])('%s: %s', (code, text, expected) => {
  const language = loadLanguage(code);
  expect(spaced(text, language)).toBe(expected);
  expect(spaced(text.normalize('NFD'), language).normalize()).toBe(expected);
});

test('a wrapped line does not end its sentence', () => {
  const text = 'This line is as long as those of a file that was wrapped\nby an editor.';
  expect(tokenise(text, loadLanguage('eng'))).toHaveLength(1);
});

test('an edition keeps its brackets and apostrophes in the word', () => {
  const language = parseLanguage('word-final-marks = ’\neditorial-brackets = [] <>', 'x');
  expect(spaced('[ne]byl j’ sv<a>tý [on]', language)).toBe('[ne]byl j’ sv<a>tý [ on ]');
});

test('superblanks, escapes and units pass through', async () => {
  expect(await through(['tokeniser'], 'a\\/b[<i>] [[t:b]]c ^d e/f<n>$')).toBe('^a$^\\/$^b$[<i>] [[t:b]]^c$ ^d e/f<n>$');
});

test('phrases end at their marks', async () => {
  const phrases = await through(['tokeniser', '--phrases'], 'He said, "go (now)" and left. Yes.');
  expect(phrases).toBe('He said ,\n" go\n( now ) "\nand left .\n\nYes .\n\n');
});

test('text with no spaces is cut, and none of it is lost', () => {
  const text = 'a.'.repeat(3000) + '𝒜'.repeat(3000);
  expect(tokenise(text, loadLanguage('eng')).flat().join('')).toBe(text);
});

test('any text comes back whole, and the same wherever it was cut', () => {
  const stages = [readerStage('text'), tokeniserStage(loadLanguage('eng')), writerStage('text')];
  const steps = stages.map((stage) => ({ name: 'test', stage }));
  const pieces = fc.constantFrom(...'aB3.?"\' \n\t^$[]\\/<*-é\u200d', 'Mr.', "n't");
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 30 }), (parts) => {
      const text = parts.join('');
      expect(runSteps(steps, text)).toBe(text);
      const chain = new Chain(steps.slice(0, 2));
      for (const part of parts) chain.write(part);
      chain.end();
      expect(chain.take()).toBe(runSteps(steps.slice(0, 2), text));
    }),
    fuzzRuns(300),
  );
});
