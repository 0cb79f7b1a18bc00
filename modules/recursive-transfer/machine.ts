import { LexpipeError } from '../diagnostics/error.ts';
import type { Chunk } from './chunk.ts';
import { compile } from './compiler.ts';
import type { Grammar, Rule } from './grammar.ts';
import { RuleFault, Stack } from './stack.ts';
import { initialVariables, type Variables } from './variables.ts';

/** Beyond the last action of any rule, and still a small integer to V8. */
const PAST_THE_END = 2 ** 30 - 1;

/** Runs the code of rules. Its fields are the registers that the actions work on. */
export class Machine {
  readonly grammar: Grammar;
  readonly stack = new Stack();
  variables: Variables;
  /** The word-bound blanks of the lemmas used since a chunk was last finished. They go to the next one. */
  wordBlank = '';
  /** Words or phrases, with a blank between each two. */
  input: Chunk[] = [];
  output: Chunk[] = [];
  /** The index of the next action. */
  next = 0;
  isRejected = false;
  private parent: Chunk | undefined = undefined;
  /** The inputs that this rule has replaced by copies of its own. */
  private copies: Chunk[] | undefined = undefined;

  constructor(grammar: Grammar) {
    this.grammar = grammar;
    this.variables = initialVariables(grammar.initialVariables);
  }

  /** What a rule writes for `input`, which it may change. See `isRejected` for whether it accepted it. */
  run(rule: Rule, input: Chunk[], parent: Chunk | undefined): Chunk[] {
    this.input = input;
    this.output = [];
    this.parent = parent;
    this.copies = undefined;
    this.isRejected = false;
    this.stack.clear();
    rule.actions ??= compile(rule.code, this.grammar);
    const { actions } = rule;
    try {
      for (this.next = 0; this.next < actions.length; ) actions[this.next++](this);
    } catch (error) {
      throw error instanceof RuleFault ? new LexpipeError(`${rule.name} ${error.message}`, this.grammar) : error;
    }
    return this.output;
  }

  stop(): void {
    this.next = PAST_THE_END;
  }

  /** Words are numbered from 1, and 0 is the parent. A number beyond the end gives the last. */
  word(number: number): Chunk | null {
    if (number === 0) return this.parent ?? null;
    const { input } = this;
    return input[2 * number - 2] ?? input.filter(({ kind }) => kind === 'node')[number - 1] ?? input.at(-1) ?? null;
  }

  inputAt(index: number): Chunk {
    const chunk = this.input[index];
    if (chunk === undefined) throw new RuleFault('refers to a place beyond the end of its pattern');
    return chunk;
  }

  /** A word that can be changed without other parses seeing it. */
  ownWord(number: number): Chunk {
    if (number === 0) return this.parent ?? this.stack.peekChunk();
    const index = 2 * number - 2;
    this.copies ??= [];
    this.copies[index] ??= this.inputAt(index).copy();
    this.input[index] = this.copies[index];
    return this.input[index];
  }

  /** Gives a chunk that is complete the word-bound blanks of what it was made from. */
  finish(chunk: Chunk): Chunk {
    chunk.wordBlank = this.wordBlank;
    this.wordBlank = '';
    return chunk;
  }
}
