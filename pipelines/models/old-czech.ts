/** Rebuilds the lexicon and the tagger of the `old-czech` pipeline. The same corpora always give the same files. */

import { Model } from '../../modules/tagging/model.ts';
import { writeTagger } from '../adaptation/products.ts';
import { adapt, readIngredients } from '../adaptation/recipe.ts';
import { corpusPath } from './corpora/path.ts';
import { oldCzechSources } from './old-czech/sources.ts';

const sources = oldCzechSources(corpusPath);
const ingredients = readIngredients(sources);
const { lexicon, trainCombined } = adapt(ingredients);
writeTagger(sources.folder, lexicon, new Model(trainCombined(), ingredients.language));
console.log(`${sources.folder}: wrote the lexicon and the tagger`);
