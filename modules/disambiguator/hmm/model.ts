import { ByteReader } from '../../files/byte-reader.ts';
import { readAlphabet } from '../../fst/alphabet.ts';
import { PatternMatcher } from '../../fst/pattern-matcher.ts';

/** How readings are sorted into the coarse tags that the model knows. */
export interface TagSet {
  readonly names: readonly string[];
  /** Its patterns are numbered by coarse tag. */
  readonly matcher: PatternMatcher;
  /** Of two readings with the same coarse tag, the later wins if it matches one of these. */
  readonly preferences: readonly RegExp[];
  /** An ambiguous word loses the readings that match these. */
  readonly discards: readonly RegExp[];
  /** The tag of a reading that no pattern matches. */
  readonly undefinedTag: number;
}

/** The first-order hidden Markov model in a `.prob` file. What it observes of a word is its set of tags. */
export interface Hmm {
  readonly file: string;
  readonly tagSet: TagSet;
  readonly tagCount: number;
  readonly sentenceEndTag: number;
  readonly inputEndTag: number;
  /** The tags that an unknown word may have. */
  readonly openClass: readonly number[];
  readonly ambiguityClasses: readonly (readonly number[])[];
  /** At `previous * tagCount + tag`. */
  readonly transitions: Float64Array;
  /** At `ambiguityClass * tagCount + tag`; `NEVER` where absent. */
  readonly emissions: ReadonlyMap<number, number>;
}

/** The probability of what training never saw. */
export const NEVER = 1e-10;

export function readHmm(file: string, bytes?: Buffer): Hmm {
  const reader = new ByteReader(file, 'HMM tagger model', bytes);
  const number = (): number => reader.varint();
  const string = (): string => reader.string();
  const view = new DataView(reader.bytes.buffer, reader.bytes.byteOffset);
  const double = (): number => view.getFloat64(reader.skip(8));
  const pattern = (): RegExp => {
    try {
      return new RegExp(string().replaceAll('<*>', '(<[^>]+>)+'), 'is');
    } catch (error) {
      if (error instanceof SyntaxError) reader.fail('a pattern of tags is malformed');
      throw error;
    }
  };

  let openTag = 0;
  const openClass = reader.list(() => (openTag += number()));
  // Rules that forbid and enforce sequences serve training only: they are in the transitions already.
  reader.list(() => [number(), number()]);
  const names = reader.list(string);
  const tagIndex = new Map(reader.list(() => [string(), number()]));
  reader.list(() => [number(), reader.list(number)]);
  const preferences = reader.list(pattern);
  reader.list(() => [string(), number()]);
  const ambiguityClasses = reader.list(() => reader.list(number));

  const tagCount = reader.count();
  number();
  if (tagCount === 0 || tagCount * tagCount * 8 > reader.remaining) reader.fail('the table of transitions is missing');
  const transitions = new Float64Array(tagCount * tagCount);
  const table = reader.skip(transitions.byteLength);
  for (let index = 0; index < transitions.length; index++) transitions[index] = view.getFloat64(table + index * 8);
  const emissions = new Map(reader.list(() => [number() + number() * tagCount, double()]));

  const alphabet = readAlphabet(reader);
  if (number() !== 1) reader.fail('the tag set has no patterns');
  string();
  const matcher = new PatternMatcher(reader, alphabet);
  // Old models end here.
  const discards = reader.remaining > 0 ? reader.list(pattern) : [];

  const [sentenceEndTag, inputEndTag, undefinedTag] = ['SENT', 'kEOF', 'kUNDEF'].map(
    (name) => tagIndex.get(`TAG_${name}`) ?? 0,
  );
  const usedTags = [
    sentenceEndTag,
    inputEndTag,
    undefinedTag,
    ...openClass,
    ...matcher.patterns,
    ...ambiguityClasses.flat(),
  ];
  if (usedTags.some((tag) => tag >= tagCount)) reader.fail('a tag is used that the model does not have');
  const tagSet = { names, matcher, preferences, discards, undefinedTag };
  return { file, tagSet, tagCount, sentenceEndTag, inputEndTag, openClass, ambiguityClasses, transitions, emissions };
}
