import type { Rule, RuleSet } from './rule-file.ts';
import { matchesTag, replaceInTag } from './tag-pattern.ts';

/** Choices multiply, so only this many of the cheapest candidates go on from each rule. */
const MAX_CANDIDATES = 32;

/** Anything longer is no word: it is left as it is, and rules that lengthen a word stop here. */
export const MAX_WORD_LENGTH = 100;

/** One way to rewrite a word. Its history is a linked list, from the last rule that fired back to the word itself. */
export interface Candidate {
  readonly form: string;
  /** How far it strays from the preferred outcomes: a rule's second outcome costs 1, its third 2. */
  readonly cost: number;
  readonly step?: { readonly rule: Rule; readonly before: Candidate };
}

/** All that the rules make of a word in small letters, the cheapest first. There is always at least one. */
export function rewriteWord(rules: RuleSet, word: string, tag?: string): Candidate[] {
  const original: Candidate = { form: word, cost: 0 };
  const isInForce = ({ when, except }: Rule): boolean =>
    (except.size === 0 || !except.has(word)) &&
    (when.length === 0 || (tag !== undefined && when.some((pattern) => matchesTag(pattern, tag))));

  const wordRule = rules.words.get(word)?.find(isInForce);
  if (wordRule !== undefined) {
    return (wordRule.outcomes.get(word) ?? []).map((form, cost) => derive(original, wordRule, form, cost));
  }
  let candidates = [original];
  for (const rule of rules.sounds) {
    if (!candidates.some(({ form }) => form.search(rule.sites) >= 0) || !isInForce(rule)) continue;
    const rewritten: Candidate[] = [];
    for (const candidate of candidates) rewritten.push(...applyRule(rule, candidate));
    candidates = cheapest(rewritten);
  }
  return candidates;
}

/** Every tag rule that matches applies, in order. */
export function rewriteTag(rules: RuleSet, tag: string): string {
  return rules.tags.reduce(
    (current, { pattern, replacement }) =>
      matchesTag(pattern, current) ? replaceInTag(current, pattern.length, replacement) : current,
    tag,
  );
}

/** A rule applies at all its sites at once, and chooses an outcome at each on its own. */
function applyRule(rule: Rule, before: Candidate): Candidate[] {
  let starts: Candidate[] = [{ form: '', cost: 0 }];
  let copied = 0;
  for (const { 0: source, index } of before.form.matchAll(rule.sites)) {
    const between = before.form.slice(copied, index);
    const outcomes = rule.outcomes.get(source) ?? [];
    starts = starts.flatMap(({ form, cost }) =>
      outcomes.map((outcome, rank) => ({ form: form + between + outcome, cost: cost + rank })),
    );
    if (starts.length > MAX_CANDIDATES) starts = cheapest(starts);
    copied = index + source.length;
  }
  return starts.map(({ form, cost }) => derive(before, rule, form + before.form.slice(copied), cost));
}

function derive(before: Candidate, rule: Rule, form: string, cost: number): Candidate {
  if (form === before.form || form.length > MAX_WORD_LENGTH) return { ...before, cost: before.cost + cost };
  return { form, cost: before.cost + cost, step: { rule, before } };
}

function cheapest(candidates: Candidate[]): Candidate[] {
  if (candidates.length === 1) return candidates;
  const seen = new Set<string>();
  return candidates
    .sort((first, second) => first.cost - second.cost)
    .filter(({ form }) => seen.size < MAX_CANDIDATES && !seen.has(form) && seen.add(form));
}
