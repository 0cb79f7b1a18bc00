// The constraint-grammar stage beside cg-proc, on 100,000 words that do not repeat. The Spanish and the Catalan are
// Apertium's translations of the English, as the corpora have no text so long in those languages.

import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { execaSync } from 'execa';
import { planPipeline } from '../../pipelines/modes/plan.ts';
import { corpus, requireProgram } from '../requirements.ts';
import { lexpipe, measure, printTable, scratch } from './measure.ts';

requireProgram('apertium');
requireProgram('cg-proc', 'cg3');

const run = ([program, ...args], input) => execaSync(program, args, { input, stripFinalNewline: false }).stdout;
const firstWords = (text) =>
  `${text
    .match(/\S+\s*/g)
    .slice(0, 100_000)
    .join('')}\n`;
const input = join(scratch, 'input');

function translate(mode, text) {
  writeFileSync(input, text);
  return firstWords(run(['apertium', '-u', mode, input], ''));
}

const english = firstWords(readFileSync(corpus('text/eng.txt'), 'utf8'));
const spanish = translate('eng-spa', english);
const catalan = translate('spa-cat', spanish);

const rows = [
  ['eng-hbs', english],
  ['eng-cat', english],
  ['spa-cat', spanish],
  ['cat-spa', catalan],
].map(([mode, text]) => {
  const { commands } = planPipeline(mode);
  const index = commands.findIndex(([program]) => program === 'cg-proc');
  const before = [['apertium-destxt'], ...commands.slice(1, index)];
  writeFileSync(
    input,
    before.reduce((stream, command) => run(command, stream), text),
  );
  const [, ...args] = commands[index];
  const peer = measure(['cg-proc', ...args], { input });
  const ours = measure([...lexpipe, 'constraint-grammar', ...args], { input });
  const figures = [peer.clock, ours.clock, peer.clock / ours.clock, peer.cpu / ours.cpu];
  return [basename(args.at(-1)), ...figures.map((figure) => figure.toFixed(2)), Math.round(ours.megabytes)];
});
printTable(
  ['grammar', 'cg-proc, s', 'lexpipe, s', 'speed-up by the clock', 'speed-up in CPU time', 'lexpipe, MB'],
  rows,
);
