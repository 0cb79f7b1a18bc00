// Whole pipelines beside `apertium`, as whole processes. Every output is compared, so a ratio is for the same bytes.
// To draw the chart too: npm run bench -- pairs docs/speed.svg

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { corpus, requireProgram } from '../requirements.ts';
import { ratioChart } from './chart.ts';
import { lexpipe, measure, measureInTurn, printTable, scratch } from './measure.ts';

requireProgram('apertium');
const english = corpus('text/eng.txt');
const read = (file) => readFileSync(file, 'utf8');
const countWords = (file) => read(file).trim().split(/\s+/).length.toLocaleString('en');

function write(name, text) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

const rows = [];
const bars = [];
function compare(mode, label, input, runs) {
  const [theirs, ours] = [join(scratch, `${mode}.cpp`), join(scratch, `${mode}.out`)];
  const rivals = [
    [['apertium', mode, input], { output: theirs }],
    [[...lexpipe, 'run', mode, input], { output: ours }],
  ];
  const [cpp, own] = measureInTurn(rivals, runs);
  if (read(theirs) !== read(ours)) throw new Error(`${mode} on ${label}: the outputs differ`);
  const times = (key) => `${cpp[key].toFixed(2)} s | ${own[key].toFixed(2)} s | ${(cpp[key] / own[key]).toFixed(1)}×`;
  rows.push([mode, label, countWords(input), times('clock'), times('cpu'), `${Math.round(own.megabytes)} MB`]);
  bars.push([input === sentence ? `${mode}, ${label}` : mode, cpp.clock / own.clock]);
  return theirs;
}

const sentence = write('sentence', 'The children saw two red houses near the river.\n');
// A mode's first run also compiles its rules, which the median leaves out.
compare('eng-spa', 'one sentence', sentence, 31);
// The corpora have only 20,000 words of Spanish, so more are made by translating the English.
const translated = read(compare('eng-spa', 'eng.txt', english, 5)).replace(/[*#@]/g, '');
const spanish = write('spanish', read(corpus('text/spa.txt')) + translated);
for (const mode of ['es-pt', 'spa-eng', 'spa-cat']) compare(mode, 'spa.txt and translated eng.txt', spanish, 5);
// The C++ crashes later in this text.
compare(
  'eng-cat',
  '4,000 lines of eng.txt',
  write('part', `${read(english).split('\n').slice(0, 4000).join('\n')}\n`),
  3,
);

printTable(
  ['mode', 'text', 'words', 'clock: C++', 'lexpipe', 'ratio', 'CPU: C++', 'lexpipe', 'ratio', 'memory'],
  rows.map((row) => row.join(' | ').split(' | ')),
);

if (process.argv[2]) writeFileSync(process.argv[2], ratioChart('Times as fast as Apertium, by the clock', bars));

const tenfold = measure([...lexpipe, 'run', 'eng-spa', write('tenfold', read(english).repeat(10))], { runs: 1 });
console.log(`eng-spa on eng.txt ten times over: ${Math.round(tenfold.megabytes)} MB`);
