/** What tokenising and tagging need to know of a language. It is a text file of `key = words` lines: see docs/languages.md. */

import { excerpt, LexpipeError } from '../diagnostics/error.ts';
import { readText } from '../files/text.ts';
import { shippedOrOwn } from './shipped.ts';

/** ISO 639's code for an undetermined language. */
export const ANY_LANGUAGE = 'und';
const LANGUAGES = { folder: 'languages', extension: '.language', kind: 'language' };

interface Key {
  /** What each of its words must look like, and that in plain words. */
  readonly pattern: RegExp;
  readonly expected: string;
  /** It takes one word; any other key gathers the words of all its lines. */
  readonly single?: boolean;
}

const WORDS: Key = { pattern: /./, expected: 'a word' };
const MARKS: Key = { pattern: /^.$/u, expected: 'one character' };
const ABBREVIATIONS: Key = { pattern: /^\p{L}.*\.$/u, expected: 'a word that ends in a period' };

function oneOf(...choices: string[]): Key {
  return { pattern: new RegExp(`^(${choices.join('|')})$`), expected: choices.join(' or '), single: true };
}

const KEYS = {
  joiners: oneOf('keep', 'drop'),
  equivalents: { pattern: /^.=.$/u, expected: 'two characters with = between them' },
  'sentence-ends': MARKS,
  'phrase-ends': MARKS,
  'lower-case-openings': oneOf('yes', 'no'),
  abbreviations: ABBREVIATIONS,
  'final-abbreviations': ABBREVIATIONS,
  'abbreviation-periods': oneOf('attached', 'separate'),
  'one-letter-words': MARKS,
  hyphens: oneOf('keep', 'split'),
  'hyphenated-prefixes': WORDS,
  clitics: WORDS,
  contractions: { pattern: /^[^+]+\+[^+]+$/, expected: 'two parts with + between them' },
  'word-final-marks': MARKS,
  'editorial-brackets': { pattern: /^..$/u, expected: 'an opening and a closing bracket' },
  script: { pattern: /^[A-Z][A-Za-z_]+$/, expected: 'the Unicode name of a script, such as Latin', single: true },
  'digit-tags': WORDS,
  'foreign-tags': WORDS,
  'punctuation-tags': WORDS,
  'closed-classes': WORDS,
  'closed-words': WORDS,
  positions: WORDS,
} satisfies Record<string, Key>;

/** The words of each key; none for a key that the file leaves out. */
export type Language = Readonly<Record<keyof typeof KEYS, readonly string[]>>;

export function parseLanguage(text: string, file: string): Language {
  const settings = Object.fromEntries(Object.keys(KEYS).map((name) => [name, [] as string[]]));
  text.split('\n').forEach((content, index) => {
    const fail = (cause: string): never => {
      throw new LexpipeError(cause, { file, line: index + 1 });
    };
    const line = content.trim().normalize();
    if (line === '' || line.startsWith('#')) return;
    const [, written, value] =
      /^([^\s=]+)\s*=(.*)$/s.exec(line) ?? fail(`expected "key = words", not ${excerpt(line)}`);
    const name = written.toLowerCase();
    if (!Object.hasOwn(KEYS, name))
      fail(`there is no key ${excerpt(name)}; choose from ${Object.keys(KEYS).join(', ')}`);
    const key: Key = KEYS[name as keyof Language];
    for (const word of value.match(/\S+/g) ?? []) {
      if (!key.pattern.test(word) || (name === 'script' && !isScript(word))) {
        fail(`${name} takes ${key.expected}, not ${excerpt(word)}`);
      }
      if (name === 'closed-words' && settings[name].length === 0 && !word.endsWith(':')) {
        fail(`closed-words starts with a tag and a colon, such as "PRON:", not ${excerpt(word)}`);
      }
      if (settings[name].push(word) > 1 && key.single) fail(`${name} takes one value, and already has one`);
    }
  });
  return settings as unknown as Language;
}

/** Text that `parseLanguage` reads as the same settings. A model keeps its language in this form. */
export function printLanguage(language: Language): string {
  const used = Object.entries(language).filter(([, words]) => words.length > 0);
  return used.map(([name, words]) => `${name} = ${words.join(' ')}\n`).join('');
}

/** Reads the settings of a built-in language, given its code, or those in a file. */
export function loadLanguage(codeOrFile = ANY_LANGUAGE): Language {
  const file = shippedOrOwn(LANGUAGES, codeOrFile);
  return parseLanguage(readText(file), file);
}

function isScript(name: string): boolean {
  try {
    return Boolean(new RegExp(`\\p{Script=${name}}`, 'u'));
  } catch {
    return false;
  }
}
