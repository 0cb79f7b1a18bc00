/**
 * Turns the stack code of a model into trees of closures. Following the stack here, once, also checks every type, so
 * a program that loads cannot fail.
 */

import type { Morpheme } from '../../stream/reading.ts';
import { type Expression, OPERATIONS, type Operands, type Operation, type Type } from './operations.ts';
import type { Scene } from './sentence.ts';

/** By opcode. */
const NAMES =
  `OR AND NOT ADI ADD ADD2 PUSHINT LT LTE GT GTE EQ NEQ DUP DUP2 SWAP DIEIFFALSE FOREACHINIT FOREACH ENDFOREACH
  GETGVAR GETVAR STREQ STRIN PUSHTOKADDR PUSHWRDADDR PUSHADDR ADJADDR CLAMPADDR CLAMPTAGGEDTOKADDR CLAMPTOKADDR GETWRD
  EXTOKSURF EXWRDLEMMA EXWRDCOARSETAG EXAMBGSET EXTAGS SENTLENTOK SENTLENTAGGEDTOK SENTLENWRD TOKLENWRD ISVALIDTOKADDR
  ISVALIDTAGGEDTOKADDR ISVALIDADDR EXWRDARR FILTERIN SETHAS SETHASANY SETHASALL HASSUBSTR HASANYSUBSTR CPYSTR LOWER SLICE
  SUBSCRIPT LOWERARR STRLEN ARRLEN JOIN FCATSTRARR FCATSTR FCATBOOL FCATINT`.split(/\s+/);

/** The string operand that stands for a full stop, and is in no table. */
const DOT = 255;
/** A value that is used twice is computed twice, so a short program could otherwise take for ever. */
const MAX_COST = 3000;
/** What a loop's body is reckoned to cost, as a multiple of one round. */
const LOOP_FACTOR = 5;

export interface Environment {
  readonly strings: readonly string[];
  readonly sets: readonly ReadonlySet<string>[];
  /** Those defined so far. */
  readonly globals: readonly Expression[];
  readonly coarsen: ((morpheme: Morpheme) => string) | undefined;
  fail(cause: string): never;
}

/** If all its conditions hold, its parts spell a feature. A part that is a list makes one feature of each item. */
export interface Feature {
  readonly conditions: readonly Expression[];
  readonly parts: readonly Expression[];
  readonly hasLists: boolean;
}

export function compileFeature(code: string, environment: Environment): Feature {
  const { conditions, parts } = new Compiler(code, environment);
  return { conditions, parts, hasLists: parts.some(({ type }) => type === 'strings') };
}

export function compileValue(code: string, environment: Environment, type?: Type): Expression {
  return new Compiler(code, environment).pop(type);
}

class Compiler implements Operands {
  readonly conditions: Expression[] = [];
  readonly parts: Expression[] = [];
  private readonly stack: Expression[] = [];
  private readonly loops: { readonly list: Expression; readonly slot: number }[] = [];
  private readonly code: string;
  private readonly environment: Environment;
  private at = 0;

  constructor(code: string, environment: Environment) {
    this.code = code;
    this.environment = environment;
    while (this.at < code.length) this.compile(NAMES[this.unsigned()] ?? this.fail('has an unknown instruction'));
    if (this.loops.length > 0) this.fail('ends inside a loop');
  }

  unsigned(): number {
    return this.at < this.code.length ? this.code.charCodeAt(this.at++) : this.fail('ends inside an instruction');
  }

  signed(): number {
    return (this.unsigned() << 24) >> 24;
  }

  string(): string {
    const index = this.unsigned();
    return index === DOT ? '.' : (this.environment.strings[index] ?? this.fail('uses a string that does not exist'));
  }

  set(): ReadonlySet<string> {
    return this.environment.sets[this.unsigned()] ?? this.fail('uses a set that does not exist');
  }

  coarsen(): (morpheme: Morpheme) => string {
    return this.environment.coarsen ?? this.fail('uses coarse tags, and the model has none');
  }

  pop(type?: Type): Expression {
    const top = this.stack.pop();
    return top && (type ?? top.type) === top.type ? top : this.fail(`lacks a value${type ? ` of type ${type}` : ''}`);
  }

