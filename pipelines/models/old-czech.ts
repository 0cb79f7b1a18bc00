/** Rebuilds the lexicon and the tagger of the `old-czech` pipeline. The same corpora always give the same files. */

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { packagePath } from '../../modules/files/folders.ts';
import { Model } from '../../modules/tagging/model.ts';
import { writeTagger } from '../adaptation/products.ts';
import { adapt, readIngredients } from '../adaptation/recipe.ts';
import { oldCzechSources } from './old-czech/sources.ts';

const sources = oldCzechSources((path) => {
  const file = resolve(process.env.LEXPIPE_CORPORA ?? packagePath('..', 'shared', 'data'), path);
  if (existsSync(file)) return file;
  console.error(`${file} is missing. Set LEXPIPE_CORPORA to the folder of the corpora: see docs/checks.md.`);
  process.exit(1);
});
const ingredients = readIngredients(sources);
const { lexicon, trainCombined } = adapt(ingredients);
writeTagger(sources.folder, lexicon, new Model(trainCombined(), ingredients.language));
console.log(`${sources.folder}: wrote the lexicon and the tagger`);
