import { BoundedCache } from '../cache/bounded-cache.ts';
import type { ByteReader } from '../files/byte-reader.ts';
import { toLower } from '../unicode/characters.ts';
import type { Alphabet } from './alphabet.ts';
import { StoredTransducer } from './transducer.ts';

/** The states of the automaton that some input has led to. */
export interface PatternState {
  readonly members: readonly number[];
  readonly isAlive: boolean;
  /** The numbers of the patterns that end here, the lowest first. */
  readonly accepted: readonly number[];
  readonly firstAccepted: number | undefined;
  /** The `letterBit`s of all the letters that patterns name here. The others lead to `afterOtherLetter`. */
  readonly letterBits: number;
  afterOtherLetter: PatternState | undefined;
  /** Where the `^` and the `$` of a unit lead, and the space after it, once they have been needed. */
  afterOpen: PatternState | undefined;
  afterClose: PatternState | undefined;
  afterSpace: PatternState | undefined;
  /** By UTF-16 unit, tag or wildcard. */
  readonly next: Map<number, PatternState>;
}

/** What follows a lemma, or a whole form that has escapes, with where it leads from each state that it has met. A language has few of these. */
export interface TagRun {
  readonly text: string;
  readonly next: Map<PatternState, PatternState>;
}

interface Arcs {
  /** By symbol. */
  readonly targets: ReadonlyMap<number, number>;
  readonly letterBits: number;
}

const SPACE = 0x20;
const CLOSE = 0x24;
const BACKSLASH = 0x5c;
const OPEN = 0x5e;
/** For a wildcard that no pattern uses. */
const NO_SUCH_SYMBOL = -1e9;
const MAX_STATES = 30_000;
const MAX_STATES_OF_A_RUN = 2000;

/**
 * Matches lemmas and tags against the patterns of transfer rules or of a tag set, which are compiled to one automaton
 * with arcs for any character and any tag. It is made deterministic as it runs, so a symbol costs one `Map` lookup.
 */
export class PatternMatcher {
  readonly start: PatternState;
  private readonly alphabet: Alphabet;
  private readonly automaton: StoredTransducer;
  private readonly patternOfState: ReadonlyMap<number, number>;
  private readonly anyCharacter: number;
  private readonly anyTag: number;
  private readonly arcs = new Map<number, Arcs>();
  private readonly states = new Map<string, PatternState>();
  private readonly runs = new BoundedCache<TagRun>(10_000, (text) => ({ text, next: new Map() }));

  /** Reads the automaton, and the table of its final states that follows it. */
  constructor(reader: ByteReader, alphabet: Alphabet) {
    this.alphabet = alphabet;
    this.automaton = new StoredTransducer(reader, 0x110000, alphabet.tags.length);
    this.anyCharacter = alphabet.symbolOf('<ANY_CHAR>') || NO_SUCH_SYMBOL;
    this.anyTag = alphabet.symbolOf('<ANY_TAG>') || NO_SUCH_SYMBOL;
    this.patternOfState = new Map(reader.list(() => [reader.varint(), reader.varint()]));
    this.start = this.stateOf([this.automaton.initial]);
  }

  get patterns(): Iterable<number> {
    return this.patternOfState.values();
  }

  runOf(text: string): TagRun {
    return this.runs.get(text);
  }

  /** Steps over a whole unit, with the `^` and `$` that no wildcard matches. */
  stepUnit(from: PatternState, lemma: string, run: TagRun): PatternState {
    from.afterOpen ??= this.follow(from, OPEN, OPEN);
    const state = this.stepReading(from.afterOpen, lemma, run);
    state.afterClose ??= this.follow(state, CLOSE, CLOSE);
    return state.afterClose;
  }

  stepSpace(state: PatternState): PatternState {
    state.afterSpace ??= this.follow(state, SPACE, SPACE);
    return state.afterSpace;
  }

  /** Steps over a lemma that has no escapes, and its tags. Most lemmas soon leave all but the wildcards, and the rest is skipped. */
  stepReading(from: PatternState, lemma: string, run: TagRun): PatternState {
    let state = from;
    for (let index = 0; index < lemma.length; index++) {
      const { letterBits, afterOtherLetter } = state;
      if (afterOtherLetter === state && letterBits === 0) break;
      const code = lemma.charCodeAt(index);
      const isUnnamed = code < 0x80 && (letterBits & (1 << code)) === 0;
      state = (isUnnamed ? afterOtherLetter : state.next.get(code)) ?? this.stepCharacter(state, code);
    }
    return run.next.get(state) ?? this.exploreRun(state, run);
  }

