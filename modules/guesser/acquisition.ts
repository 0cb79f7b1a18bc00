/**
 * Acquires a lexicon from plain text.
 *
 * Each distinct word shares one vote among the lexemes (a paradigm with a stem) that could have made it. A lexeme's
 * claim is the votes that it has from *other* words, plus what speaks for it beforehand: being listed, or having a modern
 * cognate. That is multiplied by how usual the ending is in the paradigm. Votes and endings are estimated in turn, so
 * that the lexeme which explains the most forms draws them all.
 */

import { bareForm, isCapitalised } from '../rewriting/bare-form.ts';
import { MAX_WORD_LENGTH, rewriteWord } from '../rewriting/rewrite.ts';
import { capitalise, type WordList } from '../word-list/word-list.ts';
import { Cognates } from './cognates.ts';
import { affixWeight, evenShares } from './evidence.ts';
import type { Grammar } from './grammar.ts';
import type { Lexicon, ParadigmUse } from './lexicon.ts';
import type { Ending, Paradigm } from './morphology.ts';
import { type Segmentation, Segmenter, tagOf } from './segmenter.ts';

const ROUNDS = 12;

// What speaks for a lexeme beforehand, in votes.
const LISTED = 5;
const COGNATE = 1;
const UNHEARD_OF = 0.002;
/** A word that is always written with a capital is this much likelier to decline as names do. */
const NAME_BONUS = 30;
/** Votes for a lexeme with nothing else to show count for less: any two words that share a stem would make one. */
const UNCONFIRMED_DISCOUNT = 0.1;

/** The votes that a lexeme needs to be kept, with and without other support. */
const MIN_VOTES = { supported: 0.1, alone: 1.3 };
/** How many votes the paradigm file's own idea of its endings is worth. */
const ENDING_PRIOR = 30;

interface Lexeme {
  readonly paradigm: Paradigm;
  readonly stem: string;
  support: number;
  votes: number;
  tokens: number;
  tokensAsName: number;
}

/** An ending of one paradigm. */
interface Cell {
  readonly prior: number;
  probability: number;
  votes: number;
}

interface Claim {
  readonly lexeme: Lexeme;
  readonly cell: Cell;
  readonly weight: number;
  share: number;
}

interface Word {
  tokens: number;
  isName: boolean;
  claims: Claim[];
}

export function acquireLexicon(tokens: Iterable<string>, grammar: Grammar, wordList?: WordList): Lexicon {
  const words = countWords(tokens);
  const { lexemes, cells } = stakeClaims(words, grammar, wordList);
  for (let round = 0; round < ROUNDS; round++) {
    for (const word of words.values()) vote(word);
    for (const byEnding of cells.values()) estimateEndings([...byEnding.values()]);
  }
  for (const { tokens, isName, claims } of words.values()) {
    for (const { lexeme, share } of claims) {
      lexeme.tokens += share * tokens;
      if (isName) lexeme.tokensAsName += share * tokens;
    }
  }
  const lexicon = new Map<Paradigm, ParadigmUse>();
  for (const [paradigm, byEnding] of cells) {
    const shares = Array.from(byEnding, ([ending, { probability }]) => [ending, rounded(probability)] as const);
    lexicon.set(paradigm, { stems: new Map(), endings: new Map(shares) });
  }
  for (const { paradigm, stem, support, votes, tokens, tokensAsName } of lexemes) {
    if (votes < (support > 0 ? MIN_VOTES.supported : MIN_VOTES.alone)) continue;
    const isName = paradigm.hasNames && tokensAsName > 0.9 * tokens;
    lexicon.get(paradigm)?.stems.set(isName ? capitalise(stem) : stem, rounded(tokens));
  }
  return lexicon;
}

function rounded(value: number): number {
  return Number(value.toPrecision(2));
}