  private compile(name: string): void {
    const operations = OPERATIONS[name];
    if (operations)
      this.apply(operations.find(({ takes }) => takes.at(-1) === this.stack.at(-1)?.type) ?? operations[0]);
    else if (name === 'DUP' || name === 'DUP2') this.duplicate(name === 'DUP' ? 1 : 2);
    else if (name === 'GETGVAR') this.getGlobal(this.unsigned());
    else if (name === 'GETVAR') this.getLoopVariable(this.unsigned());
    else if (name === 'FOREACHINIT') this.openLoop();
    else if (name === 'ENDFOREACH') this.closeLoop();
    else if (this.loops.length > 0) this.fail(`has ${name} inside a loop`);
    else if (name === 'DIEIFFALSE') this.conditions.push(this.pop('boolean'));
    else if (name === 'FCATSTR') this.parts.push(this.pop('string'));
    else if (name === 'FCATSTRARR') this.parts.push(this.pop('strings'));
    else if (name === 'FCATBOOL') this.parts.push(spell(this.pop('boolean'), (value) => (value ? 't' : 'f')));
    else if (name === 'FCATINT') this.parts.push(spell(this.pop('integer'), String));
    else this.fail(`uses ${name}, which Apertium does not implement either`);
  }

  private push(type: Type, cost: number, evaluate: Expression['evaluate']): void {
    if (cost > MAX_COST) this.fail('is too complex');
    this.stack.push({ type, cost, evaluate });
  }

  private apply({ takes, gives, build }: Operation): void {
    const inputs = takes
      .toReversed()
      .map((type) => this.pop(type))
      .reverse();
    const evaluate = bind(
      build(this) as Compute,
      inputs.map((input) => input.evaluate),
    );
    const cost = inputs.reduce((sum, input) => sum + input.cost, 1);
    for (const [index, type] of gives.entries()) {
      this.push(type, cost, gives.length === 1 ? evaluate : (scene) => (evaluate(scene) as unknown[])[index]);
    }
  }

  private duplicate(count: number): void {
    const values = Array.from({ length: count }, () => this.pop()).reverse();
    this.stack.push(...values, ...values);
  }

  private getGlobal(index: number): void {
    const { type } = this.environment.globals[index] ?? this.fail('uses a variable that is not defined');
    this.push(type, 1, (scene) => scene.globals[index]);
  }

  private getLoopVariable(slot: number): void {
    const { list } = this.loops.findLast((loop) => loop.slot === slot) ?? this.fail('uses a variable outside its loop');
    this.push(list.type === 'strings' ? 'string' : 'wordoid', 1, (scene) => scene.slots[slot]);
  }

  /** Loops nest, so the offsets of their jumps say nothing new. */
  private openLoop(): void {
    const list = this.pop(this.stack.at(-1)?.type === 'strings' ? 'strings' : 'wordoids');
    if (NAMES[this.unsigned()] !== 'FOREACH') this.fail('has a loop without a head');
    this.loops.push({ list, slot: this.unsigned() });
    this.unsigned();
  }

  /** Every loop maps a list to a list. */
  private closeLoop(): void {
    const { list, slot } = this.loops.pop() ?? this.fail('ends a loop that it has not begun');
    const body = this.pop(this.stack.at(-1)?.type === 'string' ? 'string' : 'wordoid');
    this.unsigned();
    this.push(body.type === 'string' ? 'strings' : 'wordoids', list.cost + LOOP_FACTOR * body.cost, (scene) =>
      (list.evaluate(scene) as unknown[]).map((item) => {
        scene.slots[slot] = item;
        return body.evaluate(scene);
      }),
    );
  }

  private fail(cause: string): never {
    return this.environment.fail(`a feature program ${cause}`);
  }
}

type Compute = (scene: Scene, ...values: unknown[]) => unknown;

/** The common arities are spelt out, to spare an array on each call. */
function bind(compute: Compute, inputs: readonly Expression['evaluate'][]): Expression['evaluate'] {
  const [first, second] = inputs;
  if (inputs.length === 0) return compute;
  if (inputs.length === 1) return (scene) => compute(scene, first(scene));
  if (inputs.length === 2) return (scene) => compute(scene, first(scene), second(scene));
  return (scene) => compute(scene, ...inputs.map((input) => input(scene)));
}

function spell({ evaluate, cost }: Expression, print: (value: unknown) => string): Expression {
  return { type: 'string', cost, evaluate: (scene) => print(evaluate(scene)) };
}
