import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packagePath } from '../../../modules/files/folders.ts';
import modernizer from '../../../modules/modernizer/index.ts';
import { escapeText } from '../../../modules/stream/escape.ts';
import { Runner } from '../../../pipelines/runner/runner.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { lexpipe, scratchFile, through } from '../../harness.ts';

const modernize = packagePath('data/old-czech/modernize.rules');

test('the sound changes of the paper need no word list', async () => {
  expect(await through(['modernizer', '--text', modernize], 'múka sěno kóň kuoň ščír čso')).toBe(
    'mouka seno kůň kůň štír co',
  );
});

test('the original travels in a word-bound blank, and only if the word changed', async () => {
  expect(await through(['modernizer', modernize], '^Kóň$ ^a$ [<b>][[t:b]]^múka$')).toBe(
    '[[was:Kóň]]^Kůň$ ^a$ [<b>][[t:b; was:múka]]^mouka$',
  );
});

test('reverting keeps the readings that were added in between', async () => {
  expect(await through(['modernizer', '--revert'], '[[was:Kóň]]^Kůň/kůň<NNYS1>$ [[t:b; was:čso]]^co<PQ>$')).toBe(
    '^Kóň/kůň<NNYS1>$ [[t:b]]^čso/co<PQ>$',
  );
});

test('reverting is exact, even after two passes', async () => {
  const step = ['lexpipe', 'modernizer', scratchFile('x.rules', 'ú > ou\no > 0\nA > b'.toLowerCase())];
  const runner = await Runner.load({
    commands: [step, step, ['lexpipe', 'modernizer', '--revert']],
    writesStream: true,
  });
  const word = fc.string({ unit: fc.constantFrom(...'úÚoab[]<>;: \\/$’\u0301', 'was:'), minLength: 1 });
  const blank = fc.constantFrom('', ' ', '[x]', '[[t:i]]', '[[/]]', ' \\[');
  const property = fc.asyncProperty(fc.array(fc.tuple(blank, word)), async (units) => {
    const stream = units.map(([before, form]) => `${before}^${escapeText(form)}$`).join('');
    expect(await runner.run(stream)).toBe(stream);
  });
  await fc.assert(property, fuzzRuns(200));
});

test('the same engine ages a tagged corpus', async () => {
  const aged = await through(
    ['modernizer', packagePath('data/old-czech/age.rules')],
    '^dát/dát<Vf--------A---->$ ^plat/plat<NNIS4-----A---->$',
  );
  expect(aged).toBe('[[was:dát]]^dáti/dát<Vf--------A---->$ ^plat/plat<NNYS4-----A---->$');
});

test('"when" sees all the tags of a reading, as a corpus spells them', async () => {
  const rules = scratchFile('x.rules', 's > eth / _ $ when vblex.p3');
  expect(await through(['modernizer', rules], '^walks/walk<vblex><p3>$ ^walks/walk<n><pl>$')).toBe(
    '[[was:walks]]^walketh/walk<vblex><p3>$ ^walks/walk<n><pl>$',
  );
});

test('--explain shows the rules that fired, and what the word list refused', async () => {
  const rules = scratchFile('x.rules', 'uo > ó\n\nó > ů | o   # long\n');
  const args = ['modernizer', '--explain', '--word-list', scratchFile('list', 'bohu'), rules];
  expect(await through(args, '^a$ ^Buohu$')).toBe(
    'Buohu → Bohu\n  x.rules:1: uo > ó  ⇒  bóhu\n  x.rules:3: ó > ů | o  ⇒  bohu\n  not in the word list: bůhu\n',
  );
});

test('running text gives the same wherever it is cut', async () => {
  const stage = await modernizer.load([modernize], { text: true });
  const run = (pieces) => {
    let written = '';
    const reader = stage.start({ text: (text) => (written += text) });
    for (const piece of pieces) reader.text(piece);
    reader.end();
    return written;
  };
  const long = 'mú'.repeat(400);
  const pieces = ['m', '\\[', 'ú', '\\]', 'ka ', '[kóň]', ...long, ' k', 'óň'];
  expect(run(pieces)).toBe(`m\\[ou\\]ka [kóň]${long} kůň`);
  expect(run([pieces.join('')])).toBe(run(pieces));
});

test('old-czech-modernize turns text into text, and loses none', async () => {
  const { stdout } = await lexpipe(['run', 'old-czech-modernize'], {
    input: 'Buohu j’ [ne]milá  múka,\n\nkterúž <sú> chtěli vzieti z milosti\n',
  });
  expect(stdout).toBe('Bohu j’ [ne]milá  mouka,\n\nkterouž <jsou> chtěli vzít z milosti\n');
});
