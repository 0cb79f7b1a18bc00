/** What each instruction does. */

import { BoundedCache } from '../cache/bounded-cache.ts';
import { mergeWordBlanks } from '../stream/blank.ts';
import { MAX_UNIT_LENGTH } from '../stream/parser.ts';
import { caseOf, copyCase } from '../unicode/case.ts';
import type { Instruction, Operation } from './bytecode.ts';
import { blankChunk, Chunk, type Side } from './chunk.ts';
import type { Attribute } from './form.ts';
import type { Machine } from './machine.ts';
import { RuleFault } from './stack.ts';
import { withChunk, withString } from './variables.ts';

export type Action = (machine: Machine) => void;

type Test = (text: string, other: string) => boolean;

const equals: Test = (text, other) => text === other;
const startsWith: Test = (text, prefix) => text.startsWith(prefix);
const endsWith: Test = (text, suffix) => text.endsWith(suffix);

// biome-ignore format: one line an instruction, where that is enough
export const ACTIONS: Record<Operation, (instruction: Instruction) => Action> = {
  drop: () => ({ stack }) => stack.pop(),
  duplicate: () => ({ stack }) => stack.copy(0),
  over: () => ({ stack }) => stack.copy(1),
  swap: () => ({ stack }) => stack.swap(),

  string: ({ text }) => ({ stack }) => stack.pushLiteral(text),
  integer: ({ number }) => ({ stack }) => stack.push(number),
  false: () => ({ stack }) => stack.push(false),
  true: () => ({ stack }) => stack.push(true),
  null: () => ({ stack }) => stack.push(null),

  jump: ({ number }) => (machine) => { machine.next = number; },
  jumpIfTrue: ({ number }) => (machine) => { if (machine.stack.popBoolean()) machine.next = number; },
  jumpIfFalse: ({ number }) => (machine) => { if (!machine.stack.popBoolean()) machine.next = number; },
  reject: () => (machine) => { machine.isRejected = true; machine.stop(); },

  // Both operands must leave the stack, so these cannot stop at the first as && and || do.
  and: () => ({ stack }) => stack.push(Number(stack.popBoolean()) + Number(stack.popBoolean()) === 2),
  or: () => ({ stack }) => stack.push(Number(stack.popBoolean()) + Number(stack.popBoolean()) > 0),
  not: () => ({ stack }) => stack.replace(!stack.peek()),

  equals: compare(equals),
  startsWith: compare(startsWith),
  endsWith: compare(endsWith),
  includes: compare((text, part) => text.includes(part)),
  isListed: compareWithList((text, items) => items.has(text)),
  startsWithListed: compareWithList((text, items) => [...items].some((item) => startsWith(text, item))),
  endsWithListed: compareWithList((text, items) => [...items].some((item) => endsWith(text, item))),

  getCase: () => ({ stack }) => stack.push(caseOf(stack.popString())),
  setCase: () => ({ stack }) => stack.push(copyCase(stack.popString(), stack.popString())),
  concatenate: () => concatenate,
  untag: () => untag,

  getVariable: () => getVariable,
  setVariable: () => setVariable,
  getChunkVariable: () => ({ stack, variables }) => stack.push(variables.chunks.get(stack.popNumber()) ?? null),
  setChunkVariable: () => setChunkVariable,

  clipSource: () => clip('source'),
  clipTarget: () => clip('target'),
  clipReference: () => clip('reference'),
  setClip: () => setClip,

  input: () => (machine) => machine.stack.push(machine.word(machine.stack.popNumber())),
  inputCount: () => ({ stack, input }) => stack.push(String((input.length + 1) >> 1)),
  blank: () => blank,
  joiner: () => ({ stack }) => stack.push(new Chunk('joiner', '+')),
  chunk: () => ({ stack }) => stack.push(new Chunk('node')),

  appendSource: () => append('source'),
  appendTarget: () => append('target'),
  appendReference: () => append('reference'),
  appendChild: () => appendChild,
  appendChildren: () => appendChildren,
  appendInput: () => ({ stack, input }) => stack.peekChunk().adopt(input),
  getRule: () => (machine) => machine.stack.push(machine.inputAt(2 * machine.stack.popNumber() - 2).rule),
  setRule: () => setRule,

  output: () => output,
  outputInput: () => (machine) => { machine.output = machine.input; machine.stop(); },
};

function compare(test: Test): (instruction: Instruction) => Action {
  return ({ isCaseless }) =>
    ({ stack }) => {
      const other = stack.popString();
      const text = stack.popString();
      stack.push(isCaseless ? test(text.toLowerCase(), other.toLowerCase()) : test(text, other));
    };
}

