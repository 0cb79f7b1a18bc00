// Scores the taggers on text that they were not trained on. Falling below a floor fails; a missed target is printed.

import { parseCorpus, readTaggedCorpus } from '../../modules/corpus/read.ts';
import { readText } from '../../modules/files/text.ts';
import { loadLanguage } from '../../modules/language/settings.ts';
import { evaluateModel, evaluateRecipe } from '../../modules/tagger/evaluation/evaluate.ts';
import { foldsOf } from '../../modules/tagger/evaluation/partitions.ts';
import { importHmm } from '../../modules/tagger/exchange/import.ts';
import { loadModel } from '../../modules/tagger/models.ts';
import { train } from '../../modules/tagger/training.ts';
import { tokenise } from '../../modules/tokenising/index.ts';
import { printTable } from '../bench/measure.ts';
import { corpus } from '../requirements.ts';

const RECIPES = {
  'HMM, no suffix model': { model: 'hmm', suffixModel: false },
  HMM: { model: 'hmm' },
  perceptron: { model: 'perceptron' },
};

function judge(value, floor, target) {
  if (value < floor) process.exitCode = 1;
  if (value < floor) return `REGRESSED below ${floor}`;
  return target === undefined ? '' : `${target.toFixed(1)} ${value >= target ? 'met' : 'MISSED'}`;
}

const rows = [];

function report(data, model, { overall, unseen }, [floor, target]) {
  const { accuracy, interval } = overall;
  const bounds = interval.map((bound) => bound.toFixed(1)).join('–');
  rows.push([data, model, accuracy.toFixed(1), bounds, unseen.accuracy.toFixed(1), judge(accuracy, floor, target)]);
}

const TREEBANKS = [
  { folder: 'english', code: 'eng', limits: [[90], [92.9, 92], [94.5, 94]], tokenFloor: 98.4, sentenceFloor: 68.5 },
  { folder: 'czech', code: 'ces', limits: [[61.9], [80.7], [84.6, 77]], tokenFloor: 99.8, sentenceFloor: 99.2 },
];

for (const { folder, code, limits } of TREEBANKS) {
  const [training, dev] = ['train', 'dev'].map((part) => readTaggedCorpus(corpus(folder, `${part}.conllu.gz`), 'xpos'));
  Object.entries(RECIPES).forEach(([name, recipe], at) => {
    const model = train(training, { ...recipe, language: loadLanguage(code) });
    report(`${folder}, dev`, name, evaluateModel(model, dev, name), limits[at]);
  });
  report(`${folder}, dev`, `shipped ${code}`, evaluateModel(loadModel(code), dev, code), limits.at(-1));
}

const sinhala = readTaggedCorpus(corpus('sinhala', 'stb.conllu'), 'upos');
const sin = loadLanguage('sin');
const folds = foldsOf(sinhala, 10, 1);
Object.entries(RECIPES).forEach(([name, recipe], at) => {
  const evaluation = evaluateRecipe({ ...recipe, language: sin }, folds, name);
  report('sinhala, 10 folds', name, evaluation, [[73.5], [77.5], [78.4, 78]][at]);
});
const unlisted = evaluateRecipe({ model: 'perceptron', language: { ...sin, 'closed-words': [] } }, folds, '');
report('sinhala, 10 folds', 'perceptron, no list of closed words', unlisted, [77.2]);
printTable(['data', 'model', 'accuracy', '95 % interval', 'unseen words', 'target'], rows);

/** Where each piece starts and ends, counted without white space. */
function spansOf(pieces) {
  let end = 0;
  return pieces.map((piece) => {
    const start = end;
    end += piece.replace(/\s/g, '').length;
    return `${start}-${end}`;
  });
}

function f1(found, gold) {
  const right = new Set(spansOf(gold));
  return (200 * spansOf(found).filter((span) => right.has(span)).length) / (found.length + gold.length);
}

// The sentences run on in one line, so that only their punctuation parts them.
const tokeniserRows = TREEBANKS.map(({ folder, code, tokenFloor, sentenceFloor }) => {
  const gold = parseCorpus(readText(corpus(folder, 'dev.conllu.gz')), 'conllu').map(({ tokens }) => tokens);
  const texts = gold.map((tokens) => tokens.map(({ form, after = ' ' }) => form + after).join(''));
  const found = tokenise(texts.join(''), loadLanguage(code));
  const forms = gold.flat().map(({ form }) => form);
  const sentences = found.map((tokens) => tokens.join(''));
  const [tokenF1, sentenceF1] = [f1(found.flat(), forms), f1(sentences, texts)];
  const verdict = judge(tokenF1, tokenFloor) + judge(sentenceF1, sentenceFloor);
  return [`${folder}, dev`, tokenF1.toFixed(1), `${sentenceF1.toFixed(1)} ${verdict}`.trim()];
});
printTable(['tokeniser', 'F1 of tokens', 'F1 of sentences'], tokeniserRows);

// Moratuwa's tags are not UD's, so its model is scored on the one distinction that both draw alike.
const moratuwa = importHmm([corpus('sinhala', 'uom.lex.gz'), corpus('sinhala', 'uom.123.gz')], sin);
const pairs = sinhala.flatMap((tokens) => {
  const tags = moratuwa.tag(tokenise(tokens.map(({ form }) => form).join(' '), sin).flat());
  return tags.length === tokens.length ? tokens.map(({ tag }, at) => [tag, tags[at]]) : [];
});
const agreeing = pairs.filter(([gold, tag]) => /^(VERB|AUX)$/.test(gold) === /^(V(FM|NF|P)|AUX)$/.test(tag));
const agreement = (100 * agreeing.length) / sinhala.flat().length;
console.log(
  `TnT's uom.lex and uom.123 on raw sinhala/stb, verb or not: ${agreement.toFixed(1)} ${judge(agreement, 95.5)}`,
);
