import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { translEvenTagger } from '../../../pipelines/adaptation/even.ts';
import { fixture, lexpipe, scratchFolder } from '../../harness.ts';

const MODERN = `he_PRON speaks_V.3 ._PUNCT
the_DET king_N.sg walks_V.3 ._PUNCT
you_PRON love_V.pres the_DET forest_N.sg ._PUNCT
you_PRON walk_V.pres ._PUNCT
he_PRON loves_V.3 the_DET kind_ADJ king_N.sg ._PUNCT
`;
const OLD = 'The king speaketh. Thou walkest. The king loueth the forest. Thou speakest. The king walketh.\n';

/** Another pair of languages, in a folder whose name a shell would trip over. */
function earlyModernEnglish() {
  const folder = join(scratchFolder(), "poet's $tongue");
  cpSync(fixture('guesser'), folder, { recursive: true });
  const files = {
    'age.rules': 's > eth / _ $  when V.3\nword you > thou\n',
    'there.rules': 'tag V.2 > V.pres\n',
    'modern.txt': MODERN.repeat(5),
    'old.txt': OLD.repeat(5),
    'gold.txt': 'Thou_PRON louest_V.2 the_DET king_N.sg ._PUNCT\n',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const args = ['adapt', '.', '--modern', 'modern.txt', '--old', 'old.txt', '--word-list', 'words.txt', '-o', 'out'];
  return { folder, run: (...more) => lexpipe([...args, ...more], { cwd: folder }) };
}

test('one command builds a tagger for another language, and keeps each step', async () => {
  const { folder, run } = earlyModernEnglish();
  const { stdout, stderr } = await run('--keep', '--test', 'gold.txt');
  expect(stderr).toContain('step 7 of 7');
  expect(stdout).toMatch(/^Translation\t\d+\.\d\nEven\t100\.0\nTranslEven\t100\.0\nCombined\t100\.0\n$/);

  const steps = join(folder, 'out', 'steps');
  const kept = (name) => readFileSync(join(steps, name), 'utf8');
  expect(kept('aged.conllu')).toContain('speaketh');
  expect(kept('old-modernized.conllu')).toContain('loveth');
  expect(kept('old-reverted.conllu')).toContain('loueth');
  expect(kept('old-guessed.stream')).toContain('^walketh/walk<V><3>$');
  expect(readdirSync(steps)).toEqual(expect.arrayContaining(['translation.model', 'old-by-transleven.conllu']));

  const tagged = await lexpipe(['run', join(folder, 'out', 'tagger.mode')], { input: 'Thou louest the king.' });
  expect(tagged.stdout).toContain('^Thou/thou<PRON>$ ^louest/loue<V><2>$ ^the/the<DET>$ ^king/king<N><sg>$');
}, 30_000);

test('a mistake in a rule file stops the recipe before its first step', async () => {
  const { folder, run } = earlyModernEnglish();
  writeFileSync(join(folder, 'age.rules'), '# aging\ns eth\n');
  const { stderr, exitCode } = await run();
  expect(stderr).toMatch(/^lexpipe: .*age\.rules:2: a rule is written/);
  expect(exitCode).toBe(1);
});

test('TranslEven takes from Even the words that either sees as verbs', () => {
  const fixed = (tags) => (forms) => forms.map((form, at) => ({ form, tag: tags[at] }));
  const tagger = translEvenTagger(fixed(['N1', 'N1', 'Vp']), fixed(['N4', 'VB', 'A1']));
  expect(tagger(['a', 'b', 'c']).map(({ tag }) => tag)).toEqual(['N1', 'VB', 'A1']);
});