function compareWithList(
  test: (text: string, items: ReadonlySet<string>) => boolean,
): (instruction: Instruction) => Action {
  return ({ isCaseless }) =>
    ({ stack, grammar }) => {
      const list = grammar.lists.get(stack.popString());
      const text = stack.popString();
      stack.push(
        list !== undefined && (isCaseless ? test(text.toLowerCase(), list.lowerCase) : test(text, list.exact)),
      );
    };
}

function join(text: string, more: string): string {
  if (text.length + more.length > MAX_UNIT_LENGTH) throw new RuleFault('builds a word without end');
  return text + more;
}

function concatenate({ stack }: Machine): void {
  const more = stack.popString();
  const text = stack.peek();
  if (typeof text !== 'string') throw new RuleFault('joins something that is not a string');
  stack.replace(join(text, more));
}

/** `<a><b>` becomes `a.b`, as conditions spell it. */
function untag({ stack }: Machine): void {
  const text = stack.peek();
  if (typeof text !== 'string') throw new RuleFault('compares something that is not a string');
  if (text.startsWith('<') && text.endsWith('>')) stack.replace(untagged.get(text));
}

const untagged = new BoundedCache(4000, (tags) => tags.slice(1, -1).replaceAll('><', '.'));

function getVariable({ stack, variables }: Machine): void {
  const value = variables.strings.get(stack.popString());
  stack.push(value?.text ?? '', value?.wordBlank);
}

function setVariable(machine: Machine): void {
  const { stack } = machine;
  machine.variables = withString(machine.variables, stack.popString(), stack.popString(), stack.takeWordBlank());
}

function setChunkVariable(machine: Machine): void {
  machine.variables = withChunk(machine.variables, machine.stack.popNumber(), machine.stack.popChunkOrNull());
}

function pushClip(
  { stack, grammar }: Machine,
  chunk: Chunk | null,
  attribute: Attribute | undefined,
  side: Side,
): void {
  if (chunk === null || attribute === undefined) stack.push('');
  else {
    const wordBlank = attribute.hasLemma && side !== 'reference' ? chunk.wordBlank : '';
    stack.push(chunk.clip(side, attribute, grammar.forms), wordBlank);
  }
}

function clip(side: Side): Action {
  return (machine) => {
    const attribute = machine.grammar.attributes.get(machine.stack.popString());
    pushClip(machine, machine.stack.popChunkOrNull(), attribute, side);
  };
}

/** A clip whose word and attribute are known beforehand. */
export function clipInput(number: number, attribute: Attribute | undefined, side: Side, next: number): Action {
  return (machine) => {
    pushClip(machine, machine.word(number), attribute, side);
    machine.next = next;
  };
}

/** Leaves the top value where it is. */
export function jumpUnlessEmpty(target: number, next: number): Action {
  return (machine) => {
    machine.next = machine.stack.isTopEmpty() ? next : target;
  };
}

function setClip(machine: Machine): void {
  const { stack, grammar } = machine;
  const number = stack.popNumber();
  const attribute = grammar.attributes.get(stack.popString());
  const value = stack.popString();
  const word = machine.ownWord(number);
  if (attribute) word.target = word.text('target').replace(attribute.pattern, () => value);
}

/** Blank 0 is a new space, and any other the one after that word. */
function blank(machine: Machine): void {
  const number = machine.stack.popNumber();
  machine.stack.push(number === 0 ? blankChunk(' ') : machine.inputAt(2 * number - 1));
}

/** Adds a string, or the same side of another chunk, to the chunk that is being built. */
function append(side: Side): Action {
  return (machine) => {
    const { stack } = machine;
    const donor = stack.peek();
    const text = stack.popString();
    const chunk = stack.peekChunk();
    chunk.set(side, join(chunk.text(side), donor instanceof Chunk ? donor.text(side) : text));
    if (side === 'reference') return;
    if (donor instanceof Chunk) chunk.wordBlank = join(chunk.wordBlank, donor.wordBlank);
    else machine.wordBlank = mergeWordBlanks(machine.wordBlank, stack.takeWordBlank());
  };
}

function appendChild(machine: Machine): void {
  const child = machine.stack.popChunkOrNull();
  if (child) machine.stack.peekChunk().adopt([machine.finish(child)]);
}

function appendChildren({ stack }: Machine): void {
  const donor = stack.popChunkOrNull();
  if (donor) stack.peekChunk().adopt(donor.children);
}

/** Word 0 is here the chunk that is being built. */
function setRule(machine: Machine): void {
  const { stack, grammar } = machine;
  const number = stack.popNumber();
  const rule = stack.popNumber();
  if (rule >= grammar.outputRules.length) throw new RuleFault('names an output rule that does not exist');
  (number === 0 ? stack.peekChunk() : machine.inputAt(2 * number - 2)).rule = rule;
}

function output(machine: Machine): void {
  const chunk = machine.stack.popChunkOrNull();
  if (chunk) machine.output.push(machine.finish(chunk));
}
