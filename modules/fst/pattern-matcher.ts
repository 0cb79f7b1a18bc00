import { BoundedCache } from '../cache/bounded-cache.ts';
import type { ByteReader } from '../files/byte-reader.ts';
import { toLower } from '../unicode/characters.ts';
import { type Alphabet, EPSILON } from './alphabet.ts';
import { StoredTransducer } from './transducer.ts';

/** The states of the automaton that some input has led to. */
export interface PatternState {
  readonly members: readonly number[];
  readonly isAlive: boolean;
  /** The numbers of the patterns that end here, the lowest first. */
  readonly accepted: readonly number[];
  /** Whether no pattern names a letter here, so that all letters lead the same way. */
  readonly ignoresLetters: boolean;
  /** Where the space between two units leads, once that has been needed. */
  afterSpace: PatternState | undefined;
  readonly next: Map<number, PatternState>;
}

/** What follows a lemma, with where it leads from each state that it has met. A language has few of these. */
export interface TagRun {
  readonly text: string;
  readonly next: Map<PatternState, PatternState>;
}

/** The `^` and `$` around a unit, which no wildcard matches. */
export const Mark = { open: 0x5e, close: 0x24 } as const;

const SPACE = 0x20;
const BACKSLASH = 0x5c;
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
  private readonly arcs = new Map<number, { readonly symbols: number[]; readonly targets: number[] }>();
  private readonly states = new Map<string, PatternState>();
  private readonly runs = new BoundedCache<TagRun>(10_000, (text) => ({ text, next: new Map() }));

  /** Reads the automaton, and the table of its final states that follows it. */
  constructor(reader: ByteReader, alphabet: Alphabet) {
    this.alphabet = alphabet;
    this.automaton = new StoredTransducer(reader, 0x110000, alphabet.tags.length);
    this.anyCharacter = alphabet.symbolOf('<ANY_CHAR>');
    this.anyTag = alphabet.symbolOf('<ANY_TAG>');
    this.patternOfState = new Map(reader.list(() => [reader.varint(), reader.varint()]));
    this.start = this.stateOf([this.automaton.initial]);
  }

  get patterns(): Iterable<number> {
    return this.patternOfState.values();
  }

  /** Steps over a UTF-16 unit of a lemma, whatever its case. */
  stepCharacter(state: PatternState, code: number): PatternState {
    return state.next.get(code) ?? this.explore(state, code, toLower(code), this.anyCharacter);
  }

  stepTag(state: PatternState, tag: string): PatternState {
    const symbol = this.alphabet.symbolOf(tag);
    // A tag's key is negative, and that of all unknown tags is below them all.
    if (symbol === EPSILON) return state.next.get(-1e9) ?? this.explore(state, -1e9, this.anyTag, this.anyTag);
    return state.next.get(symbol) ?? this.explore(state, symbol, symbol, this.anyTag);
  }

  stepMark(state: PatternState, mark: number): PatternState {
    return state.next.get(0x10000 + mark) ?? this.explore(state, 0x10000 + mark, mark, mark);
  }

  stepSpace(state: PatternState): PatternState {
    state.afterSpace ??= this.stepMark(state, SPACE);
    return state.afterSpace;
  }

  /** Steps over a lemma that has no escapes. Most lemmas soon leave all but the wildcards, and the rest is skipped. */
  stepLemma(from: PatternState, lemma: string): PatternState {
    let state = from;
    for (let index = 0; index < lemma.length; index++) {
      const next = this.stepCharacter(state, lemma.charCodeAt(index));
      if (next === state && state.ignoresLetters) break;
      state = next;
    }
    return state;
  }

  runOf(text: string): TagRun {
    return this.runs.get(text);
  }

  stepRun(state: PatternState, run: TagRun): PatternState {
    let next = run.next.get(state);
    if (next === undefined) {
      if (run.next.size === MAX_STATES_OF_A_RUN) run.next.clear();
      next = this.stepText(state, run.text);
      run.next.set(state, next);
    }
    return next;
  }

  /** Steps over any characters, escapes and tags. */
  stepText(from: PatternState, text: string): PatternState {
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

  private explore(state: PatternState, key: number, symbol: number, wildcard: number): PatternState {
    const members = new Set<number>();
    for (const member of state.members) members.add(this.target(member, symbol)).add(this.target(member, wildcard));
    members.delete(-1);
    const next = this.stateOf([...members].sort((a, b) => a - b));
    state.next.set(key, next);
    return next;
  }

  private arcsOf(state: number): { readonly symbols: number[]; readonly targets: number[] } {
    const known = this.arcs.get(state);
    if (known) return known;
    const symbols: number[] = [];
    const targets: number[] = [];
    this.automaton.forEachArc(state, (symbol, target) => {
      symbols.push(symbol);
      targets.push(target);
    });
    this.arcs.set(state, { symbols, targets });
    return { symbols, targets };
  }

  /** By binary search, as in Apertium: of several arcs for one symbol, that finds one only. */
  private target(state: number, symbol: number): number {
    const { symbols, targets } = this.arcsOf(state);
    for (let low = 0, high = symbols.length - 1; low <= high; ) {
      const middle = (low + high) >> 1;
      if (symbols[middle] === symbol) return targets[middle];
      if (symbols[middle] < symbol) low = middle + 1;
      else high = middle - 1;
    }
    return -1;
  }

  private stateOf(members: number[]): PatternState {
    const key = members.join();
    const known = this.states.get(key);
    if (known) return known;
    if (this.states.size === MAX_STATES) {
      for (const old of [this.start, ...this.states.values()]) {
        old.next.clear();
        old.afterSpace = undefined;
      }
      this.states.clear();
    }
    const accepted = members.flatMap((member) => this.patternOfState.get(member) ?? []).sort((a, b) => a - b);
    const isLetter = (symbol: number): boolean => symbol > 0 && symbol !== BACKSLASH && symbol !== Mark.close;
    const ignoresLetters = !members.some((member) => this.arcsOf(member).symbols.some(isLetter));
    const state = {
      members,
      isAlive: members.length > 0,
      accepted,
      ignoresLetters,
      afterSpace: undefined,
      next: new Map(),
    };
    this.states.set(key, state);
    return state;
  }
}
