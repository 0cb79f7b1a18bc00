/** The features of a word's neighbours and of tag sequences. Each function fills `found` and returns how many it put. */

import { agreementPattern } from './agreement.ts';
import { mix, templates } from './hashing.ts';
import type { TagAnalysis } from './tag-traits.ts';
import type { Profile } from './word-features.ts';

export const MOST_CONTEXT_FEATURES = 16;

// biome-ignore format: a list of names
const T = templates(
  'previous', 'next', 'secondPrevious', 'secondNext', 'withPrevious', 'withNext', 'previousEnding', 'nextEnding',
  'shapes', 'nextAmbiguity', 'nextClasses', 'withNextClass', 'withPreviousClass',
  'tags', 'outlines', 'classes', 'agreement', 'threeOutlines', 'threeClasses', 'agreementAcross',
);

/** What stands beyond the ends of a sentence. */
const EDGE: Profile = {
  candidates: [],
  tags: [],
  features: [],
  candidateFeatures: [],
  lower: 0,
  ending: 0,
  shape: 0,
  ambiguity: 0,
  likeliestClass: 0,
  scores: undefined,
};

/** These have a weight for each facet of the word's tag. */
export function neighbourFeatures(words: readonly Profile[], at: number, found: Int32Array): number {
  const secondPrevious = at > 1 ? words[at - 2] : EDGE;
  const previous = at > 0 ? words[at - 1] : EDGE;
  const word = words[at];
  const next = at + 1 < words.length ? words[at + 1] : EDGE;
  const secondNext = at + 2 < words.length ? words[at + 2] : EDGE;
  found[0] = mix(T.previous, previous.lower);
  found[1] = mix(T.next, next.lower);
  found[2] = mix(T.secondPrevious, secondPrevious.lower);
  found[3] = mix(T.secondNext, secondNext.lower);
  found[4] = mix(mix(T.withPrevious, previous.lower), word.lower);
  found[5] = mix(mix(T.withNext, next.lower), word.lower);
  found[6] = mix(T.previousEnding, previous.ending);
  found[7] = mix(T.nextEnding, next.ending);
  found[8] = mix(mix(mix(T.shapes, previous.shape), word.shape), next.shape);
  found[9] = mix(T.nextAmbiguity, next.ambiguity);
  found[10] = mix(mix(T.nextClasses, next.likeliestClass), secondNext.likeliestClass);
  found[11] = mix(mix(T.withNextClass, next.likeliestClass), word.lower);
  found[12] = mix(mix(T.withPreviousClass, previous.likeliestClass), word.lower);
  return 13;
}

export function pairFeatures(analysis: TagAnalysis, previous: number, tag: number, found: Int32Array): number {
  const b = analysis.traits[previous];
  const c = analysis.traits[tag];
  found[0] = mix(mix(T.tags, b.whole), c.whole);
  if (!analysis.isStructured) return 1;
  const agreement = agreementPattern(b.agreeing, c.agreeing);
  found[1] = mix(mix(T.outlines, b.outline), c.outline);
  found[2] = mix(mix(T.classes, b.wordClass), c.wordClass);
  found[3] = mix(found[2], agreement);
  found[4] = mix(T.agreement, agreement);
  return 5;
}

export function tripleFeatures(
  analysis: TagAnalysis,
  earlier: number,
  previous: number,
  tag: number,
  found: Int32Array,
): number {
  const a = analysis.traits[earlier];
  const b = analysis.traits[previous];
  const c = analysis.traits[tag];
  found[0] = mix(mix(mix(T.threeOutlines, a.outline), b.outline), c.outline);
  if (!analysis.isStructured) return 1;
  const agreement = agreementPattern(a.agreeing, c.agreeing);
  found[1] = mix(mix(mix(T.threeClasses, a.wordClass), b.wordClass), c.wordClass);
  found[2] = mix(found[1], agreement);
  found[3] = mix(mix(T.agreementAcross, b.wordClass), agreement);
  return 4;
}
