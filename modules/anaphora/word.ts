import { splitUnescaped } from '../stream/escape.ts';
import { Unit } from '../stream/unit.ts';
import type { Parameter, Rules } from './rules.ts';

/** All that the rules say of a unit, whatever its context. */
export interface Word {
  /** The unit with an empty third side. */
  readonly withoutAntecedent: Unit;
  /** Its first translation. A word without one plays no part. */
  readonly target: string;
  readonly endsSentence: boolean;
  /** Whether it is in each of `Rules.categories`. */
  readonly categories: readonly boolean[];
  readonly antecedentFor: readonly Parameter[];
  /** While an anaphor is being resolved, patterns see it with the extra tag `anaphor`. */
  readonly asAnaphor: { readonly parameter: Parameter; readonly word: Word } | undefined;
}

const TAG = /\\.|<((?:\\.|[^\\>])*)>/gs;

export function describeWord(text: string, rules: Rules): Word {
  const [source, target = ''] = splitUnescaped(text, '/');
  const tags: string[] = [];
  // The lemma is all that is not a tag, and so includes the queue.
  const lemma = source.replace(TAG, (match, tag?: string) => {
    if (tag === undefined) return match;
    tags.push(tag);
    return '';
  });
  const withoutAntecedent = new Unit(`${text}/`);
  const seenWith = (seenTags: readonly string[], asAnaphor?: Word['asAnaphor']): Word => ({
    withoutAntecedent,
    target,
    endsSentence: rules.delimiter(lemma, seenTags),
    categories: rules.categories.map((category) => category(lemma, seenTags)),
    antecedentFor: rules.parameters.filter(({ antecedent }) => antecedent(lemma, seenTags)),
    asAnaphor,
  });
  const parameter = rules.parameters.find(({ anaphor }) => anaphor(lemma, tags));
  return seenWith(tags, parameter && { parameter, word: seenWith([...tags, 'anaphor']) });
}
