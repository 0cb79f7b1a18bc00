import { bareForm, isCapitalised } from '../rewriting/bare-form.ts';
import { MAX_WORD_LENGTH, rewriteWord } from '../rewriting/rewrite.ts';
import { capitalise, type WordList } from '../word-list/word-list.ts';
import { Cognates } from './cognates.ts';
import { affixWeight, evenShares, rarityWeight } from './evidence.ts';
import type { Grammar } from './grammar.ts';
import type { Lexicon } from './lexicon.ts';
import { attach, type Ending, type Paradigm, type TokenKind } from './morphology.ts';
import { type Segmentation, Segmenter, tagOf } from './segmenter.ts';

export type Level = 'token' | 'frequent words' | 'lexicon' | 'modern word list' | 'endings';

export interface Guess {
  readonly lemma: string;
  readonly tag: string;
  /** Only its ratio to the word's other guesses means anything. */
  readonly weight: number;
  readonly level: Level;
  readonly paradigm?: string;
  readonly hasClitic?: boolean;
}

/** A level that is absent or false is skipped. */
export interface Levels {
  readonly frequentWords: boolean;
  readonly lexicon?: Lexicon;
  readonly wordList?: WordList;
  readonly endings: boolean;
  readonly longestEnding: boolean;
}

// A guess weighs as often as its form is expected: the lexeme's frequency times the ending's share.
// These stand in for the frequencies that the lexicon lacks.
const LISTED_STEM = 5;
const FREQUENT_HOST = 0.3;
const COGNATE = 0.5;
const BARE_GUESS = 0.00002;
const FEW_STEMS = 20;
const NAME_BONUS = 5;

/** In capitals, and with the medieval IIII. */
const ROMAN_NUMERAL = /^M*(?:CM|CD|D?C{0,4})(?:XC|XL|L?X{0,4})(?:IX|IV|V?I{0,4})$/;

/** A guess this good ends the cascade after the lexicon, and after the modern word list. */
const ENOUGH = { lexicon: 0.1, wordList: 0.008 };
/** Guesses this much weaker than the best are dropped. */
const MIN_RATIO = 0.01;

/**
 * The analyser of Hana, Feldman and Aharodnik: sure levels first, and a guessing one only if they leave doubt.
 * It has no memory and no context: a token's guesses depend on the token alone.
 */
export class Cascade {
  private readonly grammar: Grammar;
  private readonly levels: Levels;
  private readonly segmenter: Segmenter;
  private readonly cognates: Cognates | undefined;
  private readonly evenShares: ReadonlyMap<Paradigm, ReadonlyMap<Ending, number>>;

  constructor(grammar: Grammar, levels: Levels) {
    this.grammar = grammar;
    this.levels = levels;
    this.segmenter = new Segmenter(grammar.morphology);
    this.cognates = levels.wordList && new Cognates(levels.wordList, grammar.modernizing);
    this.evenShares = new Map(grammar.morphology.paradigms.map((paradigm) => [paradigm, evenShares(paradigm)]));
  }

  /** The likeliest first; none if no level can say anything. */
  guess(token: string): Guess[] {
    const word = bareForm(token);
    if (!/\p{L}/u.test(word)) return this.asToken(token, /\p{N}/u.test(word) ? 'digits' : 'punctuation');
    if (word.length > MAX_WORD_LENGTH) return this.asUnknown(token);
    const spellings = rewriteWord(this.grammar.spelling, word).map(({ form }) => form);
    const listed = this.fromList([word, ...spellings], false);
    if (listed.length > 0) return best(listed);
    if (ROMAN_NUMERAL.test(token) && this.grammar.morphology.tokenTags.roman) return this.asToken(token, 'roman');

    const capitalised = isCapitalised(token);
    const segmentations = this.segmenter.segment(...spellings);
    const hosts = spellings.flatMap((spelling) => this.segmenter.hostsOf(spelling));
    const guesses = [...this.fromList(hosts, true), ...this.fromLexicon(segmentations, capitalised)];
    const isInDoubt = (enough: number): boolean => guesses.every(({ weight }) => weight < enough);
    if (isInDoubt(ENOUGH.lexicon)) guesses.push(...this.fromCognates(segmentations, capitalised, guesses));
    if (isInDoubt(ENOUGH.wordList)) guesses.push(...this.fromEndings(segmentations, capitalised));
    return guesses.length > 0 ? best(guesses) : this.asUnknown(token);
  }

  private asUnknown(token: string): Guess[] {
    return this.levels.endings ? this.asToken(token, 'unknown') : [];
  }

  private asToken(token: string, kind: TokenKind): Guess[] {
    const tag = this.grammar.morphology.tokenTags[kind];
    return tag === undefined ? [] : [{ lemma: token.normalize('NFC'), tag, weight: 1, level: 'token' }];
  }

