import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { listPipelines, loadPipeline } from '../../pipelines/index.ts';
import { stages } from '../../pipelines/registry.ts';
import { executable, fixture, lexpipe, scratchFile, scratchFolder } from '../harness.ts';
import { pairFolder, words } from '../tiny-pair.ts';

const tiny = ['run', '-d', pairFolder, 'tiny'];

test.each([
  [[], 'The red cats saw the bank of the river.\n', 'Los gatos rojos vieron la orilla del río.\n'],
  [[], 'xyz in\n', '*xyz @in\n'],
  [['-u'], 'xyz in', 'xyz in'],
  [['-a'], 'the cat saw the cat', 'el gato @=see el gato'],
  [['-f', 'line'], 'the\ncat in\nfront of', 'el\ngato @in\n*front de'],
  [['-f', 'none'], '[[b]]the cat[[/]][<br>]', '[[b]]el[[/]] [[b]]gato[[/]][<br>]'],
  [['-z'], 'the cat\0the house\0', 'el gato\0la casa\0'],
])('run %j translates %j', async (flags, input, stdout) => {
  expect(await lexpipe([...tiny, ...flags], { input })).toMatchObject({ stdout, stderr: '', exitCode: 0 });
});

test.each(['txt', 'line', 'html'])('a mode that wants no periods leaves %s as it was', async (format) => {
  const pipeline = await loadPipeline(scratchFile('x.mode', '# periods: no\nlexpipe-set-variables\n'), { format });
  expect(await pipeline.run('One.<p>Two.\n\nThree.\n')).toBe('One.<p>Two.\n\nThree.\n');
});

test('APERTIUM_DATADIR is honoured, and files can be named', async () => {
  const input = scratchFile('in.txt', 'the cat');
  await lexpipe(['run', 'tiny', input, `${input}.out`], { env: { APERTIUM_DATADIR: pairFolder } });
  expect(readFileSync(`${input}.out`, 'utf8')).toBe('el gato');
  expect((await lexpipe(['run', '-l', '-d', pairFolder])).stdout).toContain('  tiny\n');
  expect(listPipelines({ dataDirectory: pairFolder })).toContain('tiny');
});

test('output comes before the input ends', async () => {
  const child = execa(process.execPath, [executable, ...tiny]);
  child.stdin.write('the cat\0');
  expect(String(await once(child.stdout, 'data'))).toBe('el gato\0');
  child.stdin.write('the house. the cats. the');
  expect(String(await once(child.stdout, 'data'))).toMatch(/^la casa\./);
  child.stdin.end();
  await child;
});

test('a large input, which two threads share, gives the same bytes and the same errors', async () => {
  const input = scratchFile(
    'large.txt',
    `${'The red cats saw the bank of the river[\n]xyz \\^ '.repeat(9000)}\0the cat [x`,
  );
  const run = (threads) => lexpipe([...tiny, '-f', 'none', input], { env: { LEXPIPE_THREADS: threads } });
  const expected = `${'Los gatos rojos vieron la orilla del río[\n]*xyz \\^ '.repeat(9000)}\0el gato `;
  for (const { stdout, stderr } of await Promise.all([run('1'), run(undefined)])) {
    expect(stdout === expected).toBe(true);
    expect(stderr).toBe(`lexpipe: analyser: ${input}:1: the superblank "[x" is not closed by ]\n`);
  }
});

test('a thread that was started for a large file does not outlive a refusal', async () => {
  const input = scratchFile('refused.txt', 'the cat. '.repeat(9000));
  const { stderr, exitCode } = await lexpipe([...tiny, input, input]);
  expect([stderr, exitCode]).toEqual([`lexpipe: ${input}: the output would overwrite the input\n`, 1]);
});

test('a fault on the second thread is named, and all before it is written', async () => {
  const rules = readFileSync(fixture('pair/rules.t1x'), 'utf8');
  const looping = scratchFile(
    'x.t1x',
    rules.replace('</def-macro>', '<call-macro n="agree"><with-param pos="1"/></call-macro></def-macro>'),
  );
  const mode = readFileSync(fixture('pair/modes/tiny.mode'), 'utf8').replace('$TINY_PAIR/rules.t1x', looping);
  const args = ['run', scratchFile('x.mode', mode), scratchFile('in.txt', `${'saw xyz. '.repeat(9000)}the cats saw.`)];
  const [one, two] = await Promise.all(
    ['1', undefined].map((threads) => lexpipe(args, { env: { LEXPIPE_THREADS: threads } })),
  );
  expect(two.stderr).toMatch(/^lexpipe: transfer: .*x\.t1x:41: rule 2.* runs away/);
  expect([two.stdout.split('*xyz').length - 1, two.stdout === one.stdout, two.exitCode]).toEqual([9000, true, 1]);
});

