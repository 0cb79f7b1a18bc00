// The tables of Hana, Feldman and Aharodnik (2011), with our figures beside theirs.

import { parseCorpus, printCorpus, readTaggedCorpus } from '../../modules/corpus/read.ts';
import { Cascade } from '../../modules/guesser/cascade.ts';
import { bareForm } from '../../modules/rewriting/bare-form.ts';
import { adapt, readIngredients } from '../../pipelines/adaptation/recipe.ts';
import { oldCzechSources } from '../../pipelines/models/old-czech/sources.ts';
import { planPipeline } from '../../pipelines/modes/plan.ts';
import { Runner } from '../../pipelines/runner/runner.ts';
import { printTable } from '../bench/measure.ts';
import { corpus } from '../requirements.ts';

const POSITIONS =
  'POS,SubPOS,gender,number,case,possessor’s gender,possessor’s number,person,tense,grade,negation,voice';
const CLASSES = { all: '', nouns: 'N', adjectives: 'A', verbs: 'V' };

// The paper's tables 3 to 8. Pairs are full tag / SubPOS, and recall / tags a word, in the order of CLASSES.
const PAPER = {
  Translation: {
    classes: ['70.6 / 88.9', '63.1 / 99.3', '60.3 / 93.7', '47.8 / 62.2'],
    positions: [91.5, 88.9, 87.4, 91.0, 82.6, 99.5, 99.5, 93.2, 94.4, 98.0, 94.4, 95.9],
  },
  Even: { classes: ['67.7 / 87.0', '44.3 / 88.6', '50.8 / 87.3', '74.4 / 78.9'] },
  TranslEven: {
    classes: ['74.1 / 90.6', '57.0 / 91.3', '60.3 / 93.7', '80.0 / 86.7'],
    positions: [93.0, 90.6, 89.6, 92.5, 83.6, 99.5, 94.9, 94.9, 95.6, 98.6, 96.1, 96.4],
  },
  unfiltered: ['96.9 / 14.8', '99.9 / 26.1', '96.8 / 26.5', '97.8 / 22.1'],
  filtered: ['91.5 / 5.7', '83.9 / 10.1', '96.8 / 8.8', '95.6 / 6.2'],
};

const ingredients = readIngredients(oldCzechSources(corpus));
const { grammar, wordList, old } = ingredients;
const { lexicon, paperTaggers } = adapt(ingredients);
const sentences = readTaggedCorpus(corpus('old-czech', 'dev.tsv'));
const gold = sentences.flat();

const mean = (items, value) => items.reduce((sum, item) => sum + Number(value(item)), 0) / items.length;
const agree = (first, second, start = 0, end = 12) => first.slice(start, end) === second.slice(start, end);
const ofClass = (items, prefix) => items.filter(({ tag }) => tag.startsWith(prefix));
const pair = (figures) => figures.map((figure) => figure.toFixed(1)).join(' / ');

/** Recall and tags a word, for each class. Punctuation would flatter both, and is left out. */
function scoreGuesser(levels) {
  const cascade = new Cascade(grammar, { frequentWords: false, endings: true, longestEnding: false, ...levels });
  const words = gold
    .filter(({ tag }) => tag[0] !== 'Z')
    .map((word) => ({ ...word, guesses: cascade.guess(word.form) }));
  return Object.values(CLASSES).map((prefix) => [
    100 * mean(ofClass(words, prefix), ({ tag, guesses }) => guesses.some((guess) => agree(guess.tag, tag))),
    mean(ofClass(words, prefix), ({ guesses }) => guesses.length),
  ]);
}

function scoreTagger(tagged) {
  if (tagged.length !== gold.length) throw new Error(`${gold.length} tokens went in, and ${tagged.length} came out`);
  const words = gold.map(({ tag }, at) => ({ tag, chosen: tagged[at].tag }));
  const accuracy = (some, start, end) => 100 * mean(some, ({ tag, chosen }) => agree(tag, chosen, start, end));
  return {
    classes: Object.values(CLASSES).map((prefix) => [12, 2].map((end) => accuracy(ofClass(words, prefix), 0, end))),
    positions: POSITIONS.split(',').map((_, at) => accuracy(words, at, at + 1)),
  };
}

