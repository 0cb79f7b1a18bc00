import type { Language } from '../language.ts';
import type { Question } from '../question.ts';
import { addAntecedents } from './antecedent.ts';
import { addCountedNoun } from './counted-noun.ts';
import { Evidence } from './evidence.ts';
import { addGovernment } from './government.ts';
import { addVerbs } from './verb.ts';

/** Numbers of these kinds behave differently enough to need weights of their own. A lone one is mostly a pronoun. */
export const KINDS = ['cardinal', 'ordinal', 'one', 'lone one'] as const;

export interface Features extends Pick<Evidence, 'cues' | 'probes'> {
  readonly kind: (typeof KINDS)[number];
}

export function featuresOf(question: Question, language: Language): Features {
  const { value, isOrdinal, surroundings } = question;
  const evidence = new Evidence(question, language);
  evidence.cue('bias');
  evidence.cue(`counting ${isOrdinal || language.speller.counting(value)}`);
  addNeighbours(evidence);
  addGovernment(evidence);
  addCountedNoun(evidence);
  addVerbs(evidence);
  if (!surroundings.head) addAntecedents(evidence);
  const kind = isOrdinal ? 'ordinal' : value !== 1 ? 'cardinal' : surroundings.head ? 'one' : 'lone one';
  return { kind, cues: evidence.cues, probes: evidence.probes };
}

/** The nearest tokens as they are, much as the paper has them, and in broader terms. */
function addNeighbours(evidence: Evidence): void {
  const { left, right, preposition, question } = evidence;
  const { head } = question.surroundings;
  const [l1, l2, r1, r2] = [left.word(0), left.word(1), right.word(0), right.word(1)];
  const following = head ? 'head' : right.kind(0);
  evidence.cues.push(
    `l1 ${l1}`,
    `l2 ${l2}`,
    `r1 ${r1}`,
    `r2 ${r2}`,
    `l2l1 ${l2} ${l1}`,
    `l1r1 ${l1} ${r1}`,
    `r1r2 ${r1} ${r2}`,
    `l1- ${l1.slice(-2)}`,
    `r1- ${r1.slice(-2)}`,
    `l1 after ${l1} ${left.kind(1)}`,
    `l1 after ${l1} ${left.kind(1)} ${left.kind(2)}`,
    `l1 before ${l1} ${right.kind(head ? head.index + 1 : 0)}`,
    `kinds ${left.kind(0)} ${following}`,
    `kinds ${left.kind(1)} ${left.kind(0)} ${following}`,
  );
  // Ему одному, только ты одна.
  for (let place = 0; place < 3; place++) {
    const { pronoun } = left.classAt(place);
    if (pronoun) evidence.probe(`pronoun before ${place} ${!head} ${preposition !== ''}`, pronoun);
  }
}
