import { capitalise, type WordList } from '../word-list/word-list.ts';
import { bareForm, dressLike, isCapitalised } from './bare-form.ts';
import { type Candidate, MAX_WORD_LENGTH, rewriteWord } from './rewrite.ts';
import type { Rule, RuleSet } from './rule-file.ts';

export interface Rewriting {
  /** With the capitals and the editors' brackets of the original. */
  readonly form: string;
  /** The rules that fired, each with the bare form that it left. */
  readonly steps: readonly { readonly rule: Rule; readonly form: string }[];
  /** The cheaper candidates that the word list does not have. */
  readonly rejected: readonly string[];
}

/** Rewrites one token: to the cheapest candidate that the word list has, or else to the cheapest of all. */
export function rewriteToken(token: string, rules: RuleSet, wordList?: WordList, tag?: string): Rewriting {
  const word = bareForm(token);
  if (token.length > 2 * MAX_WORD_LENGTH || word.length > MAX_WORD_LENGTH || !/\p{L}/u.test(word)) {
    return { form: token, steps: [], rejected: [] };
  }
  const candidates = rewriteWord(rules, word, tag);
  const isListed = ({ form }: Candidate): boolean =>
    wordList === undefined || wordList.has(form) || (isCapitalised(token) && wordList.has(capitalise(form)));
  const chosen = candidates.length === 1 ? 0 : Math.max(0, candidates.findIndex(isListed));
  return {
    form: dressLike(token, candidates[chosen].form),
    steps: history(candidates[chosen]),
    rejected: candidates.slice(0, chosen).map(({ form }) => form),
  };
}

function history(last: Candidate): Rewriting['steps'] {
  const steps = [];
  for (let candidate = last; candidate.step; candidate = candidate.step.before) {
    steps.push({ rule: candidate.step.rule, form: candidate.form });
  }
  return steps.reverse();
}
