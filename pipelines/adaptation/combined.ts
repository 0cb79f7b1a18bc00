/**
 * The combined tagger. Two teachers tag the old text: a self-trained HMM, which knows the old words and so picks the
 * word class, and a perceptron of the modern corpus, which knows agreement and so picks the inflection. A second
 * perceptron learns from their work and from the modern corpus. Each chooses only among the guesser's readings.
 */

import type { Guess } from '../../modules/guesser/cascade.ts';
import { trainPerceptron } from '../../modules/tagging/perceptron/train.ts';
import type { TaggedSentence, Tagger } from '../../modules/tagging/tagger.ts';
import { estimateEmissions } from './emissions.ts';
import { type Analyser, guidedTagger, isVerb } from './even.ts';
import type { Notebook } from './notebook.ts';
import type { Sentence, SentenceTagger } from './tagging.ts';

const EPOCHS = 4;

export const COMBINED_STEPS = 3;

export function trainCombined(
  aged: readonly TaggedSentence[],
  old: readonly Sentence[],
  analyser: Analyser,
  modernize: (form: string) => string,
  notebook: Notebook,
): Tagger {
  const train = (corpus: TaggedSentence[]): Tagger =>
    trainPerceptron(corpus, { epochs: EPOCHS, onEpoch: (done) => notebook.advance(done / EPOCHS) });

  notebook.begin('self-training an HMM on the old text');
  const emissions = estimateEmissions(aged, old, analyser, modernize);
  const firstPass = notebook.map(old, guidedTagger(aged, analyser, emissions));
  const secondPass = notebook.map(old, guidedTagger([...aged, ...firstPass], analyser, emissions));
  notebook.keepCorpus('old-self-trained', secondPass);

  notebook.begin('training a perceptron on the aged corpus');
  const modernExamples = aged.map((sentence) => withReadings(sentence, analyser));
  const inflector = train(modernExamples);
  const taught = secondPass.map((sentence) => reinflect(sentence, inflector, analyser));
  notebook.keepCorpus('old-taught', taught);

  notebook.begin('training the combined tagger on both');
  return train([...modernExamples, ...taught.map((sentence) => withReadings(sentence, analyser))]);
}

export function behindGuesser(tagger: Tagger, { guess }: Analyser): SentenceTagger {
  return (sentence) =>
    tagger
      .choose(sentence.map((form) => ({ form, candidates: guess(form) })))
      .map(({ tag, lemma }, at) => ({ form: sentence[at], tag, lemma }));
}

/** A word whose tag the guesser does not offer teaches nothing itself, and only gives its neighbours their context. */
function withReadings(sentence: TaggedSentence, { guess }: Analyser): TaggedSentence {
  return sentence.map((word) => {
    const guesses = guess(word.form);
    return { ...word, candidates: guesses.some(({ tag }) => tag === word.tag) ? guesses : [{ tag: word.tag }] };
  });
}

/** Chooses anew within each word's class. A verb keeps its whole tag, as the modern corpus lacks most old verb forms. */
function reinflect(sentence: TaggedSentence, inflector: Tagger, { guess }: Analyser): TaggedSentence {
  const { tagset } = inflector.lexicon;
  const words = sentence.map(({ form, tag }) => {
    const isOpen = (other: Guess): boolean =>
      isVerb(tag) ? other.tag === tag : tagset.wordClass(other.tag) === tagset.wordClass(tag);
    return { form, candidates: guess(form).filter(isOpen) };
  });
  return inflector.choose(words).map(({ tag, lemma }, at) => ({ form: sentence[at].form, tag, lemma }));
}
