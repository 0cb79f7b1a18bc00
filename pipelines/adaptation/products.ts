/** What a run of the recipe leaves behind. */

import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { writeFileAtomically } from '../../modules/files/bytes.ts';
import { LEXICON_FILE } from '../../modules/guesser/grammar.ts';
import { type Lexicon, printLexicon } from '../../modules/guesser/lexicon.ts';
import type { Model } from '../../modules/tagging/model.ts';
import { encodeTagger } from '../../modules/tagging/storage.ts';
import { namesPackage } from '../../modules/word-list/word-list.ts';
import { LANGUAGE_FILE, type Sources } from './recipe.ts';

const MODEL_FILE = 'tagger.model';

/** The model has learnt how far to trust this lexicon, so the two belong together. */
export function writeTagger(output: string, lexicon: Lexicon, model: Model): void {
  writeFileAtomically(join(output, MODEL_FILE), encodeTagger(model));
  writeFileAtomically(join(output, LEXICON_FILE), printLexicon(lexicon));
}

/** Writes the pipeline that runs them on raw text, and returns its path. */
export function writeMode(output: string, { folder, wordList }: Sources): string {
  const path = (...parts: string[]): string => `'${resolve(...parts).replaceAll("'", `'\\''`)}'`;
  const language = existsSync(join(folder, LANGUAGE_FILE)) ? ` --language ${path(folder, LANGUAGE_FILE)}` : '';
  const list = wordList === undefined ? '' : ` --word-list ${namesPackage(wordList) ? wordList : path(wordList)}`;
  const commands = [
    `lexpipe-tokeniser${language}`,
    `lexpipe-guesser${list} --lexicon ${path(output, LEXICON_FILE)} ${path(folder)}`,
    `lexpipe-tagger ${path(output, MODEL_FILE)}`,
  ];
  const file = join(output, 'tagger.mode');
  writeFileAtomically(file, `# from: text\n# to: stream\n${commands.join(' |\n')}\n`);
  return file;
}