async function runShipped() {
  const bare = sentences.map((sentence) => ({ tokens: sentence.map(({ form }) => ({ form })) }));
  const runner = await Runner.load(planPipeline('old-czech', { from: 'tokens', to: 'tsv' }));
  return parseCorpus(await runner.run(printCorpus(bare, 'tokens')), 'tsv').flatMap(({ tokens }) => tokens);
}

console.log(`Scored on old-czech/dev.tsv: ${gold.length} tokens, positions 1–12. The paper's figures are in parentheses.
They are not comparable: its test set is another, it had seven to ten times our data, and our labels are model-labelled.\n`);

const unfiltered = { wordList, frequentWords: true };
const levels = [
  ['paradigms alone', {}],
  ['+ modern word list', { wordList }],
  ['+ frequent words', unfiltered, PAPER.unfiltered],
  ['+ lexicon', { ...unfiltered, lexicon }],
  ['+ longest ending', { ...unfiltered, lexicon, longestEnding: true }, PAPER.filtered],
].map(([name, settings, paper]) => ({ name, paper, scores: scoreGuesser(settings) }));
const beside = (ours, theirs) => (theirs === undefined ? ours : `${ours} (${theirs})`);
printTable(
  ['guesser: recall / tags a word', ...Object.keys(CLASSES)],
  levels.map(({ name, paper, scores }) => [name, ...scores.map((figures, at) => beside(pair(figures), paper?.[at]))]),
);

const taggers = Object.entries(paperTaggers).map(([name, tagger]) => ({
  name,
  ...scoreTagger(sentences.flatMap((sentence) => tagger(sentence.map(({ form }) => form)))),
}));
const shipped = { name: 'old-czech', ...scoreTagger(await runShipped()) };
printTable(
  ['tagger: full tag / SubPOS', ...Object.keys(CLASSES)],
  [...taggers, shipped].map(({ name, classes }) => [
    name,
    ...classes.map((figures, at) => beside(pair(figures), PAPER[name]?.classes[at])),
  ]),
);
printTable(
  ['position', ...taggers.map(({ name }) => name), shipped.name],
  POSITIONS.split(',').map((position, at) => [
    position,
    ...[...taggers, shipped].map(({ name, positions }) =>
      beside(positions[at].toFixed(1), PAPER[name]?.positions?.[at].toFixed(1)),
    ),
  ]),
);

const counts = new Map();
for (const form of old.flat().map(bareForm)) if (/\p{L}/u.test(form)) counts.set(form, (counts.get(form) ?? 0) + 1);
const commonest = [...counts].sort((first, second) => second[1] - first[1]);
// Words that tie for the last place may be listed or not.
const unlisted = commonest.filter(([form, count]) => count > commonest[249][1] && !grammar.frequentWords.has(form));

const [full, subPos] = shipped.classes[0];
const [recall, ambiguity] = levels.at(-1).scores[0];
const lead = full - Math.max(...taggers.map(({ classes }) => classes[0][0]));
// Each floor is a little under what is reached, and above its target.
const checks = [
  ['old-czech, full tag', full, 'at least 76', full >= 87],
  ['old-czech, SubPOS', subPos, 'at least 90.6', subPos >= 95],
  ['its lead over the best tagger of the paper’s three', lead, 'above 0', lead > 0],
  ['guesser, recall', recall, 'at least 92', recall >= 96],
  ['guesser, tags a word', ambiguity, 'at most 6', ambiguity <= 3],
  ['of the 250 most frequent words, not in frequent.txt', unlisted.length, '0', unlisted.length === 0],
];
printTable(
  ['check', 'figure', 'target', 'result'],
  checks.map(([name, figure, target, holds]) => [name, figure.toFixed(1), target, holds ? 'met' : 'REGRESSED']),
);
if (checks.some(([, , , holds]) => !holds)) process.exitCode = 1;