/** A name is a word that has a capital inside a sentence, and never lacks one. */
function countWords(tokens: Iterable<string>): Map<string, Word> {
  const words = new Map<string, Word>();
  const seenSmall = new Set<string>();
  let previous = '';
  for (const token of tokens) {
    const form = bareForm(token);
    if (/\p{L}/u.test(form) && form.length <= MAX_WORD_LENGTH) {
      const word = words.get(form) ?? { tokens: 0, isName: false, claims: [] };
      words.set(form, word);
      word.tokens++;
      if (!isCapitalised(token)) seenSmall.add(form);
      word.isName = !seenSmall.has(form) && (word.isName || /[\p{L},]/u.test(previous));
    }
    previous = token;
  }
  return words;
}

function stakeClaims(words: Map<string, Word>, grammar: Grammar, wordList?: WordList) {
  const segmenter = new Segmenter(grammar.morphology);
  const cognates = wordList && new Cognates(wordList, grammar.modernizing);
  const lexemes = new Map<string, Lexeme>();
  const cells = new Map(grammar.morphology.paradigms.map((paradigm) => [paradigm, cellsOf(paradigm)]));

  const lexemeOf = ({ paradigm, stem }: Segmentation, isName: boolean): Lexeme => {
    const key = `${paradigm.name} ${stem}`;
    let lexeme = lexemes.get(key);
    if (lexeme === undefined) {
      const support = paradigm.listedStems.has(stem)
        ? LISTED
        : COGNATE * (cognates?.support(paradigm, stem, false) ?? 0);
      lexeme = { paradigm, stem, support, votes: 0, tokens: 0, tokensAsName: 0 };
      lexemes.set(key, lexeme);
    }
    if (isName) lexeme.support = Math.max(lexeme.support, COGNATE * (cognates?.support(paradigm, stem, true) ?? 0));
    return lexeme;
  };

  for (const [form, word] of words) {
    for (const { form: spelling } of rewriteWord(grammar.spelling, form)) {
      // A frequent word votes only for lexemes that agree with the list.
      const listed = grammar.frequentWords.get(form) ?? grammar.frequentWords.get(spelling);
      for (const segmentation of segmenter.segment(spelling)) {
        const { paradigm, ending, slots, prefix } = segmentation;
        const cell = cells.get(paradigm)?.get(ending);
        const isAgreed = listed?.some(({ tag }) => slots.some((slot) => tagOf(slot, prefix) === tag)) ?? true;
        if (cell === undefined || !isAgreed) continue;
        const weight = affixWeight(segmentation) * (word.isName && paradigm.hasNames ? NAME_BONUS : 1);
        word.claims.push({ lexeme: lexemeOf(segmentation, word.isName), cell, weight, share: 0 });
      }
    }
  }
  return { lexemes: [...lexemes.values()], cells };
}

function cellsOf(paradigm: Paradigm): Map<Ending, Cell> {
  return new Map(
    Array.from(evenShares(paradigm), ([ending, prior]) => [ending, { prior, probability: prior, votes: 0 }]),
  );
}

/** Takes the word's vote back, and shares it out anew. */
function vote({ claims }: Word): void {
  const count = (sign: number): void => {
    for (const { lexeme, cell, share } of claims) {
      lexeme.votes += sign * share;
      cell.votes += sign * share;
    }
  };
  count(-1);
  let total = 0;
  for (const claim of claims) {
    const { support, votes } = claim.lexeme;
    const standing = UNHEARD_OF + support + Math.max(0, votes) * Math.min(1, UNCONFIRMED_DISCOUNT + support);
    claim.share = standing * claim.cell.probability * claim.weight;
    total += claim.share;
  }
  for (const claim of claims) claim.share /= total;
  count(1);
}

function estimateEndings(cells: Cell[]): void {
  const total = cells.reduce((sum, { votes }) => sum + votes, ENDING_PRIOR);
  for (const cell of cells) cell.probability = (cell.votes + ENDING_PRIOR * cell.prior) / total;
}
