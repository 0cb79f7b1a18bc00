import { excerpt, LexpipeError } from '../diagnostics/error.ts';
import type { Window } from './cohort.ts';
import type { Rule } from './rules.ts';

/** How often one section, or one `REPEAT` rule, may change a window. It is cg-proc's figure. */
export const MAX_PASSES = 1000;

/** Rules may take a window to this many cohorts and a reading to this many tags, and add this many readings to a cohort. */
export const MAX_GROWTH = 2000;

export function stopLoop(rule: Rule, { cohorts }: Window): never {
  const text = cohorts.slice(1, 20).map(({ word }) => word.wordform.text.slice(2, -2));
  throw new LexpipeError(
    `the grammar loops: ${rule.label} never stops changing ${excerpt(text.join(' '))}`,
    rule.place,
  );
}
