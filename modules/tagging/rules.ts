import { UNIVERSAL_TAGS } from '../corpus/tags.ts';
import type { Language } from '../language/settings.ts';
import type { Lexicon } from './lexicon.ts';

/** Among `punctuation-tags`: the mark is its own tag. */
const ITSELF = 'itself';
const DIGIT = /\p{Nd}/u;
const PUNCTUATION = /^\p{P}+$/u;

/**
 * The rules that come before the statistical model, for digits, foreign script, punctuation and the words of closed
 * classes. A rule gives the first of its tags that belongs to the model's tag set, and does nothing if none does.
 * The result is the tag of a form, if a rule decides it.
 */
export function rulesOf(language: Language, lexicon: Lexicon): (form: string) => string | undefined {
  const { tagset } = lexicon;
  // A small corpus need not show every one of UD's tags.
  const belongs = (tag: string): boolean =>
    tagset.idOf(tag === ITSELF ? '.' : tag) >= 0 || (tagset.isUniversal && UNIVERSAL_TAGS.has(tag));
  const digitTag = language['digit-tags'].find(belongs);
  const foreignTag = language['foreign-tags'].find(belongs);
  const punctuationTag = language['punctuation-tags'].find(belongs);
  const closedWords = tagsOfWords(language['closed-words'], belongs);
  const [script] = language.script;
  const foreignLetter = script
    ? new RegExp(String.raw`(?![\p{Script=${script}}\p{Script=Common}])\p{L}`, 'u')
    : undefined;

  return (form) => {
    if (digitTag && DIGIT.test(form)) return digitTag;
    if (foreignTag && foreignLetter?.test(form)) return foreignTag;
    const isMark = punctuationTag !== undefined && PUNCTUATION.test(form);
    if (isMark && punctuationTag === ITSELF) return form;
    const tag = isMark ? punctuationTag : closedWords.get(form);
    // The corpus knows better of the words that it has shown: it may tell a full stop from a comma.
    return tag !== undefined && lexicon.find(form) < 0 ? tag : undefined;
  };
}

/** The list is made of groups, each opened by its tags: `PRON/PRP: I you`. */
function tagsOfWords(list: readonly string[], belongs: (tag: string) => boolean): Map<string, string | undefined> {
  const tags = new Map<string, string | undefined>();
  let tag: string | undefined;
  for (const word of list) {
    if (word.endsWith(':')) tag = word.slice(0, -1).split('/').find(belongs);
    else tags.set(word, tag);
  }
  return tags;
}
