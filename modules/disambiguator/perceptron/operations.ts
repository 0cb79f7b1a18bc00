/** The instructions of feature programs that compute a value from others. */

import type { Morpheme } from '../../stream/reading.ts';
import { type Scene, toBytes, type Wordoid } from './sentence.ts';

interface Values {
  integer: number;
  boolean: boolean;
  string: string;
  strings: readonly string[];
  wordoid: Wordoid;
  wordoids: readonly Wordoid[];
}

export type Type = keyof Values;

export interface Expression {
  readonly type: Type;
  readonly evaluate: (scene: Scene) => unknown;
  /** How many operations one evaluation takes, roughly. */
  readonly cost: number;
}

/** Reads what follows an instruction in the code, or looks it up in the model. */
export interface Operands {
  signed(): number;
  unsigned(): number;
  string(): string;
  set(): ReadonlySet<string>;
  coarsen(): (morpheme: Morpheme) => string;
}

type Arguments<Takes extends readonly Type[]> = { [Index in keyof Takes]: Values[Takes[Index]] };

/** One meaning of an instruction: the types that it takes from the stack, deepest first, and what it leaves there. */
export interface Operation {
  readonly takes: readonly Type[];
  readonly gives: readonly Type[];
  /** An operation that gives several values returns them in an array. */
  readonly build: (operands: Operands) => (scene: Scene, ...values: never[]) => unknown;
}

function withOperands<const Takes extends readonly Type[], Gives extends Type>(
  takes: Takes,
  gives: Gives,
  build: (operands: Operands) => (scene: Scene, ...values: Arguments<Takes>) => Values[Gives],
): Operation[] {
  return [{ takes, gives: [gives], build } as unknown as Operation];
}

function plain<const Takes extends readonly Type[], Gives extends Type>(
  takes: Takes,
  gives: Gives,
  compute: (scene: Scene, ...values: Arguments<Takes>) => Values[Gives],
): Operation[] {
  return withOperands(takes, gives, () => compute);
}

/** Gives an address: the position of a token, and the index of a wordoid in it. */
function address(count: number, compute: (scene: Scene, ...values: number[]) => [number, number]): Operation[] {
  return [{ takes: Array(count).fill('integer'), gives: ['integer', 'integer'], build: () => compute }];
}

/** Apertium puts the top of the stack on the left. */
function comparison(test: (left: number, right: number) => boolean): Operation[] {
  return plain(['integer', 'integer'], 'boolean', (_, right, left) => test(left, right));
}

function withSet<const Takes extends Type, Gives extends Type>(
  takes: Takes,
  gives: Gives,
  compute: (value: Values[Takes], set: ReadonlySet<string>) => Values[Gives],
): Operation[] {
  return withOperands([takes], gives, (operands) => {
    const set = operands.set();
    return (_, value) => compute(value, set);
  });
}

function withString<const Takes extends Type, Gives extends Type>(
  takes: Takes,
  gives: Gives,
  compute: (value: Values[Takes], text: string) => Values[Gives],
): Operation[] {
  return withOperands([takes], gives, (operands) => {
    const text = operands.string();
    return (_, value) => compute(value, text);
  });
}

function clamp(value: number, highest: number): number {
  return Math.max(0, Math.min(value, highest));
}

/** Negative bounds count from the end, and an end of 0 is the end. A start beyond the end gives the last item. */
function slice(type: 'string' | 'strings' | 'wordoids'): Operation[] {
  return withOperands([type], type, (operands) => {
    const [start, end] = [operands.signed(), operands.signed()];
    return (_, items) => {
      const { length } = items;
      return items.slice(
        clamp(start < 0 ? length + start : start, length - 1),
        clamp(end > 0 ? end : length + end, length),
      );
    };
  });
}

const NO_WORDOID: Wordoid = { morpheme: { lemma: '', tags: [] }, lemma: '', tags: [], coarseTag: '' };

function subscript<Item extends 'string' | 'wordoid'>(type: Item, missing: Values[Item]): Operation[] {
  return withOperands([`${type}s` as 'strings' | 'wordoids'], type, (operands) => {
    const index = operands.unsigned();
    return (_, items) => (items[clamp(index, items.length - 1)] as Values[Item]) ?? missing;
  });
}

function coarseTagger(operands: Operands): (wordoid: Wordoid) => string {
  const coarsen = operands.coarsen();
  return (wordoid) => {
    wordoid.coarseTag ??= coarsen(wordoid.morpheme);
    return wordoid.coarseTag;
  };
}

/**
 * Apertium moves the members to the front, but then shortens the list by one item only. What lies after them is what
 * was there before, or an empty string where a member was moved from. Models are trained on that, so it is kept.
 */
function filterIn(items: readonly string[], set: ReadonlySet<string>): string[] {
  const members = items.filter((item) => set.has(item));
  if (members.length === items.length) return members.slice(0, -1);
  return [...members, ...items.slice(members.length + 1).map((item) => (set.has(item) ? '' : item))];
}

