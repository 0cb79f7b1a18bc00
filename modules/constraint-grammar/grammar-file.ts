/**
 * Reads the files that `cg-comp` writes. Numbers are 32-bit and big-endian. The file, and each record in it, opens
 * with a word whose bits tell which of its fields are present.
 */

import { LexpipeError } from '../diagnostics/error.ts';
import { ByteReader } from '../files/byte-reader.ts';
import {
  type Grammar,
  type GrammarRule,
  type GrammarSet,
  type GrammarTag,
  type GrammarTest,
  Position,
  type TrieNode,
} from './grammar.ts';

/** The format that CG-3 wrote from 0.9.9 to 1.3.9. */
const OLDEST_REVISION = 10373;
const NEWEST_REVISION = 13892;

const MAX_TAGS_IN_ENTRY = 256;

/** By their numbers in the file. */
const KEYWORDS: Readonly<Record<number, string | undefined>> = {
  15: 'ADD',
  16: 'MAP',
  17: 'REPLACE',
  18: 'SELECT',
  19: 'REMOVE',
  20: 'IFF',
  21: 'APPEND',
  22: 'SUBSTITUTE',
  26: 'EXECUTE',
  27: 'JUMP',
  28: 'REMVARIABLE',
  29: 'SETVARIABLE',
  30: 'DELIMIT',
  31: 'MATCH',
  32: 'SETPARENT',
  33: 'SETCHILD',
  34: 'ADDRELATION',
  35: 'SETRELATION',
  36: 'REMRELATION',
  37: 'ADDRELATIONS',
  38: 'SETRELATIONS',
  39: 'REMRELATIONS',
  42: 'MOVE AFTER',
  43: 'MOVE BEFORE',
  44: 'SWITCH',
  45: 'REMCOHORT',
  47: 'UNMAP',
  48: 'COPY',
  50: 'ADDCOHORT AFTER',
  51: 'ADDCOHORT BEFORE',
  53: 'EXTERNAL ONCE',
  54: 'EXTERNAL ALWAYS',
  59: 'SPLITCOHORT',
  60: 'PROTECT',
  61: 'UNPROTECT',
  62: 'MERGECOHORTS',
  63: 'RESTORE',
};

const NONE: readonly never[] = [];

export function readGrammar(file: string, bytes?: Buffer): Grammar {
  return new GrammarReader(file, 'compiled constraint grammar', bytes).grammar();
}

