// rus-numbers as a whole process, beside n2words, which only replaces each run of digits with its nominative.

import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../../modules/files/text.ts';
import { corpus } from '../requirements.ts';
import { lexpipe, measure, printTable, scratch } from './measure.ts';

const ours = [...lexpipe, 'run', 'rus-numbers'];
const peerScript = `import { readFileSync } from 'node:fs';
import { toCardinal } from '${import.meta.resolve('n2words/ru-RU')}';
process.stdout.write(readFileSync(0, 'utf8').replace(/\\d{1,15}/g, (digits) => toCardinal(digits)));`;
const peer = [process.execPath, '--input-type=module', '-e', peerScript];

function save(name, text) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

const input = save('short', 'к 336 часам\n');
const startUp = measure(ours, { input, runs: 5 });
const peerStartUp = measure(peer, { input, runs: 5 });
printTable(
  ['start-up', 'clock, s', 'CPU, s', 'MB'],
  Object.entries({ 'rus-numbers': startUp, n2words: peerStartUp }).map(([name, { clock, cpu, megabytes }]) => [
    name,
    clock.toFixed(2),
    cpu.toFixed(2),
    megabytes.toFixed(0),
  ]),
);

// Literature has few digits, so its number names are turned into digits first.
const literature = join(scratch, 'literature');
const dostoevsky = save('dostoevsky', readText(corpus('russian', 'train', 'dostoevsky.txt.gz')));
measure([...lexpipe, 'numbers', '--to-digits'], {
  input: save('plain', readText(dostoevsky).replace(/[[\]\\^]/g, '')),
  output: literature,
  runs: 1,
});
// No text this rich in numerals is long enough, so it is repeated. Nothing in the stage remembers a context.
const modern = save('modern', readText(corpus('text', 'rus.txt')).repeat(50));
printTable(
  ['text', 'words', 'numerals', 'words a CPU second, after start-up', 'CPU time over n2words', 'MB'],
  Object.entries({ literature, 'modern prose': modern }).map(([name, input]) => {
    const text = readText(input);
    const words = text.match(/\S+/g).length;
    const { cpu, megabytes } = measure(ours, { input });
    const ratio = cpu / measure(peer, { input }).cpu;
    return [
      name,
      words,
      text.match(/\d+/g).length,
      Math.round(words / (cpu - startUp.cpu)),
      ratio.toFixed(1),
      megabytes.toFixed(0),
    ];
  }),
);

printTable(
  ['digits in one number', 'CPU after start-up, s', 'µs a digit'],
  [500_000, 1_000_000, 2_000_000, 4_000_000].map((length) => {
    const seconds = measure(ours, { input: save('long', '1234567890'.repeat(length / 10)), runs: 1 }).cpu - startUp.cpu;
    return [length, seconds.toFixed(2), ((seconds / length) * 1e6).toFixed(2)];
  }),
);

const examples = join(scratch, 'examples');
const texts = readdirSync(corpus('russian', 'train')).map((name) => corpus('russian', 'train', name));
const model = join(scratch, 'model');
const train = (method) => [[...lexpipe, 'numbers', 'train', '--method', method, '-o', model, examples]];
const steps = {
  mine: [[...lexpipe, 'numbers', 'mine', ...texts], examples],
  ...Object.fromEntries(
    ['trigram', 'perceptron', 'decision-list', 'agreement'].map((method) => [method, train(method)]),
  ),
  'the whole recipe': [['npx', 'tsx', join(import.meta.dirname, '../../pipelines/models/numbers.ts'), model]],
};
printTable(
  ['training on russian/train', 'clock, s', 'CPU, s', 'MB'],
  Object.entries(steps).map(([name, [command, output]]) => {
    const { clock, cpu, megabytes } = measure(command, { output, runs: 1 });
    return [name, clock.toFixed(0), cpu.toFixed(0), megabytes.toFixed(0)];
  }),
);
