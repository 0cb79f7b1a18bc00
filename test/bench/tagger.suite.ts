// Trains and tags English beside NLTK's perceptron. All figures are seconds of CPU, of every thread.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { readTaggedCorpus } from '../../modules/corpus/read.ts';
import { corpus } from '../requirements.ts';
import { lexpipe, measure, printTable, scratch } from './measure.ts';
import { nltk } from './nltk.ts';

const trainingFile = corpus('english', 'train.conllu.gz');
const training = readTaggedCorpus(trainingFile, 'xpos');
// All the English that there is, each sentence once: the development set alone is over before the JIT has warmed up.
const text = [...readTaggedCorpus(corpus('english', 'dev.conllu.gz'), 'xpos'), ...training];
const tokens = text.flat().length;
const forms = text.map((sentence) => sentence.map(({ form }) => form));
const [json, plain, endless] = ['forms.json', 'tokens', 'endless'].map((name) => join(scratch, name));
writeFileSync(json, JSON.stringify(forms));
writeFileSync(plain, forms.map((sentence) => `${sentence.join(' ')}\n`).join(''));

const peer = nltk(training, text);

function row(work, seconds, peerSeconds) {
  const ratio = peerSeconds / seconds;
  return [work, seconds.toFixed(2), Math.round(tokens / seconds), `${ratio.toFixed(1)}×`];
}

const rows = [
  row('NLTK, training', peer.trainSeconds, peer.trainSeconds).with(2, ''),
  row('NLTK, tagging', peer.tagSeconds, peer.tagSeconds),
];
for (const kind of ['perceptron', 'hmm']) {
  const model = join(scratch, kind);
  const trained = measure([...lexpipe, 'tagger', 'train', '--model', kind, '-l', 'eng', '-o', model, trainingFile], {
    runs: 1,
  });
  const pass = ['--expose-gc', '--import', 'tsx', join(import.meta.dirname, 'tagger-pass.ts'), model, json];
  const [first, second] = JSON.parse(execaSync(process.execPath, pass).stdout);
  const whole = measure([...lexpipe, 'tagger', '--from', 'tokens', model], { input: plain });
  rows.push(
    row(`${kind}, training, whole process`, trained.cpu, peer.trainSeconds).with(2, ''),
    row(`${kind}, tagging, from cold`, first, peer.tagSeconds),
    row(`${kind}, tagging, the same text again`, second, peer.tagSeconds),
    row(`${kind}, tagging, whole process`, whole.cpu, peer.tagSeconds),
  );
}
console.log(`${tokens} tokens\n`);
printTable(['work', 'seconds', 'tokens a second', 'against NLTK'], rows);

const words = forms.flat().filter((form) => /^[a-z]+$/.test(form));
const memory = [1, 2].map((millions) => {
  writeFileSync(endless, Array.from({ length: millions * 1e6 }, (_, at) => words[at % words.length]).join(' '));
  return [
    `${millions} million`,
    Math.round(measure([...lexpipe, 'run', 'eng-tagger'], { input: endless, runs: 1 }).megabytes),
  ];
});
printTable(['eng-tagger, tokens with no sentence end', 'megabytes'], memory);
