/** Reads the file that `rtx-comp` writes. */

import { ByteReader } from '../files/byte-reader.ts';
import { readAlphabet } from '../fst/alphabet.ts';
import { readTransducer } from '../fst/transducer.ts';
import type { Action } from './actions.ts';
import { type Instruction, readCode } from './bytecode.ts';
import { type Attribute, type Forms, internForms } from './form.ts';
import { type Match, Patterns } from './patterns.ts';

export interface Rule {
  /** Such as `rule 3 (line 40)`, where the line is one of the grammar's source. */
  readonly name: string;
  readonly code: readonly Instruction[];
  /** The code as closures, made when the rule first runs. */
  actions?: readonly Action[];
}

export interface List {
  readonly exact: ReadonlySet<string>;
  readonly lowerCase: ReadonlySet<string>;
}

export interface Grammar {
  readonly file: string;
  readonly forms: Forms;
  readonly patterns: Patterns;
  /** They run while parsing, and build a phrase of the chunks that their pattern matched. */
  readonly inputRules: readonly Rule[];
  /** They run on the chosen tree from the top down, and arrange the children of one phrase. */
  readonly outputRules: readonly Rule[];
  readonly attributes: ReadonlyMap<string, Attribute>;
  readonly initialVariables: ReadonlyMap<string, string>;
  readonly lists: ReadonlyMap<string, List>;
}

export function readGrammar(file: string, bytes?: Buffer): Grammar {
  const reader = new ByteReader(file, 'compiled rtx grammar', bytes);
  reader.varint(); // The length of the longest pattern.
  const inputs = reader.list(() => ({ length: reader.varint(), code: readCode(reader) }));
  const outputs = reader.list(() => readCode(reader));
  reader.varint(); // The number of chunk variables.
  const alphabet = readAlphabet(reader);
  const transducer = readTransducer(reader, 0x110000, alphabet.tags.length);
  const matches = reader.list((): Match => {
    const [state, rule] = [reader.varint(), reader.varint() - 1];
    const length = inputs[rule]?.length || reader.fail('a pattern belongs to no rule');
    return { state, rule, length, weight: reader.weight() };
  });
  reader.string(); // The version of PCRE, which old files hold compiled expressions for.
  const attributes = readAttributes(reader);
  const initialVariables = new Map(reader.list(() => [reader.string(), reader.string()]));
  const lists = new Map(reader.list(() => [reader.string(), readList(reader)]));
  const [inputNames, outputNames] = [0, 1].map(() => reader.list(() => reader.string()));
  // There is no signature, so ending in the right place is all that tells the file from a foreign one.
  if (reader.remaining > 0) reader.fail('something else follows its last table');
  const forms = internForms();
  return {
    file,
    forms,
    patterns: new Patterns(alphabet, transducer, matches, forms),
    inputRules: inputs.map(({ code }, index) => named(code, `rule ${index + 1}`, inputNames[index])),
    outputRules: outputs.map((code, index) => named(code, `output rule ${index}`, outputNames[index])),
    attributes,
    initialVariables,
    lists,
  };
}

function named(code: readonly Instruction[], number: string, name: string | undefined): Rule {
  return { code, name: name ? `${number} (${name})` : number };
}

function readAttributes(reader: ByteReader): Map<string, Attribute> {
  const patterns = reader.list(() => [reader.string(), readPattern(reader)] as const);
  return new Map(
    patterns.map(([name, pattern], index) => {
      const hasLemma = name === 'lem' || name === 'lemh' || name === 'whole';
      return [name, { index, pattern, isInTags: /^\(+</.test(pattern.source), hasLemma }];
    }),
  );
}

function readPattern(reader: ByteReader): RegExp {
  reader.skip(reader.count());
  const source = reader.string();
  try {
    return new RegExp(source, 'is');
  } catch {
    return reader.fail('an attribute is not a regular expression');
  }
}

function readList(reader: ByteReader): List {
  const items = reader.list(() => reader.string());
  return { exact: new Set(items), lowerCase: new Set(items.map((item) => item.toLowerCase())) };
}
