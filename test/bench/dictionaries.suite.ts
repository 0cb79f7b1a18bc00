// Compiling and trimming, beside lttoolbox. Its trim of nob-nno takes minutes and over 6 GB of memory.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { corpus, requireProgram } from '../requirements.ts';
import { lexpipe, measure, printTable, scratch } from './measure.ts';

requireProgram('lt-comp', 'lttoolbox-dev');
const norwegian = ['automorf', 'autobil'].map((part) => `/usr/share/apertium/apertium-nno-nob/nob-nno.${part}.bin`);
if (!norwegian.every(existsSync)) {
  console.error('The pair nob-nno is missing. On Debian: apt-get install apertium-nno-nob');
  process.exit(1);
}

const at = (name) => join(scratch, name);
for (const name of ['es.dix', 'es-pt.dix']) {
  writeFileSync(at(name), gunzipSync(readFileSync(corpus('dictionaries', `apertium-es-pt.${name}.gz`))));
}

function compare(work, command, runs = 3) {
  return { work, cpp: measure(command, { runs }), ours: measure([...lexpipe, ...command]) };
}

const spanish = [
  compare('compile es.dix', ['lt-comp', 'lr', at('es.dix'), at('es.bin')]),
  compare('compile es-pt.dix', ['lt-comp', 'lr', at('es-pt.dix'), at('es-pt.bin')]),
  compare('trim one by the other', ['lt-trim', at('es.bin'), at('es-pt.bin'), at('trimmed.bin')]),
];
const sumOf = (side) => ({
  clock: spanish.reduce((sum, row) => sum + row[side].clock, 0),
  cpu: spanish.reduce((sum, row) => sum + row[side].cpu, 0),
  megabytes: Math.max(...spanish.map((row) => row[side].megabytes)),
});
const total = { work: 'those three', cpp: sumOf('cpp'), ours: sumOf('ours') };
const large = compare('trim nob-nno', ['lt-trim', ...norwegian, at('nob.bin')], 1);

const speedUp = ({ cpp, ours }, key) => cpp[key] / ours[key];
printTable(
  ['work', 'lttoolbox, CPU s', 'lexpipe, CPU s', 'speed-up, CPU', 'speed-up, clock', 'lttoolbox, MB', 'lexpipe, MB'],
  [...spanish, total, large].map((row) => [
    row.work,
    ...[row.cpp, row.ours].map(({ cpu }) => cpu.toFixed(2)),
    ...['cpu', 'clock'].map((key) => `${speedUp(row, key).toFixed(1)}×`),
    ...[row.cpp, row.ours].map(({ megabytes }) => Math.round(megabytes)),
  ]),
);
for (const [target, isMet] of [
  ['es-pt at least 2× as fast in total', Math.min(speedUp(total, 'cpu'), speedUp(total, 'clock')) >= 2],
  ['nob-nno at least 10× as fast', Math.min(speedUp(large, 'cpu'), speedUp(large, 'clock')) >= 10],
  ['nob-nno in under 1.5 GB', large.ours.megabytes < 1500],
]) {
  console.log(`${isMet ? 'met' : 'MISSED'}: ${target}`);
}
