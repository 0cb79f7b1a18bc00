import { UNKNOWN_WORD } from '../corpus/sentence.ts';
import type { Lexicon } from './lexicon.ts';
import { SYMBOLIC, spellingKind } from './spelling.ts';

/** A class is closed when its tokens are new words this many times less often than the corpus's tokens are. */
const CLOSED_RATIO = 12;

/**
 * Which tags an unseen word may get, by tag number. `closedClasses` names whole tags, parts of speech or word classes.
 * Where it names none of this tag set, the corpus decides: a closed class hardly ever shows a word only once.
 */
export function openTags(lexicon: Lexicon, closedClasses: readonly string[]): boolean[] {
  const { tagset } = lexicon;
  const closed = new Set(closedClasses);
  const listed = tagset.tags.map(
    (tag) => closed.has(tag) || closed.has(tagset.partOfSpeech(tag)) || closed.has(tagset.wordClass(tag)),
  );
  const open = listed.includes(true) ? listed.map((isClosed) => !isClosed) : productiveTags(lexicon);
  // The mark of a word that an analyser did not know is no guess at all.
  if (tagset.idOf(UNKNOWN_WORD) >= 0) open[tagset.idOf(UNKNOWN_WORD)] = false;
  return open.includes(true) ? open : open.fill(true);
}

function productiveTags(lexicon: Lexicon): boolean[] {
  const { tagset, forms, starts, wordCounts, tagCounts } = lexicon;
  const singletons = new Float64Array(tagset.size);
  let allSingletons = 0;
  for (let word = 0; word < forms.length; word++) {
    if (wordCounts[word] !== 1 || starts[word] === starts[word + 1] || spellingKind(forms[word]) === SYMBOLIC) continue;
    singletons[lexicon.commonestTagOf(word)]++;
    allSingletons++;
  }
  const classes = new Map<string, { singletons: number; tokens: number }>();
  const classOfTag = tagset.tags.map((tag, id) => {
    const name = tagset.wordClass(tag);
    const sums = classes.get(name) ?? { singletons: 0, tokens: 0 };
    classes.set(name, sums);
    sums.singletons += singletons[id];
    sums.tokens += tagCounts[id];
    return sums;
  });
  return classOfTag.map((sums) => sums.singletons * CLOSED_RATIO * lexicon.tokens > allSingletons * sums.tokens);
}
