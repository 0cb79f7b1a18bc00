/** The Translation tagger: the two languages are rewritten until they meet, and the tags cross over there. */

import { rewriteTag } from '../../modules/rewriting/rewrite.ts';
import type { RuleSet } from '../../modules/rewriting/rule-file.ts';
import { rewriteToken } from '../../modules/rewriting/token.ts';
import { trainHmm } from '../../modules/tagging/hmm/hmm.ts';
import type { TaggedSentence, Tagger } from '../../modules/tagging/tagger.ts';
import type { Notebook } from './notebook.ts';
import type { Sentence, SentenceTagger } from './tagging.ts';

/** Tags are rewritten first, so a rule's `when` sees the old language's tag. */
export function age(modern: readonly TaggedSentence[], rules: RuleSet): TaggedSentence[] {
  return modern.map((sentence) =>
    sentence.map((word) => {
      const tag = rewriteTag(rules, word.tag);
      return { form: rewriteToken(word.form, rules, undefined, tag).form, tag };
    }),
  );
}

export function trainTranslation(
  aged: readonly TaggedSentence[],
  old: readonly Sentence[],
  modernize: (form: string) => string,
  notebook: Notebook,
): SentenceTagger {
  // The aged corpus goes through the modernizer too, so that both sides have the same spelling and the same mistakes.
  const met = aged.map((sentence) => sentence.map(({ form, tag }) => ({ form: modernize(form), tag })));
  const modernTagger = trainHmm(met);
  notebook.keepCorpus('aged-modernized', met);
  notebook.keepModel('aged-modernized', modernTagger);

  const modernized = old.map((sentence) => sentence.map(modernize));
  const tagged = notebook.map(modernized, bare(modernTagger));
  notebook.keepCorpus('old-modernized', tagged);

  const reverted = tagged.map((sentence, index) => sentence.map(({ tag }, at) => ({ form: old[index][at], tag })));
  const oldTagger = trainHmm(reverted);
  notebook.keepCorpus('old-reverted', reverted);
  notebook.keepModel('translation', oldTagger);
  return bare(oldTagger);
}

function bare(tagger: Tagger): SentenceTagger {
  return (sentence) => tagger.tag(sentence).map((tag, at) => ({ form: sentence[at], tag }));
}
