import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cutPlan } from '../../../pipelines/trace/section.ts';
import { lexpipe, scratchFile } from '../../harness.ts';
import { pairFolder } from '../../tiny-pair.ts';

const tiny = (command, flags, input) => lexpipe([command, '-d', pairFolder, ...flags, 'tiny'], { input });

describe('trace', () => {
  test('gives a row to each unit, and marks the rows that changed', async () => {
    const { stdout } = await tiny('trace', ['-n', '--until', 'pretransfer'], 'cats cannot');
    expect(stdout).toBe(`input
  cats cannot
deformatter
  cats cannot[]
analyser  eng.automorf.bin
~ cats    ^cats/cat<n><pl>$
~ cannot  ^cannot/can<vblex><pres>+not<adv>$
attach-blanks  (no change)
disambiguator  eng.prob
~ cats    ^cat<n><pl>$
~ cannot  ^can<vblex><pres>+not<adv>$
pretransfer
  cats    ^cat<n><pl>$
~ cannot  ^can<vblex><pres>$ ^not<adv>$
`);
  });

  test('--word follows one word', async () => {
    const { stdout } = await tiny('trace', ['--word', 'red', '--until', 'transfer'], 'the red cat');
    expect(stdout).toBe(`input              red
analyser           ^red/red<adj>$
disambiguator      ^red<adj>$
bilingual          ^red<adj>/rojo<adj>$
transfer           ^np<SN><sg>{^rojo<adj><m><sg>$}$
                   └ rule 1: the red cat: el gato rojo  rules.t1x:25
`);
  });

  test('--json has the layers, and the path of a word', async () => {
    const { version, layers, paths } = JSON.parse((await tiny('trace', ['--json', '-w', 'red'], 'the red cat')).stdout);
    expect([version, layers.at(-1).text, paths[0][0], paths[0].at(-1)]).toEqual([1, 'el gato rojo', [1], [2]]);
  });

  test('a word that is nowhere is an error', async () => {
    expect(await tiny('trace', ['-w', 'dog'], 'cat')).toMatchObject({
      exitCode: 1,
      stderr: 'lexpipe: the word "dog" is at no stage of this trace\n',
    });
  });
});

describe('run', () => {
  test('--until one stage and --since the next make up the whole', async () => {
    const { stdout: stream } = await tiny('run', ['--until', 'bilingual'], 'cats');
    expect(stream).toBe('^cat<n><pl>/gato<n><m><pl>$^.<sent>/.<sent>$[]');
    expect((await tiny('run', ['--since', 'lrx-proc'], stream)).stdout).toBe('gatos');
  });

  test('--profile leaves the output alone, and lists each stage on standard error', async () => {
    const { stdout, stderr } = await tiny('run', ['--profile'], 'the red cat');
    expect(stdout).toBe('el gato rojo');
    expect(stderr).toMatch(/^interchunk +\d+\.\d +\d+\.\d +\d+%$/m);
  });

  const plan = {
    commands: [['lt-proc'], ['apertium-transfer'], ['/bin/sed'], ['apertium-transfer'], ['lt-proc', '-g']],
  };

  test.each([
    [{ since: 'transfer', until: 'transfer' }, ['transfer-1', 'sed', 'transfer-2']],
    [{ until: 'transfer-1' }, ['analyser', 'transfer-1']],
    [{ since: 'transfer-2' }, ['transfer-2', 'generator']],
  ])('a stage that comes twice: %o', (section, labels) => {
    expect(cutPlan(plan, section).labels).toEqual(labels);
  });

  test('a section that cannot be is refused', () => {
    expect(() => cutPlan(plan, { until: 'tagger' })).toThrow('no stage "tagger"; it has analyser, transfer-1, sed,');
    expect(() => cutPlan(plan, { since: 'generator', until: 'sed' })).toThrow('generator comes after sed');
  });
});

describe('coverage', () => {
  test('gives the share of each mark, with examples and the stage at fault', async () => {
    const { stdout } = await tiny('coverage', [], 'the cat saw zorb\nzorb in the house\n* red #cats\n');
    expect(stdout).toBe(`10 units

* not analysed: 2 (20.00%)
      2  zorb  analyser eng.automorf.bin  the cat saw «zorb»

@ not translated: 1 (10.00%)
      1  in<pr>  bilingual eng-spa.bin  zorb «in» the house

# not generated: 1 (10.00%)
      1  rojo<adj>  generator spa.autogen.bin  * «red» #cats
`);
  });

  test('puts an undecided tag down to the transfer that let it through', async () => {
    const whole = readFileSync(`${pairFolder}/modes/tiny.mode`, 'utf8');
    const mode = scratchFile('rest.mode', `# format: none\n${whole.slice(whole.indexOf('apertium-transfer'))}`);
    const { stdout } = await lexpipe(['coverage', '--json', mode], { input: '^cat<n><sg>/gato<n><GD><sg>$' });
    expect(JSON.parse(stdout).marks['#'].mostFrequent).toMatchObject([
      { form: 'gato<n><GD><sg>', stage: 'transfer', place: 'rules.t1x' },
    ]);
  });

  test('counts a corpus of many passages in full', async () => {
    const { units, marks } = JSON.parse((await tiny('coverage', ['--json'], 'the cat saw zorb.\n'.repeat(600))).stdout);
    expect([units, marks['*'].count, marks['*'].mostFrequent[0].count]).toEqual([3000, 600, 600]);
  });
});
