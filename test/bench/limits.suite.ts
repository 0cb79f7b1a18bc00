// Hostile input at one size and at ten times that: the time should grow tenfold at most, and the memory level off.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lexpipe, measure, printTable, scratch } from './measure.ts';

const fill = (text, length) => text.repeat(length / text.length);
// Letters only, as the analyser would cut digits off, and what is left would repeat.
const spell = (number) =>
  Array.from(number.toString(26), (digit) => (Number.parseInt(digit, 26) + 10).toString(36)).join('');
const distinctWords = (length) => Array.from({ length: length / 8 }, (_, index) => spell(index + 26 ** 6)).join(' ');

const CASES = [
  [
    'one line',
    'demo-eng-spa',
    10_000_000,
    (length) => fill('The old women bought red apples and my father saw a saw. ', length),
  ],
  ['one word', 'eng-spa', 100_000, (length) => fill('abcde', length)],
  ['no word repeats', 'eng-spa', 3_000_000, distinctWords],
];

const rows = CASES.flatMap(([label, mode, length, make]) =>
  [length, length * 10].map((size) => {
    const input = join(scratch, 'input');
    writeFileSync(input, make(size));
    const { clock, megabytes } = measure([...lexpipe, 'run', mode, input], { runs: 1 });
    return [label, mode, `${size / 1e6} MB`, `${clock.toFixed(1)} s`, `${Math.round(megabytes)} MB`];
  }),
);
printTable(['input', 'mode', 'size', 'clock', 'memory'], rows);
