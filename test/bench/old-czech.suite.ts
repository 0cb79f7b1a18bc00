// The whole recipe for Old Czech, and the `old-czech` pipeline beside NLTK's perceptron on Czech.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTaggedCorpus } from '../../modules/corpus/read.ts';
import { oldCzechSources } from '../../pipelines/models/old-czech/sources.ts';
import { corpus } from '../requirements.ts';
import { lexpipe, measure, printTable, scratch } from './measure.ts';
import { nltk } from './nltk.ts';

const { folder, modern, old, wordList, tags } = oldCzechSources(corpus);

const flags = ['--modern', ...modern, '--old', ...old, '--word-list', wordList, '--tags', tags];
const recipe = measure([...lexpipe, 'adapt', folder, ...flags, '--keep', '-o', join(scratch, 'adapted')], { runs: 1 });
printTable(
  ['the recipe, with all four taggers', 'figure'],
  [
    ['seconds by the clock', recipe.clock.toFixed(0)],
    ['seconds of CPU', recipe.cpu.toFixed(0)],
    ['megabytes', recipe.megabytes.toFixed(0)],
  ],
);

const czech = readTaggedCorpus(corpus('czech', 'dev.conllu.gz'), tags);
const training = readTaggedCorpus(modern[0], tags);
const peerSpeed = czech.flat().length / nltk(training, czech).tagSeconds;

// The lexicon was acquired from the old text, so modern text, which it has never seen, shows the guesser at its slowest.
const unseen = join(scratch, 'modern.txt');
const sentences = [...training, ...czech];
writeFileSync(unseen, sentences.map((sentence) => `${sentence.map(({ form }) => form).join(' ')}\n`).join(''));

const rows = Object.entries({ 'Old Czech': old[0], 'Modern Czech': unseen }).map(([name, input]) => {
  const tokens = readFileSync(input, 'utf8').match(/\S+/g).length;
  const { cpu, megabytes } = measure([...lexpipe, 'run', 'old-czech'], { input, runs: 1 });
  const ratio = tokens / cpu / peerSpeed;
  return [`old-czech on ${name}`, (tokens / cpu).toFixed(0), ratio.toFixed(1), megabytes.toFixed(0)];
});
console.log('Ours is the whole process, from raw text; NLTK’s is tagging alone.\n');
printTable(
  ['tagging', 'tokens a CPU second', '× NLTK', 'megabytes'],
  [['NLTK on Modern Czech', peerSpeed.toFixed(0), '1', ''], ...rows],
);
