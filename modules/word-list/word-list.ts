import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { LexpipeError } from '../diagnostics/error.ts';
import { packagePath } from '../files/folders.ts';
import { readText } from '../files/text.ts';
import { readHunspell } from './hunspell.ts';

/** The words of a modern language. Case counts: a name is there only with its capital. */
export interface WordList {
  has(word: string): boolean;
  /** Whether the word has an entry of its own, as lemmas do. Much faster than `has`. */
  hasHeadword(word: string): boolean;
}

/** Opens a file with a word on each line, a Hunspell `.dic` beside its `.aff`, or an installed `dictionary-*` package. */
export function openWordList(name: string): WordList {
  const file = namesPackage(name) ? packagedDictionary(name) : name;
  if (file.endsWith('.dic')) return readHunspell(file, file.replace(/dic$/, 'aff'));
  const words = readText(file).normalize('NFC').match(/\S+/g);
  if (words === null) throw new LexpipeError('the word list is empty', { file });
  return wordListOf(words);
}

/** A file of the same name comes first, but a folder does not. */
export function namesPackage(name: string): boolean {
  return /^dictionary-[\w-]+$/.test(name) && !(existsSync(name) && statSync(name).isFile());
}

export function wordListOf(words: Iterable<string>): WordList {
  const set = new Set(words);
  const has = (word: string): boolean => set.has(word);
  return { has, hasHeadword: has };
}

export function capitalise(word: string): string {
  const [first = ''] = word;
  return first.toUpperCase() + word.slice(first.length);
}

function packagedDictionary(name: string): string {
  try {
    const entry = createRequire(import.meta.url).resolve(name, { paths: [process.cwd(), packagePath()] });
    return join(dirname(entry), 'index.dic');
  } catch {
    throw new LexpipeError(`no such file, and no such package is installed: try "npm install ${name}"`, { file: name });
  }
}
