/**
 * Cuts the text of a stream into bare units, by the settings of a language.
 *
 *     Dr. Li didn't pay 3.50.  →  ^Dr.$ ^Li$ ^did$^n't$ ^pay$ ^3.50$^.$
 */

import { sentenceStage } from '../corpus/stages.ts';
import { ANY_LANGUAGE, loadLanguage } from '../language/settings.ts';
import { fuse } from '../stream/fuse.ts';
import type { StageDefinition } from '../stream/stage.ts';
import { phrasesOf } from '../tokenising/index.ts';
import { tokeniserStage } from '../tokenising/tokeniser.ts';

interface Options {
  readonly language: string;
  readonly phrases?: boolean;
}

export default {
  files: () => [],
  configure: (command) => {
    command
      .option('-l, --language <language>', 'a built-in language or a settings file', ANY_LANGUAGE)
      .option('--phrases', 'write no stream, but a phrase a line and an empty line after each sentence');
  },
  load: (_, options) => {
    const language = loadLanguage(options.language);
    if (!options.phrases) return tokeniserStage(language);
    const phraseWriter = sentenceStage(() => ({
      write: ({ tokens }) => {
        const forms = tokens.map(({ form }) => form);
        const lines = phrasesOf(forms, language).map((phrase) => `${phrase.join(' ')}\n`);
        return `${lines.join('')}\n`;
      },
    }));
    return fuse('tokeniser', [tokeniserStage(language), phraseWriter]);
  },
} satisfies StageDefinition<Options>;
