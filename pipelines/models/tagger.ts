/** Rebuilds the models of eng-tagger, ces-tagger and sin-tagger. The same corpora always give the same files. */

import { shippedPath } from '../../modules/language/shipped.ts';
import { SHIPPED_MODELS } from '../../modules/tagger/models.ts';
import { main } from '../cli/main.ts';
import { corpusPath } from './corpora/path.ts';

const RECIPES = [
  { language: 'eng', tags: 'xpos', corpus: 'english/train.conllu.gz' },
  { language: 'ces', tags: 'xpos', corpus: 'czech/train.conllu.gz' },
  { language: 'sin', tags: 'upos', corpus: 'sinhala/stb.conllu' },
];

for (const { language, tags, corpus } of RECIPES) {
  const model = shippedPath(SHIPPED_MODELS, language);
  await main(['tagger', 'train', '--language', language, '--tags', tags, '-o', model, corpusPath(corpus)]);
  if (process.exitCode) break;
  console.log(model);
}
