import { ByteReader } from '../files/byte-reader.ts';
import { readAlphabet } from '../fst/alphabet.ts';
import { PatternMatcher } from '../fst/pattern-matcher.ts';

/**
 * What `apertium-preprocess-transfer` makes of a rule file's declarations. They are taken from here and not from the
 * XML, because versions of that tool differ in how they turn an attribute into a regular expression.
 */
export interface RuleTables {
  /** Its patterns are numbered by rule, from 1. */
  readonly matcher: PatternMatcher;
  readonly attributes: ReadonlyMap<string, RegExp>;
  readonly variables: ReadonlyMap<string, string>;
  readonly lists: ReadonlyMap<string, readonly string[]>;
}

export function readRuleTables(file: string): RuleTables {
  const reader = new ByteReader(file, 'file of preprocessed transfer rules');
  const string = (): string => reader.string();
  const readAttribute = (): [string, RegExp] => {
    const name = string();
    // Old files also hold the expression as PCRE compiled it.
    reader.skip(reader.varint());
    const source = string();
    try {
      return [name, new RegExp(source, 'is')];
    } catch {
      return reader.fail(`the expression for the attribute "${name}" is malformed`);
    }
  };

  const matcher = new PatternMatcher(reader, readAlphabet(reader));
  // The version of PCRE, if any.
  string();
  const attributes = new Map(reader.list(readAttribute));
  const variables = new Map(reader.list(() => [string(), string()]));
  // The numbers of the macros, which the rule file has too.
  reader.list(() => [string(), reader.varint()]);
  const lists = new Map(reader.list(() => [string(), reader.list(string)]));
  if (reader.remaining > 0) reader.fail('something else follows its lists');
  return { matcher, attributes, variables, lists };
}