  private fromList(forms: string[], hasClitic: boolean): Guess[] {
    if (!this.levels.frequentWords) return [];
    const readings = forms.map((form) => this.grammar.frequentWords.get(form)).find(Boolean) ?? [];
    return readings.map((reading) => ({
      lemma: reading.lemma,
      tag: reading.tag,
      weight: (hasClitic ? FREQUENT_HOST : 1) * rarityWeight(reading),
      level: 'frequent words',
      hasClitic,
    }));
  }

  /** The stems that the paradigm file lists count here too, even with no acquired lexicon. */
  private fromLexicon(segmentations: Segmentation[], capitalised: boolean): Guess[] {
    const guesses: Guess[] = [];
    for (const segmentation of segmentations) {
      const { paradigm, stem } = segmentation;
      const stems = this.levels.lexicon?.get(paradigm)?.stems;
      const asName = (paradigm.hasNames && stems?.get(capitalise(stem))) || 0;
      const common = (stems?.get(stem) ?? 0) + (paradigm.listedStems.has(stem) ? LISTED_STEM : 0);
      const frequency = common + asName * (capitalised ? 1 : 1 / NAME_BONUS);
      if (frequency > 0) guesses.push(...this.expand(segmentation, frequency, 'lexicon', asName > 0));
    }
    return guesses;
  }

  /** Looking a stem up is the slowest step, and is spared where even a cognate could not rival the known guesses. */
  private fromCognates(segmentations: Segmentation[], capitalised: boolean, known: Guess[]): Guess[] {
    const { cognates } = this;
    if (cognates === undefined) return [];
    const [rival] = best(known);
    const guesses: Guess[] = [];
    for (const segmentation of segmentations) {
      const { paradigm, stem, hasClitic } = segmentation;
      const weight = COGNATE * this.shareOf(segmentation);
      if (rival !== undefined && weight < rival.weight && !isCredible({ weight, hasClitic }, rival)) continue;
      const common = cognates.support(paradigm, stem, false);
      const asName = capitalised ? cognates.support(paradigm, stem, true) : 0;
      const frequency = COGNATE * Math.max(common, asName);
      if (frequency > 0) guesses.push(...this.expand(segmentation, frequency, 'modern word list', asName > common));
    }
    return guesses;
  }

  private fromEndings(segmentations: Segmentation[], capitalised: boolean): Guess[] {
    if (!this.levels.endings) return [];
    // A rare ending, or one before a clitic, is too often an accident to rule the shorter ones out.
    const telling = segmentations.filter(
      ({ paradigm, slots, hasClitic }) =>
        paradigm.stemEnds.length > 0 && !hasClitic && slots.some((slot) => !slot.isRare),
    );
    const longest = this.levels.longestEnding ? Math.max(0, ...telling.map(({ ending }) => ending.text.length)) : 0;
    return segmentations.flatMap((segmentation) => {
      const isName = capitalised && segmentation.paradigm.hasNames;
      if (!isName && segmentation.ending.text.length < longest) return [];
      // A paradigm that has many stems is likely to get more.
      const stemCount = this.levels.lexicon?.get(segmentation.paradigm)?.stems.size ?? 0;
      const frequency = BARE_GUESS * (stemCount + FEW_STEMS) * (isName ? NAME_BONUS : 1);
      return this.expand(segmentation, frequency, 'endings', isName);
    });
  }

  /** What share of its lexeme's occurrences a form is expected to have. */
  private shareOf(segmentation: Segmentation): number {
    const { paradigm, ending } = segmentation;
    const acquired = this.levels.lexicon?.get(paradigm)?.endings.get(ending);
    return (acquired ?? this.evenShares.get(paradigm)?.get(ending) ?? 0) * affixWeight(segmentation);
  }

  /** The guesses of one segmentation, given how often its lexeme is thought to occur. */
  private expand(segmentation: Segmentation, frequency: number, level: Level, isName: boolean): Guess[] {
    const { paradigm, stem, slots, prefix, hasClitic } = segmentation;
    const weight = frequency * this.shareOf(segmentation);
    // The share already says that an ending is rare, if it is so in all its slots.
    const isAlwaysRare = slots.every((slot) => slot.isRare);
    return slots.map((slot) => ({
      lemma: attach(isName ? capitalise(stem) : stem, slot.lemma),
      tag: tagOf(slot, prefix),
      weight: isAlwaysRare ? weight : weight * rarityWeight(slot),
      level,
      paradigm: paradigm.name,
      hasClitic,
    }));
  }
}

/** A clitic is believed only if nothing explains the word better. */
function isCredible({ weight, hasClitic }: Pick<Guess, 'weight' | 'hasClitic'>, likeliest: Guess): boolean {
  return weight >= likeliest.weight * MIN_RATIO && (!hasClitic || likeliest.hasClitic === true);
}

/** Each credible tag once, with its likeliest lemma. */
function best(guesses: Guess[]): Guess[] {
  guesses.sort((first, second) => second.weight - first.weight);
  const tags = new Set<string>();
  return guesses.filter((guess) => isCredible(guess, guesses[0]) && !tags.has(guess.tag) && tags.add(guess.tag));
}
