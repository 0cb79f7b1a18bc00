import { normaliserOf } from '../language/normaliser.ts';
import type { Language } from '../language/settings.ts';
import { rulesOf } from './rules.ts';
import { type Candidate, FormTagger, type TaggedSentence, type Tagger, type Word } from './tagger.ts';

/** A trained tagger with the settings of its language, which say how a word is prepared for it. */
export class Model {
  readonly tagger: Tagger;
  readonly language: Language;
  readonly normalise: (form: string) => string;
  private readonly ruledTag: (form: string) => string | undefined;
  private readonly forms: FormTagger;

  /** The tagger was trained on `normalised` sentences. */
  constructor(tagger: Tagger, language: Language) {
    this.tagger = tagger;
    this.language = language;
    this.normalise = normaliserOf(language);
    this.ruledTag = rulesOf(language, tagger.lexicon);
    this.forms = new FormTagger(tagger, (form) => this.wordOf(form));
  }

  /** The word as the tagger should see it: normalised, and with a rule's tag where no analyser has offered any. */
  wordOf(written: string, candidates?: readonly Candidate[]): Word {
    const form = this.normalise(written);
    const tag = candidates ? undefined : this.ruledTag(form);
    return { form, candidates: tag === undefined ? candidates : [{ tag }] };
  }

  tag(forms: readonly string[]): string[] {
    return this.forms.tag(forms);
  }
}

export function normalised(sentences: readonly TaggedSentence[], language: Language): TaggedSentence[] {
  const normalise = normaliserOf(language);
  return sentences.map((sentence) =>
    sentence.map(({ form, tag, lemma, candidates }) => ({ form: normalise(form), tag, lemma, candidates })),
  );
}
