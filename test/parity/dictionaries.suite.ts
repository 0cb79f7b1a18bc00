// The dictionary tools against lttoolbox's, on real dictionaries; and the demo pair against Apertium.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { execa } from 'execa';
import { packagePath } from '../../modules/files/folders.ts';
import { corpus, requireProgram } from '../requirements.ts';
import { describeDifference, lexpipe } from './apertium.ts';

requireProgram('lt-comp', 'lttoolbox-dev');
requireProgram('apertium-preprocess-transfer', 'apertium-dev');

const SOURCES = {
  'es-pt': ['es.dix', 'pt.dix', 'es-pt.dix', 'post-pt.dix'],
  nld: ['nld.dix', 'nld.acx'],
  'afr-nld': ['afr-nld.dix'],
};
const scratch = mkdtempSync(join(tmpdir(), 'lexpipe-parity-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
for (const [pair, names] of Object.entries(SOURCES)) {
  for (const name of names) {
    writeFileSync(join(scratch, name), gunzipSync(readFileSync(corpus('dictionaries', `apertium-${pair}.${name}.gz`))));
  }
}
const [english, spanish] = ['eng', 'spa'].map((language) => readFileSync(corpus(`text/${language}.txt`), 'utf8'));
const demo = (name) => packagePath('data', 'demo-eng-spa', name);
process.chdir(scratch);

async function cpp([program, ...args], input = '') {
  const env = { LEXPIPE_DATA: packagePath('data') };
  return (await execa(program, args, { input, env, stripFinalNewline: false, maxBuffer: 2 ** 30 })).stdout;
}

async function ours(args, input = '') {
  const { failed, stdout, stderr } = await lexpipe(args, input);
  if (failed) throw new Error(stderr);
  return stdout;
}

/** Each check returns what is wrong, or nothing. */
const differenceOf = (expected, actual) =>
  expected === '' ? 'the C++ printed nothing' : expected === actual ? undefined : describeDifference(expected, actual);

/** Both write the file that the command names with `>`. The C++'s keeps that name, and ours gets `ours.` before it. */
async function buildBoth(command) {
  const args = (prefix) => command.split(' ').map((word) => word.replace('>', prefix));
  await Promise.all([cpp(args('')), ours(args('ours.'))]);
  const [, name] = />(\S+)/.exec(command);
  return [name, `ours.${name}`];
}

/** The same bytes are the same analyses of any text, in the same order, and the same number of states. */
async function sameFile(command) {
  const [expected, actual] = (await buildBoth(command)).map((file) => readFileSync(file));
  if (!expected.equals(actual)) return `the files differ: ${expected.length} bytes against our ${actual.length}`;
}

async function sameAnalyses(command) {
  const text = spanish.replace(/[[\]{}^$/\\@<>]/g, ' ');
  const analyse = async (file) =>
    (await cpp(['lt-proc', file], text)).replace(/[^^$]+/g, (unit) => unit.split('/').sort().join('/'));
  return differenceOf(...(await Promise.all((await buildBoth(command)).map(analyse))));
}

async function sameOutput(command, input = '') {
  return differenceOf(...(await Promise.all([cpp, ours].map((run) => run(command.split(' '), input)))));
}

/** lt-expand loses the paths that go on from a one-way paradigm into a two-way one. */
async function sameOrMoreLines(command) {
  const [expected, actual] = await Promise.all(
    [cpp, ours].map(async (run) => (await run(command.split(' '))).split('\n')),
  );
  const matched = actual.reduce((count, line) => count + Number(line === expected[count]), 0);
  if (matched < expected.length) return `we lack ${expected[matched]}`;
}

async function sameTranslation(pair, text) {
  writeFileSync('input.txt', text);
  const expected = await cpp(['apertium', '-d', demo('build'), `demo-${pair}`, 'input.txt']);
  return differenceOf(expected, await ours(['run', `demo-${pair}`], text));
}

const formsOf = (language) => readFileSync(demo(`${language}.tagged`), 'utf8').replace(/\^([^/]*)\/[^$]*\$/g, '$1');

async function sameModel(language, pair) {
  const [tagSet, tagged] = [demo(`${language}.tsx`), demo(`${language}.tagged`)];
  writeFileSync('untagged', await cpp(['lt-proc', '-e', demo(`build/${pair}.automorf.bin`)], formsOf(language)));
  await cpp(['apertium-tagger', '-s', '0', 'untagged', tagSet, 'a.prob', tagged, 'untagged']);
  await ours([
    'disambiguator',
    'train',
    '--untagged',
    'untagged',
    '--dictionary',
    'untagged',
    tagSet,
    tagged,
    'b.prob',
  ]);
  if (!readFileSync('a.prob').equals(readFileSync('b.prob'))) return 'the models differ';
}

/** The C++ runs an installed pair with its own compiled rules, and then with ours. */
async function sameRules(mode, text) {
  const pipeline = readFileSync(`/usr/share/apertium/modes/${mode}.mode`, 'utf8');
  let withOurs = pipeline;
  for (const [index, [both, rules]] of [...pipeline.matchAll(/'([^']+\.t\dx)' '[^']+'/g)].entries()) {
    await ours(['dictionary', 'rules', rules, `${index}.bin`]);
    withOurs = withOurs.replace(both, `'${rules}' ${index}.bin`);
  }
  if (withOurs === pipeline) return 'the mode has no rules';
  const stream = await cpp(['apertium-destxt'], text);
  return differenceOf(
    ...(await Promise.all([pipeline, withOurs].map((script) => cpp(['sh', '-c', script, 'sh', '-g'], stream)))),
  );
}

writeFileSync(
  'spelling.dix',
  '<dictionary><alphabet/> <section id="a" type="standard"><e><p><l>ción</l><r>cion</r></p></e></section></dictionary>',
);
const checks = [
  ...['es', 'pt', 'es-pt', 'afr-nld', 'nld', 'post-pt'].map((name) => [sameFile, `lt-comp lr ${name}.dix >${name}.lr`]),
  ...['es', 'pt', 'es-pt', 'afr-nld', 'nld'].map((name) => [sameFile, `lt-comp rl ${name}.dix >${name}.rl`]),
  [sameFile, 'lt-comp lr nld.dix >nld.acx.lr nld.acx'],
  [sameFile, 'lt-trim es.lr es-pt.lr >es.trimmed'],
  [sameFile, 'lt-trim pt.lr es-pt.rl >pt.trimmed'],
  [sameFile, 'lt-trim nld.acx.lr afr-nld.rl >nld.trimmed'],
  [sameFile, 'lt-comp u afr-nld.dix >afr-nld.u'],
  [sameFile, 'lt-restrict -m lr afr-nld.u >afr-nld.restricted'],
  [sameAnalyses, 'lt-apply-acx es.lr nld.acx >es.acx'],
  [sameAnalyses, 'lt-append post-pt.lr es.lr >appended'],
  [sameFile, 'lt-comp lr spelling.dix >spelling'],
  [sameAnalyses, 'lt-compose -i -a es.lr spelling >composed'],
  [sameOutput, 'lt-print -H es.lr'],
  [sameOutput, 'lt-print -a nld.lr'],
  [sameFile, 'lt-print -H nld.trimmed >nld.att'],
  [sameFile, 'lt-comp -S lr nld.att >nld.att.lr'],
  [sameOutput, 'lt-paradigm -s es.rl', 'cantar<vblex><pri><*>\nca*a<n><*>\n'],
  ...['nld', 'es-pt', 'afr-nld'].map((name) => [sameOutput, `lt-expand ${name}.dix`]),
  [sameOrMoreLines, 'lt-expand post-pt.dix'],
  [sameRules, 'eng-spa', english.slice(0, 60_000)],
  [sameModel, 'eng', 'eng-spa'],
  [sameModel, 'spa', 'spa-eng'],
  [sameTranslation, 'eng-spa', formsOf('eng') + english.slice(0, 200_000)],
  [sameTranslation, 'spa-eng', formsOf('spa') + spanish],
];

for (const [check, subject, ...rest] of checks) {
  const fault = await check(subject, ...rest).catch((error) => error.message);
  console.log(`${fault ? 'FAIL' : 'ok  '} ${check.name}: ${subject}${fault ? `\n  ${fault}` : ''}`);
  if (fault) process.exitCode = 1;
}
