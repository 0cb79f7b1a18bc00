import { LexpipeError } from '../diagnostics/error.ts';
import { type Alphabet, EPSILON } from '../fst/alphabet.ts';
import { Network, NO_ARC } from '../fst/network.ts';
import type { StoredTransducer } from '../fst/transducer.ts';
import { isReserved } from '../stream/escape.ts';
import { isUpper, toLower } from '../unicode/characters.ts';

/** A state of the transducer, and what was written on the way to it. */
interface Path {
  readonly state: number;
  readonly written: string;
}

/** All the paths that some input has led to. */
export interface MatchState {
  readonly paths: readonly Path[];
  /** The symbols that they can read. */
  readonly named: ReadonlySet<number>;
  /** Whether no rule names a letter or its case here, so that all letters lead the same way. */
  readonly ignoresLetters: boolean;
  readonly next: Map<number, MatchState>;
}

/** Stands for every tag that the rules do not name. */
const OTHER_TAG = -1e9;
const OPEN_ANGLE = 0x3c;
const BACKSLASH = 0x5c;
const MAX_STATES = 20_000;
const MAX_PATHS = 200_000;
/** Of all the paths of one state. Only a loop of arcs that write without reading comes near it. */
const MAX_WRITTEN_LENGTH = 1 << 24;

/** Runs a transducer that has wildcard arcs. It is made deterministic as it runs, so a symbol costs one `Map` lookup. */
export class Matcher {
  readonly start: MatchState;
  private readonly file: string;
  private readonly alphabet: Alphabet;
  private readonly network: Network;
  /** What else a tag, a capital and any other character match. */
  private readonly wildcards: readonly (readonly number[])[];
  private readonly states = new Map<string, MatchState>();

  constructor(alphabet: Alphabet, transducer: StoredTransducer, file: string) {
    this.file = file;
    this.alphabet = alphabet;
    this.network = new Network(alphabet, [transducer]);
    const [tag, character, upper, lower] = ['TAG', 'CHAR', 'UPPER', 'LOWER'].map((name) =>
      alphabet.symbolOf(`<ANY_${name}>`),
    );
    this.wildcards = [[tag], [character, upper], [character, lower]];
    this.start = this.stateOf([{ state: this.network.initials[0], written: '' }]);
  }

  /** As for `lrx-proc`, a backslash does not stop a `<` from opening a tag. */
  stepWord(from: MatchState, form: string): MatchState {
    let state = from;
    for (let index = 0; index < form.length && state.paths.length > 0; index++) {
      let symbol = form.codePointAt(index) as number;
      const close = symbol === OPEN_ANGLE ? form.indexOf('>', index) : -1;
      if (close >= 0) {
        symbol = this.alphabet.symbolOf(form.slice(index, close + 1)) || OTHER_TAG;
        index = close;
      } else if (symbol === OPEN_ANGLE || symbol === BACKSLASH) continue;
      else if (symbol > 0xffff) index++;
      const next = state.next.get(symbol) ?? this.exploreSymbol(state, symbol);
      if (next === state && symbol > 0 && state.ignoresLetters) {
        const tag = form.indexOf('<', index);
        index = (tag < 0 ? form.length : tag) - 1;
      }
      state = next;
    }
    return state;
  }

  /** Steps over a boundary such as `<$>`, which no wildcard matches. */
  stepBoundary(state: MatchState, symbol: number): MatchState {
    const key = 0x110000 - symbol;
    return state.next.get(key) ?? this.explore(state, key, symbol === EPSILON ? [] : [symbol]);
  }

  /** What the paths that have reached a final state wrote. */
  outputsAt({ paths }: MatchState): string[] {
    return paths.filter(({ state }) => this.network.finalMarkOf(state) !== 0).map(({ written }) => written);
  }

  private exploreSymbol(state: MatchState, symbol: number): MatchState {
    const kind = symbol < 0 ? 0 : isUpper(symbol) ? 1 : 2;
    const wildcards = this.wildcards[kind];
    // Rules from a compiler that did not know a wildcard never match in lrx-proc.
    if (wildcards.includes(EPSILON)) return this.explore(state, symbol, []);
    const small = kind === 1 ? toLower(symbol) : symbol;
    if (state.named.has(symbol) || state.named.has(small))
      return this.explore(state, symbol, [symbol, small, ...wildcards]);
    // All the symbols of a kind that no rule names here lead the same way.
    const next = state.next.get(OTHER_TAG - 1 - kind) ?? this.explore(state, OTHER_TAG - 1 - kind, wildcards);
    state.next.set(symbol, next);
    return next;
  }

  private explore(from: MatchState, key: number, inputs: readonly number[]): MatchState {
    const reached: Path[] = [];
    for (let index = 0; index < from.paths.length; index++) {
      for (let input = 0; input < inputs.length; input++) this.follow(from.paths[index], inputs[input], reached);
    }
    const next = this.stateOf(reached);
    from.next.set(key, next);
    return next;
  }

  /** Adds to `reached`, and returns how many paths it added. */
  private follow({ state, written }: Path, input: number, reached: Path[]): number {
    const { network } = this;
    const before = reached.length;
    for (let arc = network.firstArc(state, input); arc !== NO_ARC; arc = network.nextArc(arc)) {
      const output = network.outputOf(arc);
      const text = (isReserved(output) ? '\\' : '') + this.alphabet.textOf(output);
      reached.push({ state: network.targetOf(arc), written: written + text });
    }
    return reached.length - before;
  }

  /** Follows the arcs that read nothing, and keeps the paths that can read on or are final. */
  private stateOf(reached: Path[]): MatchState {
    const { network } = this;
    const kept = new Map<string, Path>();
    for (let index = 0, length = 0; index < reached.length && index < MAX_PATHS; index++) {
      const path = reached[index];
      length += path.written.length;
      if (length > MAX_WRITTEN_LENGTH) throw new LexpipeError('the rules write without end', { file: this.file });
      const canRead = network.arcCount(path.state) > this.follow(path, EPSILON, reached);
      if (canRead || network.finalMarkOf(path.state) !== 0) kept.set(`${path.state} ${path.written}`, path);
    }
    const key = Array.from(kept.keys()).sort().join('\n');
    return this.states.get(key) ?? this.addState(key, Array.from(kept.values()));
  }

  private addState(key: string, paths: readonly Path[]): MatchState {
    if (this.states.size === MAX_STATES) {
      for (const { next } of [this.start, ...this.states.values()]) next.clear();
      this.states.clear();
    }
    const named = new Set<number>();
    for (const { state } of paths) this.network.addInputs(state, named);
    const namesCase = named.has(this.wildcards[1][1]) || named.has(this.wildcards[2][1]);
    const ignoresLetters = !namesCase && !Array.from(named).some((symbol) => symbol > 0);
    const state = { paths, named, ignoresLetters, next: new Map() };
    this.states.set(key, state);
    return state;
  }
}
