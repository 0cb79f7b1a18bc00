import { packagePath } from '../../../modules/files/folders.ts';
import type { Sources } from '../../adaptation/recipe.ts';

/** What the `old-czech` pipeline is built from. `corpus` finds a file in the corpora's folder. */
export function oldCzechSources(corpus: (path: string) => string): Required<Sources> {
  return {
    folder: packagePath('data', 'old-czech'),
    modern: [corpus('czech/train.conllu.gz'), corpus('czech/poetry-19th-century.conllu.gz')],
    old: [corpus('old-czech/plain.txt')],
    wordList: 'dictionary-cs',
    tags: 'xpos',
  };
}
