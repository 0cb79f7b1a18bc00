import { UNIVERSAL_TAGS } from '../corpus/tags.ts';
import type { Language } from '../language/settings.ts';
import type { Lexicon } from './lexicon.ts';

/** Among `punctuation-tags`: the mark is its own tag. */
const ITSELF = 'itself';
const DIGIT = /\p{Nd}/u;
const PUNCTUATION = /^\p{P}+$/u;

/**
 * The rules that come before the statistical model, for digits, foreign script and punctuation. A rule gives the
 * first of the language's tags for it that belongs to the model's tag set, and does nothing if none does.
 * The result is the tag of a form, if a rule decides it.
 */
export function rulesOf(language: Language, lexicon: Lexicon): (form: string) => string | undefined {
  const { tagset } = lexicon;
  // A small corpus need not show every one of UD's tags.
  const isUniversal = tagset.tags.every((tag) => UNIVERSAL_TAGS.has(tag));
  const belongs = (tag: string): boolean =>
    tagset.idOf(tag === ITSELF ? '.' : tag) >= 0 || (isUniversal && UNIVERSAL_TAGS.has(tag));
  const digitTag = language['digit-tags'].find(belongs);
  const foreignTag = language['foreign-tags'].find(belongs);
  const punctuationTag = language['punctuation-tags'].find(belongs);
  const [script] = language.script;
  const foreignLetter = script
    ? new RegExp(String.raw`(?![\p{Script=${script}}\p{Script=Common}])\p{L}`, 'u')
    : undefined;

  return (form) => {
    if (digitTag && DIGIT.test(form)) return digitTag;
    if (foreignTag && foreignLetter?.test(form)) return foreignTag;
    if (!punctuationTag || !PUNCTUATION.test(form)) return undefined;
    if (punctuationTag === ITSELF) return form;
    // A corpus may tell its marks apart, a full stop from a comma, so this is for the marks that it has not shown.
    return lexicon.find(form) < 0 ? punctuationTag : undefined;
  };
}
