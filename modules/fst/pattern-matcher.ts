import type { ByteReader } from '../files/byte-reader.ts';
import { toLower } from '../unicode/characters.ts';
import { type Alphabet, EPSILON } from './alphabet.ts';
import { readTransducer, type Transducer } from './transducer.ts';

/** The states of the automaton that some input has led to. */
export interface PatternState {
  readonly members: readonly number[];
  /** The numbers of the patterns that end here, the lowest first. */
  readonly accepted: readonly number[];
  readonly next: Map<number, PatternState>;
}

const MAX_STATES = 30_000;

/**
 * Matches lemmas and tags against the patterns of transfer rules or of a tag set, which are compiled to one automaton
 * with arcs for any character and any tag. It is made deterministic as it runs, so a symbol costs one `Map` lookup.
 */
export class PatternMatcher {
  readonly alphabet: Alphabet;
  private readonly automaton: Transducer;
  private readonly patternOfState: ReadonlyMap<number, number>;
  private readonly anyCharacter: number;
  private readonly anyTag: number;
  private readonly states = new Map<string, PatternState>();
  readonly start: PatternState;

  /** Reads the automaton, and the table of its final states that follows it. */
  constructor(reader: ByteReader, alphabet: Alphabet) {
    this.alphabet = alphabet;
    this.automaton = readTransducer(reader, 0x110000, alphabet.tags.length);
    this.patternOfState = new Map(reader.list(() => [reader.varint(), reader.varint()]));
    this.anyCharacter = alphabet.symbolOf('<ANY_CHAR>');
    this.anyTag = alphabet.symbolOf('<ANY_TAG>');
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
    return (
      state.next.get(symbol) ?? this.explore(state, symbol, symbol === EPSILON ? this.anyTag : symbol, this.anyTag)
    );
  }

  /** Steps over `^`, `$` or the space between units, which no wildcard matches. */
  stepMark(state: PatternState, mark: '^' | '$' | ' '): PatternState {
    const code = mark.charCodeAt(0);
    return state.next.get(0x10000 + code) ?? this.explore(state, 0x10000 + code, code, code);
  }

  private explore(state: PatternState, key: number, symbol: number, wildcard: number): PatternState {
    const members = new Set(state.members.flatMap((from) => [this.target(from, symbol), this.target(from, wildcard)]));
    members.delete(-1);
    const next = this.stateOf([...members].sort((a, b) => a - b));
    state.next.set(key, next);
    return next;
  }

  private target(state: number, symbol: number): number {
    const { firstArc, labels, targets } = this.automaton;
    for (let low = firstArc[state], high = firstArc[state + 1] - 1; low <= high; ) {
      const middle = (low + high) >> 1;
      if (labels[middle] === symbol) return targets[middle];
      if (labels[middle] < symbol) low = middle + 1;
      else high = middle - 1;
    }
    return -1;
  }

  private stateOf(members: number[]): PatternState {
    const key = members.join();
    let state = this.states.get(key);
    if (state === undefined) {
      if (this.states.size === MAX_STATES) this.forget();
      const accepted = members.flatMap((member) => this.patternOfState.get(member) ?? []).sort((a, b) => a - b);
      state = { members, accepted, next: new Map() };
      this.states.set(key, state);
    }
    return state;
  }

  private forget(): void {
    for (const { next } of [this.start, ...this.states.values()]) next.clear();
    this.states.clear();
  }
}
