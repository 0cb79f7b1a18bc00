import type { ByteReader } from '../files/byte-reader.ts';

/** The instructions of the stack machine, by the character that stands for each in a compiled rule. */
const OPERATIONS = {
  d: 'drop',
  '*': 'duplicate',
  o: 'over',
  w: 'swap',
  s: 'string',
  i: 'integer',
  f: 'false',
  t: 'true',
  0: 'null',
  j: 'jump',
  k: 'jump',
  J: 'jumpIfTrue',
  '?': 'jumpIfFalse',
  '&': 'and',
  '|': 'or',
  '!': 'not',
  '=': 'equals',
  '(': 'startsWith',
  ')': 'endsWith',
  c: 'includes',
  '[': 'startsWithListed',
  ']': 'endsWithListed',
  n: 'isListed',
  a: 'getCase',
  A: 'setCase',
  '-': 'concatenate',
  D: 'untag',
  v: 'getVariable',
  $: 'setVariable',
  5: 'getChunkVariable',
  6: 'setChunkVariable',
  S: 'clipSource',
  T: 'clipTarget',
  R: 'clipReference',
  '>': 'setClip',
  7: 'input',
  b: 'blank',
  '#': 'inputCount',
  C: 'chunk',
  '+': 'joiner',
  1: 'appendChild',
  3: 'appendChildren',
  4: 'appendInput',
  8: 'appendSource',
  2: 'appendTarget',
  9: 'appendReference',
  '^': 'getRule',
  '%': 'setRule',
  '<': 'output',
  '@': 'outputInput',
  X: 'reject',
} as const;

/** The comparisons that ignore case, and their ordinary twins. */
const CASELESS: Readonly<Record<string, string>> = { q: '=', p: '(', u: ')', r: 'c', '{': '[', '}': ']', N: 'n' };

export type Operation = (typeof OPERATIONS)[keyof typeof OPERATIONS];

export interface Instruction {
  readonly operation: Operation;
  readonly isCaseless: boolean;
  /** The operand of `string`. */
  readonly text: string;
  /** The operand of `integer`, or the index of the instruction that a jump leads to. Jumps only go forward. */
  number: number;
}

/** By instruction. The first of the two that a long jump has is the high half. */
const OPERAND_COUNTS: Readonly<Record<string, number>> = { s: 1, i: 1, j: 1, J: 1, '?': 1, k: 2 };

/** Reads the code of one rule: a string, in which operands are stored as characters. */
export function readCode(reader: ByteReader): Instruction[] {
  const code = reader.string();
  const instructions: Instruction[] = [];
  const indexAt = new Int32Array(code.length).fill(-1);
  const jumps: Instruction[] = [];
  for (let at = 0; at < code.length; ) {
    indexAt[at] = instructions.length;
    const letter = code[at++];
    const operation: Operation | undefined = OPERATIONS[(CASELESS[letter] ?? letter) as keyof typeof OPERATIONS];
    if (operation === undefined) reader.fail(`a rule has the unknown instruction ${JSON.stringify(letter)}`);
    let number = 0;
    for (let left = OPERAND_COUNTS[letter] ?? 0; left > 0; left--) number = number * 0x10000 + code.charCodeAt(at++);
    const textStart = at;
    if (operation === 'string') at += number;
    if (!(at <= code.length)) reader.fail('a rule ends inside an instruction');
    const instruction = { operation, isCaseless: letter in CASELESS, text: code.slice(textStart, at), number };
    instructions.push(instruction);
    if (operation.startsWith('jump')) {
      instruction.number += at;
      jumps.push(instruction);
    }
  }
  for (const jump of jumps) {
    jump.number = indexAt[jump.number] ?? instructions.length;
    if (jump.number < 0) reader.fail('a rule jumps into the middle of an instruction');
  }
  return instructions;
}
