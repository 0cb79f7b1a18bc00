// The stages beyond the core against their C++ peers, as whole processes, on 100,000 words that are not repeated.

import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { planPipeline } from '../../pipelines/modes/plan.ts';
import { Runner } from '../../pipelines/runner/runner.ts';
import { corpus, requireProgram } from '../requirements.ts';
import { lexpipe, measure, printTable, scratch } from './measure.ts';

const WORDS = 100_000;

/** The corpora have no Swedish or French, but the system's message catalogues do. */
function messagesIn(language) {
  const folder = `/usr/share/locale/${language}/LC_MESSAGES`;
  const messages = (existsSync(folder) ? readdirSync(folder) : []).flatMap((name) => {
    const bytes = readFileSync(join(folder, name));
    const [count, table] = [bytes.readUInt32LE(8), bytes.readUInt32LE(16)];
    return Array.from({ length: count - 1 }, (_, index) => {
      const [length, start] = [8, 12].map((offset) => bytes.readUInt32LE(table + 8 * index + offset));
      return bytes.toString('utf8', start, start + length).split('\0')[0];
    });
  });
  return [...new Set(messages)].filter((message) => message.split(' ').length > 3).join('.\n');
}

function firstWords(text, source) {
  const words = text.match(/\S+\s*/g) ?? [];
  if (words.length >= WORDS) return words.slice(0, WORDS).join('');
  console.error(`${source} has under ${WORDS} words. For messages: apt-get install libc-l10n coreutils git binutils`);
  process.exit(1);
}

/** The first command of a mode that runs a program, and the stream that it is given. */
async function stepOf(mode, program, text) {
  const { commands } = planPipeline(mode);
  const index = commands.findIndex(([name]) => name === program);
  const runner = await Runner.load({ commands: commands.slice(0, index), writesStream: true });
  const input = join(scratch, `${mode}-${program}`);
  writeFileSync(input, await runner.run(text));
  return { command: commands[index], input };
}

requireProgram('lsx-proc', 'apertium-separable');
requireProgram('rtx-proc', 'apertium-recursive');
requireProgram('apertium-anaphora');

const english = firstWords(readFileSync(corpus('text/eng.txt'), 'utf8'), 'eng.txt');
const [swedish, french] = ['sv', 'fr'].map((code) => firstWords(messagesIn(code), `/usr/share/locale/${code}`));
const perceptron = await stepOf('eng-cat', 'apertium-tagger', english);
const anaphora = await stepOf('eng-cat', 'apertium-anaphora', english);

// Debian ships no unigram model, so one is trained on the known words that have one analysis.
const [training, unigram] = ['training', 'unigram.prob'].map((name) => join(scratch, name));
writeFileSync(
  training,
  readFileSync(perceptron.input, 'utf8')
    .match(/\^\w+\/\w+(<\w+>)+\$/g)
    .join(' '),
);
execaSync('apertium-tagger', ['-u', '2', '-s', '0', unigram, training]);

const cases = [
  ['perceptron', 'eng-cat', perceptron],
  ['unigram, model 2', 'eng-cat', { ...perceptron, command: ['apertium-tagger', '-g', '-u', '2', unigram] }],
  ['separable', 'fra-cat', await stepOf('fra-cat', 'lsx-proc', french)],
  ['anaphora', 'eng-cat', anaphora],
  ['recursive transfer', 'swe-nob', await stepOf('swe-nob', 'rtx-proc', swedish)],
  ['post-transfer', 'fra-frp', await stepOf('fra-frp', 'apertium-posttransfer', french)],
];

const [theirOutput, ourOutput] = ['theirs', 'ours'].map((name) => join(scratch, name));
const rows = cases.map(([name, mode, { command, input }]) => {
  const theirs = measure(command, { input, output: theirOutput });
  const ours = measure([...lexpipe, ...command], { input, output: ourOutput });
  const isSame = readFileSync(theirOutput).equals(readFileSync(ourOutput));
  if (!isSame) process.exitCode = 1;
  const ratio = (key) => `${(theirs[key] / ours[key]).toFixed(1)}×`;
  const verdict = !isSame ? 'OUTPUT DIFFERS' : ours.clock <= theirs.clock ? 'met' : 'missed';
  return [name, mode, theirs.cpu.toFixed(2), ours.cpu.toFixed(2), ratio('cpu'), ratio('clock'), verdict];
});
printTable(['stage', 'mode', 'C++, CPU s', 'lexpipe, CPU s', 'by CPU', 'by the clock', 'no slower'], rows);
console.log(`Starting lexpipe on no input takes ${measure([...lexpipe, 'posttransfer']).cpu.toFixed(2)} s of CPU.`);
