// Whole modes against `apertium`. To try others, or another text: npm run parity -- modes [--text FILE] [MODE|GROUP…]

import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { corpus } from '../requirements.ts';
import { apertium, describeDifference, firstDifferentStage, lexpipe } from './apertium.ts';
import { textFor, untidy } from './texts.ts';

const { values, positionals: chosen } = parseArgs({ options: { text: { type: 'string' } }, allowPositionals: true });
const read = (file) => readFileSync(file, 'utf8');
const countLines = (text) => text.split('\n').length;
const modes = read(corpus('modes.tsv'))
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'));

/** Each check returns what is wrong, or nothing. */
async function sameBytes(mode, text, flags = []) {
  const [expected, actual] = await Promise.all([
    apertium([...flags, mode], text),
    lexpipe(['run', ...flags, mode], text),
  ]);
  if (expected === '') return `apertium printed nothing: is ${mode} installed? See docs/checks.md.`;
  if (!actual.failed && actual.stdout === expected) return;
  if (flags.length > 0) return `${describeDifference(expected, actual.stdout)}\n${actual.stderr}`;
  return `${actual.stderr}first differs in ${await firstDifferentStage(mode, text)}`;
}

/** Where the C++ crashes: the same lines as far as it gets, and then all the rest. */
async function goesOn(mode, text) {
  const [expected, actual] = await Promise.all([apertium([mode], text), lexpipe(['run', mode], text)]);
  const survived = expected.slice(0, expected.lastIndexOf('\n') + 1);
  if (actual.failed) return actual.stderr;
  if (!actual.stdout.startsWith(survived)) return describeDifference(survived, actual.stdout);
  if (countLines(actual.stdout) < countLines(text) * 0.99)
    return `${countLines(actual.stdout)} lines of ${countLines(text)}`;
}

async function translatesAll(mode, text) {
  const { failed, stdout, stderr } = await lexpipe(['run', mode], text);
  if (failed) return stderr;
  if (countLines(stdout) !== countLines(text) || stdout.length < text.length * 0.8)
    return `lost text: ${stdout.slice(0, 200)}`;
}

const checks = modes
  .filter(([mode, group]) => chosen.length === 0 || chosen.includes(mode) || chosen.includes(group))
  .map(([mode, group]) => [
    mode,
    () => (group === 'cpp-fails' ? translatesAll : sameBytes)(mode, values.text ? read(values.text) : textFor(mode)),
  ]);

if (chosen.length === 0 || chosen.includes('extras')) {
  const [english, spanish] = [read(corpus('text/eng.txt')), read(corpus('text/spa.txt'))];
  const sample = untidy(english.slice(0, 20_000), 2);
  const markedUp = textFor('spa')
    .slice(0, 8000)
    .replace(/\n/g, ' ')
    .replace(/(\p{L}+) (\p{L}+ \p{L}+) (\p{L}+)\b/gu, '[[t:b]]$1[[/]] [[t:i]]$2[[/]][<br>]$3');
  checks.push(
    ['eng-spa on eng.txt', () => sameBytes('eng-spa', english)],
    ['spa-cat on spa.txt', () => sameBytes('spa-cat', spanish)],
    ['eng-cat on eng.txt', () => goesOn('eng-cat', english)],
    ...[['-u'], ['-a'], ['-n'], ['-z'], ['-f', 'line']].map((flags) => [
      `eng-spa ${flags.join(' ')}`,
      () => sameBytes('eng-spa', sample, flags),
    ]),
    ['eng-spa with NULs', () => sameBytes('eng-spa', 'The red house. \0I saw her[\n]\0\0They', ['-z', '-f', 'none'])],
    ...['spa-eng', 'es-pt', 'es-fr', 'spa-cat'].map((mode) => [
      `${mode} with word-bound blanks`,
      () => sameBytes(mode, `${markedUp}\n`, ['-f', 'none']),
    ]),
  );
}

let failures = 0;
for (const [name, check] of checks) {
  const fault = await check();
  console.log(fault === undefined ? `ok    ${name}` : `FAIL  ${name}: ${fault}`);
  if (fault !== undefined) failures++;
}
console.log(`${checks.length - failures} passed, ${failures} failed`);
process.exitCode = failures > 0 || checks.length === 0 ? 1 : 0;