test('standard input that cannot be read is named', async () => {
  const { stderr } = await execa('sh', ['-c', '"$@" < /', 'sh', process.execPath, executable, ...tiny], {
    reject: false,
  });
  expect(stderr).toBe('lexpipe: standard input: illegal operation on a directory');
});

test('a reader that has had enough ends the run quietly', async () => {
  const input = scratchFile('long.txt', 'the cat.\n'.repeat(100_000));
  const script = 'set -o pipefail; "$@" | head -1';
  const { stdout, stderr } = await execa('bash', ['-c', script, 'bash', process.execPath, executable, ...tiny, input]);
  expect({ stdout, stderr }).toEqual({ stdout: 'el gato.', stderr: '' });
});

test('a command that is not a stage is spawned, with no shell, and the user is told', async () => {
  const mode = scratchFile('x.mode', `# format: none\napertium-pretransfer | tr 'a;' '$b' | lexpipe reformatter\n`);
  expect(await lexpipe(['run', mode], { input: '^c<n>+d<n>$ a;' })).toMatchObject({
    stdout: '^c<n>$ ^d<n>$ $b',
    stderr: 'lexpipe: "tr" is not one of lexpipe\'s stages, so it runs as a separate process\n',
  });
});

test.each([
  [['run', '-d', pairFolder, 'tinny'], '', /there is no mode "tinny"\. The nearest are tiny/],
  [['run', '-d', '/no/such', 'tiny'], '', /\/no\/such: there is no folder "modes"/],
  [[...tiny, 'missing.txt'], '', /missing\.txt: no such file/],
  [[...tiny, '-f', 'pdf'], '', /there is no format "pdf"/],
  [[...tiny, '-f', 'none'], 'the cat [x', /analyser: line 1: the superblank "\[x" is not closed/],
  [['pairs', 'show', '-f', 'docx', 'demo-eng-spa'], '', /a docx document cannot go through a pipe/],
  [['analyser', 'missing.bin'], '', /analyser: missing\.bin: no such file/],
  [['analyser'], '', /usage: lexpipe analyser \[options\] ANALYSER\.bin/],
  [words('analyser eng.prob'), '', /eng\.prob: not a whole compiled dictionary/],
  [words('lt-proc -b eng-spa.bin'), '^cat<n>', /bilingual: line 1: the unit "\^cat<n>" is not closed/],
])('%j fails with one line', async (args, input, message) => {
  const { stderr, exitCode } = await lexpipe(args, { input });
  expect(stderr).toMatch(message);
  expect(stderr.split('\n')).toHaveLength(2);
  expect(exitCode).toBe(1);
});

test('what came before an error is written', async () => {
  expect((await lexpipe([...tiny, '-f', 'none'], { input: 'the cat [x' })).stdout).toBe('el gato ');
});

test('the input is not overwritten', async () => {
  const file = scratchFile('in.txt', 'the cat');
  expect((await lexpipe([...tiny, file, file])).stderr).toContain('the output would overwrite the input');
  expect(readFileSync(file, 'utf8')).toBe('the cat');
});

test.each([
  ['', 'the mode is empty'],
  ['apertium-pretransfer |', 'a "|" lacks its command'],
  ['apertium-pretransfer > out', 'this one has ">"'],
  ["lt-proc 'a.bin", 'a quotation mark is not closed'],
  ['apertium-pretransfer --frob', "pretransfer: unknown option '--frob'"],
  ['no-such-program-anywhere', 'no such program is on PATH'],
])('the mode %j is refused', async (text, message) => {
  const run = async () => (await loadPipeline(scratchFile('x.mode', text))).run('a');
  await expect(run()).rejects.toThrow(message);
});

test('with the shims first on PATH, a mode runs as a shell script', async () => {
  const shims = scratchFolder();
  await lexpipe(['shims', shims]);
  const env = { PATH: [shims, '/bin'].join(delimiter) };
  const mode = await execa('sh', [join(pairFolder, 'modes/tiny.mode'), '-g'], { input: 'the red cats', env });
  expect(mode.stdout).toBe('los gatos rojos');
  expect((await execa('apertium', ['--version'], { env })).stdout).toBe(manifest.version);

  writeFileSync(join(shims, 'lt-proc'), 'the real one');
  expect((await lexpipe(['shims', shims])).stderr).toContain('this is not a shim');
});

test('every stage has its executable', async () => {
  expect(Object.keys(manifest.bin)).toEqual(['lexpipe', ...stages.map(({ name }) => `lexpipe-${name}`)]);
  const pretransfer = join(import.meta.dirname, '../..', manifest.bin['lexpipe-pretransfer']);
  expect((await execa(pretransfer, { input: '^a<n>+b<n>$' })).stdout).toBe('^a<n>$ ^b<n>$');
});
