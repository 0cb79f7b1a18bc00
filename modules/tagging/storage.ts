/** A model in its file. An HMM is stored as its counts, so that more can be added and all can be exported. */

import { parseLanguage, printLanguage } from '../language/settings.ts';
import { encodeModel, ModelFile, type Sections } from '../model-file/index.ts';
import { Hmm } from './hmm/hmm.ts';
import { Lexicon } from './lexicon.ts';
import { Model } from './model.ts';
import { Perceptron } from './perceptron/perceptron.ts';
import type { Tagger } from './tagger.ts';
import { Tagset } from './tagset.ts';

const FORMAT = { kind: 'tagger', version: 1 };

interface Description {
  readonly model: 'hmm' | 'perceptron';
  readonly language: string;
  readonly tags: readonly string[];
  readonly closedClasses: readonly string[];
  readonly suffixModel?: boolean;
  readonly agreement?: readonly number[];
}

function partsOf(tagger: Tagger): [Partial<Description>, Sections] {
  if (tagger instanceof Hmm) {
    const { closedClasses = [], suffixModel = true } = tagger.options;
    const { tags, counts } = tagger.ngrams;
    return [
      { model: 'hmm', closedClasses, suffixModel },
      { ngramTags: tags, ngramCounts: counts },
    ];
  }
  const { settings, weights } = tagger as Perceptron;
  return [{ model: 'perceptron', ...settings }, { weights }];
}

export function encodeTagger({ tagger, language }: Model): Buffer {
  const { tagset, forms, starts, entryTags, entryCounts } = tagger.lexicon;
  const [own, sections] = partsOf(tagger);
  const description = { ...own, language: printLanguage(language), tags: tagset.tags };
  return encodeModel(FORMAT, { description, forms, starts, entryTags, entryCounts, ...sections });
}

export function readTagger(file: string, bytes?: Buffer): Model {
  const stored = new ModelFile(file, FORMAT, bytes);
  const { model, language, tags, closedClasses, suffixModel, agreement = [] } = stored.json<Description>('description');
  const lexicon = readLexicon(stored, new Tagset(tags));
  const settings = parseLanguage(language, file);
  if (model === 'hmm') {
    const ngrams = {
      tags: stored.array('ngramTags', 'Int32Array'),
      counts: stored.array('ngramCounts', 'Float64Array'),
    };
    if (ngrams.tags.length !== 3 * ngrams.counts.length) stored.fail('its n-grams do not fit their counts');
    return new Model(new Hmm(lexicon, ngrams, { closedClasses, suffixModel }), settings);
  }
  const weights = stored.array('weights', 'Int16Array');
  if (!Number.isInteger(Math.log2(weights.length))) stored.fail('its weights are cut short');
  return new Model(new Perceptron(lexicon, weights, { agreement, closedClasses }), settings);
}

function readLexicon(stored: ModelFile, tagset: Tagset): Lexicon {
  const forms = stored.json<string[]>('forms');
  const starts = stored.array('starts', 'Int32Array');
  const entryTags = stored.array('entryTags', 'Int32Array');
  const entryCounts = stored.array('entryCounts', 'Float64Array');
  if (tagset.size === 0 || starts[forms.length] !== entryTags.length || entryCounts.length !== entryTags.length) {
    stored.fail('its words do not fit their tags');
  }
  return new Lexicon(tagset, forms, { starts, entryTags, entryCounts });
}
