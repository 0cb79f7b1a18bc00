import type { Speller } from '../grammar/speller.ts';
import type { Notation } from '../notation/notation.ts';
import type { Morphology } from './morphology.ts';

/** What is known of an inflecting language before any example is seen. */
export interface Language {
  readonly speller: Speller;
  readonly notation: Notation;
  readonly morphology: Morphology;
}
