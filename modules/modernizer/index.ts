/**
 * Rewrites words by the ordered rules of a file, to modernize an old text or to age a modern corpus. The original goes
 * along in a word-bound blank, so that `--revert` can put it back after later stages have done their work.
 *
 *     ^Kóň$ ^jest$  →  [[was:Kóň]]^Kůň$ ^jest$
 */

import { Option } from 'commander';
import { readRules } from '../rewriting/rule-file.ts';
import type { StageDefinition } from '../stream/stage.ts';
import { openWordList } from '../word-list/word-list.ts';
import { rewriteText } from './running-text.ts';
import { revertUnits, rewriteUnits } from './units.ts';

interface Options {
  readonly wordList?: string;
  readonly text?: boolean;
  readonly explain?: boolean;
  readonly revert?: boolean;
}

export default {
  files: ({ revert }) => (revert ? [] : ['RULES']),
  configure: (command) => {
    command
      .option('--word-list <LIST>', 'choose the candidate that is in this list, Hunspell .dic or dictionary-* package')
      .option('--text', 'read running text instead of units, and keep no originals')
      .option('--explain', 'print the rules that fired on each word, instead of the stream')
      .addOption(new Option('--revert', 'put the original forms back').conflicts(['wordList', 'text', 'explain']));
  },
  load: ([file], options) => {
    if (options.revert) return revertUnits;
    const rules = readRules(file);
    const wordList = options.wordList === undefined ? undefined : openWordList(options.wordList);
    return (options.text ? rewriteText : rewriteUnits)(rules, wordList, options.explain ?? false);
  },
} satisfies StageDefinition<Options>;