/** No separator follows empty strings at the start. */
function join(items: readonly string[], separator: string): string {
  let joined = '';
  for (const item of items) joined = joined === '' ? item : joined + separator + item;
  return joined;
}

/** By the name that `apertium-perceptron-trace` prints. */
export const OPERATIONS: Readonly<Record<string, readonly Operation[] | undefined>> = {
  OR: plain(['boolean', 'boolean'], 'boolean', (_, one, other) => one || other),
  AND: plain(['boolean', 'boolean'], 'boolean', (_, one, other) => one && other),
  NOT: plain(['boolean'], 'boolean', (_, value) => !value),
  PUSHINT: withOperands([], 'integer', (operands) => {
    const value = operands.signed();
    return () => value;
  }),
  ADI: withOperands(['integer'], 'integer', (operands) => {
    const step = operands.signed();
    return (_, value) => value + step;
  }),
  ADD: plain(['integer', 'integer'], 'integer', (_, one, other) => one + other),
  ADD2: address(4, (_, position, index, positionStep, indexStep) => [position + positionStep, index + indexStep]),
  LT: comparison((left, right) => left < right),
  LTE: comparison((left, right) => left <= right),
  GT: comparison((left, right) => left > right),
  GTE: comparison((left, right) => left >= right),
  EQ: comparison((left, right) => left === right),
  NEQ: comparison((left, right) => left !== right),

  PUSHTOKADDR: plain([], 'integer', (scene) => scene.position),
  PUSHWRDADDR: plain([], 'integer', (scene) => scene.wordoidIndex),
  PUSHADDR: address(0, (scene) => [scene.position, scene.wordoidIndex]),
  ADJADDR: address(2, (scene, position, index) => scene.adjust(position, index)),
  CLAMPADDR: address(2, (scene, position, index) => {
    const clamped = clamp(position, scene.position);
    return [clamped, clamp(index, scene.wordoids(clamped).length - 1)];
  }),
  CLAMPTAGGEDTOKADDR: plain(['integer'], 'integer', (scene, position) => clamp(position, scene.position)),
  CLAMPTOKADDR: plain(['integer'], 'integer', (scene, position) => clamp(position, scene.tokens.length - 1)),
  ISVALIDTOKADDR: plain(['integer'], 'boolean', (scene, position) => position >= 0 && position < scene.tokens.length),
  ISVALIDTAGGEDTOKADDR: plain(['integer'], 'boolean', (scene, position) => scene.isTagged(position)),
  ISVALIDADDR: plain(
    ['integer', 'integer'],
    'boolean',
    (scene, position, index) => scene.isTagged(position) && index in scene.wordoids(position),
  ),
  SENTLENTOK: plain([], 'integer', (scene) => scene.tokens.length),
  SENTLENTAGGEDTOK: plain([], 'integer', (scene) => scene.position + 1),
  TOKLENWRD: plain(['integer'], 'integer', (scene, position) => scene.wordoids(position).length),

  GETWRD: plain(['integer', 'integer'], 'wordoid', (scene, position, index) => scene.wordoid(position, index)),
  EXWRDARR: plain(['integer'], 'wordoids', (scene, position) => scene.wordoids(position)),
  EXTOKSURF: plain(['integer'], 'string', (scene, position) => scene.token(position).surface),
  EXWRDLEMMA: plain(['wordoid'], 'string', (_, { lemma }) => lemma),
  EXTAGS: plain(['wordoid'], 'strings', (_, { tags }) => tags),
  EXWRDCOARSETAG: withOperands(['wordoid'], 'string', (operands) => {
    const coarseTagOf = coarseTagger(operands);
    return (_, wordoid) => coarseTagOf(wordoid);
  }),
  EXAMBGSET: withOperands(['integer'], 'strings', (operands) => {
    const coarseTagOf = coarseTagger(operands);
    return (scene, position) => scene.token(position).analyses.map((wordoids) => wordoids.map(coarseTagOf).join('+'));
  }),

  STREQ: withString('string', 'boolean', (value, text) => value === text),
  HASSUBSTR: withString('string', 'boolean', (value, text) => value.includes(text)),
  JOIN: withString('strings', 'string', join),
  STRIN: withSet('string', 'boolean', (value, set) => set.has(value)),
  SETHASANY: withSet('strings', 'boolean', (items, set) => items.some((item) => set.has(item))),
  SETHASALL: withSet('strings', 'boolean', (items, set) => items.every((item) => set.has(item))),
  FILTERIN: withSet('strings', 'strings', filterIn),
  LOWER: plain(['string'], 'string', (_, value) => toBytes(Buffer.from(value, 'latin1').toString().toLowerCase())),
  SLICE: [...slice('string'), ...slice('strings'), ...slice('wordoids')],
  SUBSCRIPT: [...subscript('string', ''), ...subscript('wordoid', NO_WORDOID)],
  STRLEN: plain(['string'], 'integer', (_, { length }) => length),
  ARRLEN: plain(['strings'], 'integer', (_, { length }) => length),
};
