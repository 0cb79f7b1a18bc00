import { LexpipeError } from '../../diagnostics/error.ts';
import { readText } from '../../files/text.ts';
import { normaliserOf } from '../../language/normaliser.ts';
import type { Language } from '../../language/settings.ts';
import { BOUNDARY, HmmCounts } from '../../tagging/hmm/counts.ts';
import { hmmOf } from '../../tagging/hmm/hmm.ts';
import { Model } from '../../tagging/model.ts';
import { BOUNDARY_TAG, type CountSink } from './counts.ts';
import { readTnt } from './tnt.ts';
import { readXmlCounts } from './xml.ts';

const XML = /^\s*<(\?xml|!--|[A-Za-z][^>]*>\s*<)/;

/** Real lexicons have tags with a stray joiner, which look like the right tag and would be counted apart. */
function visible(tag: string): string {
  return tag.replace(/\p{Cf}/gu, '') || tag;
}

/** Makes an HMM of lexicon and n-gram files, in any order. Their content tells what each is. */
export function importHmm(files: readonly string[], language: Language, suffixModel = true): Model {
  const counts = new HmmCounts();
  const normalise = normaliserOf(language);
  let hasNgrams = false;
  const sink: CountSink = {
    word: (form, tag, count) => {
      if (count > 0) counts.addWord(normalise(form), visible(tag), count);
    },
    ngram: (tags, count) => {
      hasNgrams = true;
      counts.addNgram(
        tags.map((tag) => (tag === BOUNDARY_TAG ? BOUNDARY : visible(tag))),
        count,
      );
    },
  };
  for (const file of files) {
    const text = readText(file);
    (XML.test(text) ? readXmlCounts : readTnt)(text, file, sink);
  }
  if (counts.words.size === 0 || !hasNgrams) {
    throw new LexpipeError(`an HMM needs a lexicon and n-grams, and no file has ${hasNgrams ? 'words' : 'n-grams'}`);
  }
  return new Model(hmmOf(counts, { closedClasses: language['closed-classes'], suffixModel }), language);
}