  /** Steps over a UTF-16 unit of a lemma, whatever its case. */
  stepCharacter(state: PatternState, code: number): PatternState {
    const letter = toLower(code);
    if (isLetter(letter) && (state.letterBits & letterBit(letter)) === 0) {
      state.afterOtherLetter ??= this.follow(state, this.anyCharacter, this.anyCharacter);
      return state.afterOtherLetter;
    }
    return state.next.get(code) ?? this.explore(state, code, letter, this.anyCharacter);
  }

  stepTag(state: PatternState, tag: string): PatternState {
    const symbol = this.alphabet.symbolOf(tag) || this.anyTag;
    return state.next.get(symbol) ?? this.explore(state, symbol, symbol, this.anyTag);
  }

  /** Steps over any characters, escapes and tags. */
  private stepText(from: PatternState, text: string): PatternState {
    let state = from;
    for (let index = 0; index < text.length && state.isAlive; index++) {
      const close = text[index] === '<' ? text.indexOf('>', index) : -1;
      if (close >= 0) state = this.stepTag(state, text.slice(index, close + 1));
      else if (text[index] !== '<')
        state = this.stepCharacter(state, text.charCodeAt(text[index] === '\\' ? ++index : index) || 0);
      index = Math.max(index, close);
    }
    return state;
  }

  private exploreRun(state: PatternState, run: TagRun): PatternState {
    if (run.next.size === MAX_STATES_OF_A_RUN) run.next.clear();
    const next = this.stepText(state, run.text);
    run.next.set(state, next);
    return next;
  }

  /** All the symbols that no pattern names here lead where their wildcard does. */
  private explore(state: PatternState, key: number, symbol: number, wildcard: number): PatternState {
    const { members } = state;
    let isNamed = key === wildcard;
    for (let index = 0; !isNamed && index < members.length; index++)
      isNamed = this.arcsOf(members[index]).targets.has(symbol);
    const next = isNamed
      ? this.follow(state, symbol, wildcard)
      : (state.next.get(wildcard) ?? this.explore(state, wildcard, wildcard, wildcard));
    state.next.set(key, next);
    return next;
  }

  private follow({ members }: PatternState, symbol: number, wildcard: number): PatternState {
    const reached = new Set<number>();
    for (const member of members) {
      const { targets } = this.arcsOf(member);
      reached.add(targets.get(symbol) ?? -1).add(targets.get(wildcard) ?? -1);
    }
    reached.delete(-1);
    return this.stateOf([...reached].sort(ascending));
  }

  private arcsOf(state: number): Arcs {
    const known = this.arcs.get(state);
    if (known) return known;
    const symbols: number[] = [];
    const targets: number[] = [];
    this.automaton.forEachArc(state, (symbol, target) => {
      symbols.push(symbol);
      targets.push(target);
    });
    const arcs = {
      targets: new Map(symbols.map((symbol) => [symbol, targets[bisect(symbols, symbol)]])),
      letterBits: symbols.reduce((bits, symbol) => (isLetter(symbol) ? bits | letterBit(symbol) : bits), 0),
    };
    this.arcs.set(state, arcs);
    return arcs;
  }

  private stateOf(members: number[]): PatternState {
    const key = members.join();
    const known = this.states.get(key);
    if (known) return known;
    if (this.states.size === MAX_STATES) this.forget();
    const accepted: number[] = [];
    let letterBits = 0;
    for (const member of members) {
      letterBits |= this.arcsOf(member).letterBits;
      const pattern = this.patternOfState.get(member);
      if (pattern !== undefined) accepted.push(pattern);
    }
    const state: PatternState = {
      members,
      isAlive: members.length > 0,
      accepted: accepted.sort(ascending),
      firstAccepted: accepted.at(0),
      letterBits,
      afterOtherLetter: undefined,
      afterOpen: undefined,
      afterClose: undefined,
      afterSpace: undefined,
      next: new Map(),
    };
    this.states.set(key, state);
    return state;
  }

  private forget(): void {
    for (const state of [this.start, ...this.states.values()]) {
      state.next.clear();
      state.afterOtherLetter = state.afterOpen = state.afterClose = state.afterSpace = undefined;
    }
    this.states.clear();
  }
}

/** A lemma has a backslash or a `$` only in an escape, for which the bits are not asked. */
function isLetter(symbol: number): boolean {
  return symbol >= 0 && symbol !== BACKSLASH && symbol !== CLOSE;
}

/** One of 32 bits, the same for an ASCII letter and its capital. */
function letterBit(code: number): number {
  return 1 << code;
}

function ascending(a: number, b: number): number {
  return a - b;
}

/** Apertium's binary search, which decides the one arc that counts where a state has several for a symbol. */
function bisect(symbols: readonly number[], symbol: number): number {
  let low = 0;
  let high = symbols.length - 1;
  for (;;) {
    const middle = (low + high) >> 1;
    if (symbols[middle] === symbol || low >= high) return middle;
    if (symbols[middle] < symbol) low = middle + 1;
    else high = middle - 1;
  }
}
