/**
 * Tags an old language with no tagged text of it, after Hana, Feldman and Aharodnik (2011), "A low-budget tagger for
 * Old Czech". All that is particular to a pair of languages is in one folder of text files.
 */

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { BoundedCache } from '../../modules/cache/bounded-cache.ts';
import { readTaggedCorpus } from '../../modules/corpus/read.ts';
import type { TagColumn } from '../../modules/corpus/sentence.ts';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { readText } from '../../modules/files/text.ts';
import { acquireLexicon } from '../../modules/guesser/acquisition.ts';
import { Cascade } from '../../modules/guesser/cascade.ts';
import { type Grammar, readGrammar, readRulesIfAny } from '../../modules/guesser/grammar.ts';
import type { Lexicon } from '../../modules/guesser/lexicon.ts';
import { normaliserOf } from '../../modules/language/normaliser.ts';
import { type Language, loadLanguage } from '../../modules/language/settings.ts';
import type { RuleSet } from '../../modules/rewriting/rule-file.ts';
import { rewriteToken } from '../../modules/rewriting/token.ts';
import { normalised } from '../../modules/tagging/model.ts';
import type { TaggedSentence, Tagger } from '../../modules/tagging/tagger.ts';
import { tokenise } from '../../modules/tokenising/index.ts';
import { openWordList, type WordList } from '../../modules/word-list/word-list.ts';
import { COMBINED_STEPS, trainCombined } from './combined.ts';
import { type Analyser, evenTagger, translEvenTagger } from './even.ts';
import { Notebook } from './notebook.ts';
import type { Sentence, SentenceTagger } from './tagging.ts';
import { age, trainTranslation } from './translation.ts';

export const LANGUAGE_FILE = 'text.language';
export const STEPS = 4 + COMBINED_STEPS;
const CACHED_WORDS = 400_000;

export interface Sources {
  readonly folder: string;
  /** Tagged corpora of the modern language. */
  readonly modern: readonly string[];
  /** Plain texts in the old one. */
  readonly old: readonly string[];
  readonly wordList?: string;
  readonly tags?: TagColumn;
}

export interface Ingredients {
  readonly grammar: Grammar;
  readonly language: Language;
  readonly aging: RuleSet;
  readonly there: RuleSet;
  readonly wordList: WordList | undefined;
  readonly modern: readonly TaggedSentence[];
  readonly old: readonly Sentence[];
}

export interface Adaptation {
  readonly lexicon: Lexicon;
  readonly analyser: Analyser;
  readonly paperTaggers: Readonly<Record<'Translation' | 'Even' | 'TranslEven', SentenceTagger>>;
  /** The slow part, and so not done until it is asked for. */
  trainCombined(): Tagger;
}

/** Reads everything before any work starts, so that a mistake in a file shows at once. */
export function readIngredients({ folder, modern, old, wordList, tags }: Sources): Ingredients {
  const languageFile = join(folder, LANGUAGE_FILE);
  const language = loadLanguage(existsSync(languageFile) ? languageFile : undefined);
  const normalise = normaliserOf(language);
  const readPlain = (file: string): Sentence[] => {
    const sentences = tokenise(readText(file), language);
    if (sentences.length === 0) throw new LexpipeError('the text has no words', { file });
    return sentences.map((sentence) => sentence.map(normalise));
  };
  return {
    grammar: readGrammar(folder),
    language,
    aging: readRulesIfAny(join(folder, 'age.rules')),
    there: readRulesIfAny(join(folder, 'there.rules')),
    wordList: wordList === undefined ? undefined : openWordList(wordList),
    modern: modern.flatMap((file) => normalised(readTaggedCorpus(file, tags), language)),
    old: old.flatMap(readPlain),
  };
}

export function adapt(ingredients: Ingredients, notebook = new Notebook()): Adaptation {
  const { grammar, aging, there, wordList, modern, old } = ingredients;
  const modernForms = new BoundedCache(CACHED_WORDS, (form) => rewriteToken(form, grammar.modernizing, wordList).form);
  const modernize = (form: string): string => modernForms.get(form);

  notebook.begin('aging the modern corpus');
  const aged = age(modern, aging);
  notebook.keepCorpus('aged', aged);

  notebook.begin('modernizing, tagging and reverting the old text');
  const Translation = trainTranslation(aged, old, modernize, notebook);

  notebook.begin('acquiring a lexicon');
  const lexicon = acquireLexicon(old.flat(), grammar, wordList);
  const cascade = new Cascade(grammar, { frequentWords: true, lexicon, wordList, endings: true, longestEnding: true });
  const guesses = new BoundedCache(CACHED_WORDS, (form) => cascade.guess(form));
  const analyser: Analyser = { guess: (form) => guesses.get(form), there };

  notebook.begin('counting the transitions of the Even tagger');
  const Even = evenTagger(aged, analyser);

  return {
    lexicon,
    analyser,
    paperTaggers: { Translation, Even, TranslEven: translEvenTagger(Translation, Even) },
    trainCombined: () => trainCombined(aged, old, analyser, modernize, notebook),
  };
}
