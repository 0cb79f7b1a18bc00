/** What the guesser knows of a language is a folder of text files with fixed names. */

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../files/text.ts';
import { parseRules, type RuleSet, readRules } from '../rewriting/rule-file.ts';
import { type FrequentWords, parseFrequentWords } from './frequent-words.ts';
import { type Lexicon, parseLexicon } from './lexicon.ts';
import type { Morphology } from './morphology.ts';
import { readParadigms } from './paradigm-file.ts';

export const LEXICON_FILE = 'lexicon.tsv';

export interface Grammar {
  readonly morphology: Morphology;
  readonly frequentWords: FrequentWords;
  /** From the spellings of the texts to that of the paradigms. */
  readonly spelling: RuleSet;
  readonly modernizing: RuleSet;
}

/** Only the paradigms must be there. */
export function readGrammar(folder: string): Grammar {
  const morphology = readParadigms(join(folder, 'main.paradigms'));
  const list = join(folder, 'frequent.txt');
  return {
    morphology,
    frequentWords: existsSync(list) ? parseFrequentWords(readText(list), list, morphology.pad) : new Map(),
    spelling: readRulesIfAny(join(folder, 'spelling.rules')),
    modernizing: readRulesIfAny(join(folder, 'modernize.rules')),
  };
}

export function readLexicon(file: string, { morphology }: Grammar): Lexicon {
  return parseLexicon(readText(file), file, morphology.paradigms);
}

export function readRulesIfAny(file: string): RuleSet {
  return existsSync(file) ? readRules(file) : parseRules('', file);
}
