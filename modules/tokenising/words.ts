import { normaliserOf } from '../language/normaliser.ts';
import type { Language } from '../language/settings.ts';

/** What a token says about the sentence: nothing, that it ends, that it may, or that it goes on despite a period. */
export type Role = 'word' | 'end' | 'possible-end' | 'abbreviation';

export interface Piece {
  readonly form: string;
  readonly role: Role;
}

const LETTER = String.raw`[\p{L}\p{M}\p{N}\p{Cf}]`;
/** Most text is one word, which needs none of the patterns below. */
const PLAIN_WORD = /^[\p{L}\p{M}]+$/u;
const ADDRESSES = [
  String.raw`(?:[a-z]{2,6}://|www\.)[^<>"“”]*[^<>"“”.,;:!?)\]'’]`,
  String.raw`[\p{L}\p{N}][\p{L}\p{N}._%+\-]{0,63}@[\p{L}\p{N}\-]+(?:\.[\p{L}\p{N}\-]+)*`,
  String.raw`[A-Za-z0-9][A-Za-z0-9.\-]{0,63}\.(?:com|org|net|edu|gov)(?!${LETTER})`,
];
/** Decimals, times, dates and telephone numbers, with any ending: 3.14, 12:30, 2nd. */
const NUMBER = String.raw`(?:\p{N}+(?:-\p{N}+){2,}|(?:^\.)?\p{N}+(?:[.,:/]\p{N}+)+|^\.\p{N}+)${LETTER}*`;
const SYMBOLS = [
  '^[:;]-?[()DP]$',
  String.raw`[!?]+|\.+|-+|\*+|=+|_+|~+`,
  String.raw`\p{Regional_Indicator}{2}`,
  String.raw`[^](?:\u200d\p{Extended_Pictographic}|[\p{M}\p{Emoji_Modifier}\p{Cf}])*`,
];

function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

/** A pattern for any of some strings, composed or decomposed, longest first. With no strings it never matches. */
function anyOf(strings: readonly string[]): string {
  const spellings = new Set(strings.flatMap((text) => [text, text.normalize('NFD')]));
  const longestFirst = [...spellings].sort((a, b) => b.length - a.length);
  return `(?:${longestFirst.map(literal).join('|') || '(?!)'})`;
}

/** As written, capitalised and in capitals. */
function inEveryCase(words: readonly string[]): string[] {
  return words.flatMap((word) => [word, word[0].toUpperCase() + word.slice(1), word.toUpperCase()]);
}

function abbreviationPattern(language: Language): string {
  const listed = anyOf(inEveryCase([...language.abbreviations, ...language['final-abbreviations']]));
  const initial = String.raw`(?!${anyOf(language['one-letter-words'])}\.)\p{Lu}\p{M}*\.`;
  const dottedLetters = String.raw`(?:\p{LC}\p{M}*\.){2,}`;
  return String.raw`(?:${dottedLetters}|${listed}|${initial})+(?!\.\.)`;
}

function wordPattern(language: Language): string {
  const brackets = language['editorial-brackets'].map((pair) => [...pair].map(literal));
  const bracketed = `(?:${brackets.map(([open, close]) => `${open}${LETTER}+${close}`).join('|') || '(?!)'})`;
  // Brackets around a whole word are punctuation.
  const stretch = `(?:${bracketed}?${LETTER}(?:${LETTER}|${bracketed})*)`;
  const prefix = `(?:${anyOf(inEveryCase(language['hyphenated-prefixes']))}-)?`;
  const link = language.hyphens[0] === 'split' ? "['’_]" : String.raw`['’_\-‐]`;
  return `${prefix}${stretch}(?:${link}${stretch})*${anyOf(language['word-final-marks'])}?`;
}

/** Cuts text that has no white space into tokens. Together they are exactly the text. */
export class WordSplitter {
  private readonly pattern: RegExp;
  private readonly normalise: (form: string) => string;
  private readonly sentenceEnd: RegExp;
  private readonly clitic: RegExp;
  private readonly contractions: ReadonlyMap<string, number>;
  private readonly finalAbbreviations: ReadonlySet<string>;
  private readonly separatesPeriods: boolean;

  constructor(language: Language) {
    this.normalise = normaliserOf(language);
    const equivalents = language.equivalents.map((pair) => [...pair]);
    const clitics = language.clitics.flatMap((clitic) => [
      clitic,
      ...equivalents.map(([from, , to]) => clitic.replaceAll(to, () => from)),
    ]);
    const loneClitic = `${anyOf(inEveryCase(clitics))}(?!${LETTER})`;
    const others = [NUMBER, loneClitic, wordPattern(language), ...SYMBOLS].join('|');
    this.pattern = new RegExp(`${ADDRESSES.join('|')}|(${abbreviationPattern(language)})|${others}`, 'gu');
    this.clitic = new RegExp(`(?<=${LETTER})${anyOf(inEveryCase(clitics))}$`, 'u');
    const ends = language['sentence-ends'].map(literal).join('|') || String.raw`\p{Sentence_Terminal}|…`;
    this.sentenceEnd = new RegExp(`^(?:${ends})+$`, 'u');
    this.contractions = new Map(language.contractions.map((parts) => [parts.replace('+', ''), parts.indexOf('+')]));
    this.finalAbbreviations = new Set(inEveryCase(language['final-abbreviations']));
    this.separatesPeriods = language['abbreviation-periods'][0] === 'separate';
  }

  split(text: string): Piece[] {
    const pieces: Piece[] = [];
    if (PLAIN_WORD.test(text)) {
      this.addWord(text, pieces);
      return pieces;
    }
    this.pattern.lastIndex = 0;
    for (let match = this.pattern.exec(text); match; match = this.pattern.exec(text)) {
      const [form, abbreviation] = match;
      if (abbreviation) this.addAbbreviation(form, pieces);
      else if (this.sentenceEnd.test(this.normalise(form)))
        pieces.push({ form, role: isEllipsis(form) ? 'possible-end' : 'end' });
      else this.addWord(form, pieces);
    }
    return pieces;
  }

  private addAbbreviation(form: string, pieces: Piece[]): void {
    const role = this.finalAbbreviations.has(this.normalise(form)) ? 'possible-end' : 'abbreviation';
    const parts = this.separatesPeriods ? (form.match(/\.|[^.]+/g) ?? []) : [form];
    parts.forEach((part, index) => {
      pieces.push({ form: part, role: index === parts.length - 1 ? role : 'abbreviation' });
    });
  }

  private addWord(form: string, pieces: Piece[]): void {
    const cut = this.contractions.get(form.toLowerCase()) ?? form.search(this.clitic);
    if (cut > 0) this.addWord(form.slice(0, cut), pieces);
    pieces.push({ form: cut > 0 ? form.slice(cut) : form, role: 'word' });
  }
}

function isEllipsis(form: string): boolean {
  return form.endsWith('..') || form.endsWith('…');
}