class GrammarReader extends ByteReader {
  private readonly view = new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length);
  private readonly tags: GrammarTag[] = [];
  private readonly sets: GrammarSet[] = [];

  grammar(): Grammar {
    const { file, tags, sets } = this;
    this.header();
    const fields = this.word();
    const mappingPrefix = fields & (1 << 1) ? this.text() : '@';
    for (let left = this.length(fields, 3); left > 0; left--) tags.push(this.tag());
    // REOPEN-MAPPINGS, PREFERRED-TARGETS and anchors: cg-proc consults only the last, and only for JUMP.
    this.skip(this.length(fields, 4) * 4);
    this.skip(this.length(fields, 5) * 4);
    const parentheses = this.length(fields, 6);
    this.skip(parentheses * 8);
    this.skip(this.length(fields, 7) * 8);
    for (let left = this.length(fields, 8); left > 0; left--) sets.push(this.set());
    const delimiters = this.setNumber(fields, 9);
    const softDelimiters = this.setNumber(fields, 10);
    this.setNumber(fields, 16);
    const tests = new Map<number, GrammarTest>();
    for (let left = this.length(fields, 11); left > 0; left--) this.test(tests);
    const rules: GrammarRule[] = [];
    for (let left = this.length(fields, 12); left > 0; left--) rules.push(this.rule());
    if (this.remaining > 0) this.fail('something follows the last rule');

    const directives = [parentheses > 0 && 'PARENTHESES', fields & (1 << 17) && 'OPTIONS += addcohort-attach'];
    return {
      file,
      mappingPrefix,
      leftToRight: (fields & (1 << 2)) !== 0,
      directives: directives.filter((name) => typeof name === 'string'),
      tags,
      sets,
      delimiters,
      softDelimiters,
      tests,
      rules,
    };
  }

  private header(): void {
    const { file } = this;
    if (!this.accept('CG3B')) {
      throw new LexpipeError('not a compiled constraint grammar; cg-comp makes one from a .rlx file', { file });
    }
    const revision = this.word();
    if (revision < OLDEST_REVISION || revision > NEWEST_REVISION) {
      const known = `${OLDEST_REVISION} to ${NEWEST_REVISION}`;
      throw new LexpipeError(`the grammar's format is revision ${revision}, and only ${known} can be read`, { file });
    }
  }

  private tag(): GrammarTag {
    const fields = this.word();
    const id = this.field(fields, 0);
    if (id !== this.tags.length) this.fail('the tags are out of order');
    for (let hash = 1; hash <= 3; hash++) this.field(fields, hash);
    const flags = this.field(fields, 4);
    for (let comparison = 5; comparison <= 7; comparison++) this.field(fields, comparison);
    if (fields & (1 << 12)) this.skip(12);
    const text = fields & (1 << 8) ? this.text() : '';
    const pattern = fields & (1 << 9) ? this.text() : undefined;
    const embeddedSets = this.length(fields, 10);
    this.skip(embeddedSets * 4);
    for (let names = this.length(fields, 11); names > 0; names--) this.text();
    this.field(fields, 13);
    return { id, flags, text, pattern, embedsSets: embeddedSets > 0 };
  }

  private set(): GrammarSet {
    const fields = this.word();
    if (this.field(fields, 0) !== this.sets.length) this.fail('the sets are out of order');
    const flags = fields & (1 << 2) ? this.byte() : 0;
    // Entries made of literals come first, then those with a special tag.
    const trie = fields & (1 << 3) ? this.trie(0).concat(this.trie(0)) : NONE;
    const operators = this.words(this.length(fields, 4));
    const operands = this.words(this.length(fields, 5));
    if (fields & (1 << 6)) this.text();
    for (const operand of operands) this.checkSet(operand);
    if (operators.length < operands.length - 1) this.fail('a set lacks an operator');
    return { flags, trie, operands, operators };
  }

  private trie(depth: number): readonly TrieNode[] {
    const length = this.length();
    if (length === 0) return NONE;
    if (depth === MAX_TAGS_IN_ENTRY) this.fail(`an entry of a list has more than ${MAX_TAGS_IN_ENTRY} tags`);
    const nodes: TrieNode[] = [];
    while (nodes.length < length) {
      nodes.push({ tag: this.knownTag(), isFinal: this.byte() !== 0, children: this.trie(depth + 1) });
    }
    return nodes;
  }

  private test(tests: Map<number, GrammarTest>): void {
    const fields = this.word();
    const key = this.field(fields, 0);
    const position = this.field(fields, 1);
    const highPosition = position & Position.HAS_HIGH_WORD ? this.word() : 0;
    const offset = this.field(fields, 2);
    const template = this.field(fields, 3);
    const set = this.setNumber(fields, 4);
    // Its line, and the name of a relation.
    this.field(fields, 5);
    this.field(fields, 6);
    const barrier = this.setNumber(fields, 7);
    const carefulBarrier = this.setNumber(fields, 8);
    const level = this.field(fields, 9);
    const disjuncts = this.words(this.length(fields, 10));
    const link = this.field(fields, 11);
    const alternatives = template === 0 ? disjuncts : [template];
    tests.set(key, { position, highPosition, offset, level, set, barrier, carefulBarrier, alternatives, link });
  }

  private rule(): GrammarRule {
    const fields = this.word();
    const section = this.field(fields, 0);
    const keyword = KEYWORDS[this.field(fields, 1)] ?? this.fail('a rule is of no known type');
    const line = this.field(fields, 2);
    const flags = this.field(fields, 3);
    const name = fields & (1 << 4) ? this.text() : '';
    const target = this.setNumber(fields, 5);
    const wordform = fields & (1 << 6) ? this.knownTag() : undefined;
    // The name and the value of a variable.
    this.field(fields, 7);
    this.field(fields, 8);
    const signAndMagnitude = this.field(fields, 9);
    const level = signAndMagnitude < 0 ? -(signAndMagnitude & 0x7fffffff) : signAndMagnitude;
    const landmark = this.setNumber(fields, 10);
    this.setNumber(fields, 11);
    const added = this.setNumber(fields, 12);
    const removed = this.setNumber(fields, 13);
    // Its number, which is its place in the file.
    this.field(fields, 14);
    const parentTest = this.word();
    const parentConditions = this.words(this.length()).toReversed();
    const tests = this.words(this.length()).toReversed();
    return {
      keyword,
      name,
      line,
      section,
      flags,
      wordform,
      target,
      level,
      added,
      removed,
      landmark,
      tests,
      parentTest,
      parentConditions,
    };
  }

  private word(): number {
    return this.view.getInt32(this.skip(4));
  }

  /** A word that is present only if this bit of `fields` is set, and is otherwise 0. */
  private field(fields: number, bit: number): number {
    return fields & (1 << bit) ? this.word() : 0;
  }

  /** A word that counts what follows. Checked against the file's size, so that it is safe to allocate. */
  private length(fields = 1, bit = 0): number {
    const length = this.field(fields, bit);
    if (length < 0 || length > this.remaining) this.fail('the file ends too soon');
    return length;
  }

  private words(length: number): readonly number[] {
    if (length === 0) return NONE;
    const words: number[] = [];
    while (words.length < length) words.push(this.word());
    return words;
  }

  private text(): string {
    return this.bytes.toString('utf8', this.skip(this.length()), this.position);
  }

  private knownTag(): GrammarTag {
    return this.tags[this.word()] ?? this.fail('a tag is used but not defined');
  }

  private setNumber(fields: number, bit: number): number {
    return fields & (1 << bit) ? this.checkSet(this.word()) : 0;
  }

  private checkSet(number: number): number {
    return number >= 0 && number < this.sets.length ? number : this.fail('a set is used but not defined');
  }
}
