/** What the taggers of the recipe have in common. */

import { rewriteTag } from '../../modules/rewriting/rewrite.ts';
import type { RuleSet } from '../../modules/rewriting/rule-file.ts';
import type { TaggedSentence } from '../../modules/tagging/tagger.ts';

export type Sentence = readonly string[];

export type SentenceTagger = (sentence: Sentence) => TaggedSentence;

/** A corpus with its tags rewritten, and nothing else of its words but their forms. */
export function withTagsRewritten(corpus: readonly TaggedSentence[], rules: RuleSet): TaggedSentence[] {
  return corpus.map((sentence) => sentence.map(({ form, tag }) => ({ form, tag: rewriteTag(rules, tag) })));
}
