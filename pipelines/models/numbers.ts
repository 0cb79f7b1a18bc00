/** Rebuilds data/numbers/rus.model from the literature in russian/train and the phrases that ship. */

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../modules/files/folders.ts';
import { readText } from '../../modules/files/text.ts';
import { learnEndings } from '../../modules/numbers/agreement/morphology-training.ts';
import type { Example } from '../../modules/numbers/corpus/example.ts';
import { mineFiles, readSeeds } from '../../modules/numbers/corpus/files.ts';
import { SHIPPED_MODEL, saveModel } from '../../modules/numbers/model.ts';
import { fold } from '../../modules/numbers/text/tokens.ts';
import { trainAgreementModel } from '../../modules/numbers/training.ts';
import { corpusPath } from './corpora/path.ts';
import { classifyWords } from './numbers/word-classes.ts';

/** The phrases are few, but they are all that shows the model the usage of today. */
const PHRASE_REPEATS = 8;

const [output = SHIPPED_MODEL] = process.argv.slice(2);
const folder = corpusPath('russian/train');
const literature = readdirSync(folder)
  .sort()
  .map((name) => join(folder, name));
const phrases = packagePath('data', 'numbers', 'rus.phrases');

const vocabulary = new Set<string>();
for (const file of [...literature, phrases]) {
  for (const [word] of fold(readText(file)).matchAll(/[а-я]+(?:-[а-я]+)*/g)) vocabulary.add(word);
}
const endings = learnEndings(await classifyWords(vocabulary));

const seeds = readSeeds('rus');
const examples: Example[] = [];
for await (const example of mineFiles([...literature, ...Array(PHRASE_REPEATS).fill(phrases)], seeds))
  examples.push(example);
saveModel(output, trainAgreementModel(examples, seeds, endings));
console.log(`${output}: ${examples.length} examples, ${endings.letters.length} word endings`);
