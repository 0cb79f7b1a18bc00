// Number names that authors wrote out are turned into digits, and every method writes them out again.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { toCardinal } from 'n2words/ru-RU';
import { parseCorpus } from '../../modules/corpus/read.ts';
import { readText } from '../../modules/files/text.ts';
import { mineFiles, readSeeds } from '../../modules/numbers/corpus/files.ts';
import { mineLine } from '../../modules/numbers/corpus/mining.ts';
import { attempt, scoreTokens, scoreTypes } from '../../modules/numbers/evaluation/scores.ts';
import { CoveringGrammar } from '../../modules/numbers/grammar/covering-grammar.ts';
import { Speller } from '../../modules/numbers/grammar/speller.ts';
import { expanderOf, loadModel, SHIPPED_MODEL } from '../../modules/numbers/model.ts';
import { rewrite } from '../../modules/numbers/text/edit.ts';
import { splitName } from '../../modules/numbers/text/tokens.ts';
import { trainPaperModel } from '../../modules/numbers/training.ts';
import { printTable } from '../bench/measure.ts';
import { readSentences } from '../modules/numbers/sentences.ts';
import { corpus } from '../requirements.ts';

const seeds = readSeeds('rus');
const cardinals = (examples) => examples.filter(({ ordinal }) => !ordinal);

async function mineFolder(name) {
  const files = readdirSync(corpus('russian', name)).sort();
  const examples = [];
  for await (const example of mineFiles(
    files.map((file) => corpus('russian', name, file)),
    seeds,
  ))
    examples.push(example);
  return cardinals(examples);
}

const train = await mineFolder('train');
const dev = await mineFolder('dev');
const grammar = new CoveringGrammar(seeds);
const modern = cardinals(
  parseCorpus(readText(corpus('russian', 'ud.conllu.gz')), 'conllu')
    .flatMap(({ comments }) => comments.flatMap((comment) => /text = (.*)/.exec(comment)?.[1] ?? []))
    .flatMap((text) => mineLine(text, grammar)),
);

const shipped = expanderOf(loadModel(SHIPPED_MODEL));
const methods = {
  'nominative (n2words)': (example) => ({ example, words: splitName(toCardinal(example.value)) }),
  ...Object.fromEntries(
    ['perceptron', 'decision-list', 'trigram'].map((method) => {
      const expander = expanderOf(trainPaperModel(method, train, seeds));
      return [method, (example) => attempt(expander, example)];
    }),
  ),
  'agreement (shipped)': (example) => attempt(shipped, example),
};

// The grammar also takes "тысячи людей" for 1000 and "тысяч пять" for 1005. Nobody would write those with digits.
const speller = new Speller(seeds);
const exact = dev.filter(({ value, words }) => speller.analyse(value, words) !== 0);

const reached = {};
for (const [title, examples] of Object.entries({
  'russian/dev': dev,
  'russian/dev, exact names': exact,
  'modern prose': modern,
})) {
  const rows = Object.entries(methods).map(([name, method]) => {
    const outcomes = examples.map(method);
    reached[title] = { tokens: scoreTokens(outcomes, seeds), types: scoreTypes(outcomes, seeds) };
    const figures = Object.values(reached[title]).flatMap((scores) => [
      scores.accuracy,
      scores.wordErrorRate,
      scores.impossible[0],
    ]);
    return [name, ...figures.map((figure) => figure.toFixed(3))];
  });
  console.log(`${title}: ${examples.length} names, ${reached[title].types.forms} distinct\n`);
  printTable(['method', 'by token', 'word errors', 'impossible', 'by type', 'word errors', 'impossible'], rows);
}

const sentences = readSentences(join(import.meta.dirname, '../fixtures/numbers/unseen-sentences.txt'));
const right = sentences.filter(({ written, readings }) => readings.includes(rewrite(shipped, written)));
const { tokens, types } = reached['russian/dev'];

// Each has its target, and the floor below which it has regressed.
for (const [name, value, target, floor] of [
  ['token-balanced form accuracy', tokens.accuracy, 0.9, 0.885],
  ['type-balanced form accuracy', types.accuracy, 0.85, 0.79],
  ['well-formed names', 1 - tokens.impossible[0], 1, 1],
  ['token-balanced form accuracy on modern prose', reached['modern prose'].tokens.accuracy, 0.9, 0.78],
  [`whole sentences right, of ${sentences.length} model-labelled`, right.length / sentences.length, 0.9, 0.9],
]) {
  const verdict = value < floor ? `REGRESSED below ${floor}` : value < target ? 'missed' : 'met';
  console.log(`${name}: ${value.toFixed(3)}, target ${target}: ${verdict}`);
  if (!(value >= floor)) process.exitCode = 1;
}
