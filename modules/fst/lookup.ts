import { LexpipeError } from '../diagnostics/error.ts';
import { isUpper, toLower } from '../unicode/characters.ts';
import { type Alphabet, EPSILON } from './alphabet.ts';
import { type Dictionary, readDictionary } from './dictionary.ts';
import { EdgeTable } from './edge-table.ts';
import { Network } from './network.ts';

/** Stands for all the paths that some input has led to. It is valid until the next call of `start`. */
export type Cursor = number;
/** No path is left. */
export const DEAD: Cursor = 0;

/** A bit for each type of section. */
export const Section = { standard: 1, inconditional: 2, postblank: 4, preblank: 8 } as const;

/**
 * What else a capital in the input matches. `fold`: its small letter. `careful`: its small letter, where the capital
 * itself has no arc. `restore`: its small letter, which is written as the capital again.
 */
export type CaseMatching = 'exact' | 'fold' | 'careful' | 'restore';

/** A path that has reached a final state. */
export interface Match {
  readonly symbols: readonly number[];
  readonly weight: number;
  /** Whether it took a small letter for a capital. */
  readonly isFolded: boolean;
}

// The fields of a path. It is the last step only: the rest is its parent, which other paths share.
const STATE = 0;
const PARENT = 1;
const SYMBOL = 2;
/** Twice the arc whose weight counts, or -2 for none; plus one if the path is folded. */
const ARC_AND_FOLD = 3;
const PATH_SIZE = 4;

/** The trie is forgotten between words when it has this many paths (16 MB) or nodes. */
const MAX_PATHS = 1 << 20;
const MAX_NODES = 120_000;
/** With this many paths alive, lttoolbox stops folding case. */
const MAX_FOLDED_PATHS = 1 << 16;
/** Only a loop of arcs that read nothing leads to so many. */
const MAX_LIVE_PATHS = 1 << 22;

/**
 * Runs a dictionary over input, on all of its paths at once.
 *
 * It builds a trie of the inputs that it has seen. A node, or cursor, owns a run of paths in one typed array, so a
 * prefix that comes again costs one probe of a hash table for each symbol, and nothing is allocated.
 */
export class Lookup<Note = never> {
  readonly alphabet: Alphabet;
  readonly letters: string;
  /** Room for the caller to remember something of each cursor. It is emptied when the trie is. */
  readonly notes: (Note | undefined)[] = [];
  private readonly file: string;
  private readonly network: Network;
  private readonly sectionTypes: number[];
  private readonly matching: CaseMatching;
  private readonly edges = new EdgeTable();
  private paths = new Int32Array(PATH_SIZE << 12);
  private pathsEnd = 0;
  /** By cursor, and one more: where its paths start. */
  private readonly firstPath: number[] = [];
  private readonly finalSections: number[] = [];
  private root: Cursor = DEAD;

  constructor(
    file: string,
    matching: CaseMatching,
    { letters, alphabet, sections }: Dictionary = readDictionary(file),
  ) {
    this.file = file;
    this.matching = matching;
    this.letters = letters;
    this.alphabet = alphabet;
    const sorted = [...sections].sort(([a], [b]) => (a < b ? -1 : 1));
    const types: Record<string, number | undefined> = Section;
    this.sectionTypes = [
      0,
      ...sorted.map(([name]) => types[name.slice(name.lastIndexOf('@') + 1)] ?? Section.standard),
    ];
    this.network = new Network(
      alphabet,
      sorted.map(([, transducer]) => transducer),
    );
    this.forget();
  }

  /** Refuses a dictionary that would match without reading anything, or swallow blanks. */
  validate(): this {
    const fail = (cause: string): never => {
      throw new LexpipeError(`invalid dictionary: ${cause}`, { file: this.file });
    };
    if (this.sectionsAt(this.root) !== 0) fail('the input side of an entry is empty');
    if (this.step(this.root, 0x20) !== DEAD) fail('an entry starts with a space');
    return this;
  }

  start(): Cursor {
    if (this.pathsEnd > MAX_PATHS * PATH_SIZE || this.notes.length > MAX_NODES) this.forget();
    return this.root;
  }

  step(cursor: Cursor, symbol: number): Cursor {
    const known = this.edges.get(cursor, symbol);
    return known >= 0 ? known : this.explore(cursor, symbol);
  }

  /** The `Section` bits of the final states that have been reached; 0 if there are none. */
  sectionsAt(cursor: Cursor): number {
    return this.finalSections[cursor];
  }

  pathCount(cursor: Cursor): number {
    return (this.firstPath[cursor + 1] - this.firstPath[cursor]) / PATH_SIZE;
  }

  matchesAt(cursor: Cursor): Match[] {
    const matches: Match[] = [];
    for (let path = this.firstPath[cursor]; path < this.firstPath[cursor + 1]; path += PATH_SIZE) {
      if (this.isFinal(path)) matches.push(this.matchOf(path));
    }
    return matches;
  }

  /** The cursor without the paths that have written `symbol`; the same one if none has. */
  without(cursor: Cursor, symbol: number): Cursor {
    // An edge of its own kind, from a node number that no cursor has.
    const known = this.edges.get(-cursor - 2, symbol);
    if (known >= 0) return known;
    const kept = this.pathsAt(cursor).filter((path) => !this.hasWritten(path, symbol));
    const isSame = kept.length === this.pathCount(cursor);
    if (!isSame) for (const path of kept) this.extend(path, this.paths[path + STATE], EPSILON, -1, 0);
    const result = isSame ? cursor : this.closeNode();
    this.edges.add(-cursor - 2, symbol, result);
    return result;
  }

  /** Lets each final path that has written `tag` since its last `joint` also write `joint` and start a new word. */
  restartAfter(cursor: Cursor, tag: number, joint: number): Cursor {
    if (this.sectionsAt(cursor) === 0) return cursor;
    const paths = this.pathsAt(cursor);
    const restarting = paths.filter((path) => this.isFinal(path) && this.hasWritten(path, tag, joint));
    if (restarting.length === 0) return cursor;
    for (const path of paths) this.extend(path, this.paths[path + STATE], EPSILON, -1, 0);
    for (const path of restarting) {
      for (const initial of this.pathsAt(this.root)) this.extend(path, this.paths[initial + STATE], joint, -1, 0);
    }
    return this.closeNode();
  }

  private forget(): void {
    this.edges.clear();
    this.pathsEnd = 0;
    this.firstPath.splice(0, Infinity, 0, 0);
    this.finalSections.splice(0, Infinity, 0);
    this.notes.splice(0, Infinity, undefined);
    for (const state of this.network.initials) this.extend(-1, state, EPSILON, -1, 0);
    this.followEpsilons(0);
    this.root = this.closeNode();
  }

  private explore(cursor: Cursor, symbol: number): Cursor {
    if (cursor === DEAD || symbol === EPSILON) return DEAD;
    const { matching } = this;
    const folds = matching !== 'exact' && isUpper(symbol) && this.pathCount(cursor) < MAX_FOLDED_PATHS;
    const small = folds ? toLower(symbol) : symbol;
    const restored = matching === 'restore' ? small : symbol;
    const start = this.pathsEnd;
    for (let path = this.firstPath[cursor]; path < this.firstPath[cursor + 1]; path += PATH_SIZE) {
      const before = this.pathsEnd;
      this.follow(path, symbol, 0, restored, symbol);
      if (small === symbol || (matching === 'careful' && this.pathsEnd > before)) continue;
      this.follow(path, small, 1, restored, symbol);
    }
    this.followEpsilons(start);
    const next = this.closeNode();
    this.edges.add(cursor, symbol, next);
    return next;
  }

  /** Takes every arc for `input`. An arc that would write `replaced` writes `replacement`. */
  private follow(path: number, input: number, fold: number, replaced: number, replacement: number): void {
    const { network } = this;
    const state = this.paths[path + STATE];
    for (let arc = network.find(state, input); network.matches(arc, state, input); arc++) {
      const output = network.outputs[arc];
      // lttoolbox ignores the weight of an arc that neither reads nor writes.
      const weighted = input === EPSILON && output === EPSILON ? -1 : arc;
      this.extend(path, network.targets[arc], output === replaced ? replacement : output, weighted, fold);
    }
  }

  private followEpsilons(start: number): void {
    for (let path = start; path < this.pathsEnd; path += PATH_SIZE) {
      this.follow(path, EPSILON, 0, EPSILON, EPSILON);
      if (this.pathsEnd - start > MAX_LIVE_PATHS * PATH_SIZE) {
        this.pathsEnd = start;
        throw new LexpipeError(`invalid dictionary: one input has over ${MAX_LIVE_PATHS} paths`, { file: this.file });
      }
    }
  }

  private extend(parent: number, state: number, symbol: number, arc: number, fold: number): void {
    const path = this.pathsEnd;
    if (path === this.paths.length) {
      const larger = new Int32Array(path * 4);
      larger.set(this.paths);
      this.paths = larger;
    }
    const { paths } = this;
    paths[path + STATE] = state;
    paths[path + PARENT] = parent;
    paths[path + SYMBOL] = symbol;
    paths[path + ARC_AND_FOLD] = arc * 2 + (parent < 0 ? 0 : fold | (paths[parent + ARC_AND_FOLD] & 1));
    this.pathsEnd += PATH_SIZE;
  }

  /** Makes a cursor of the paths that were added since the last one. */
  private closeNode(): Cursor {
    const cursor = this.notes.length;
    if (this.firstPath[cursor] === this.pathsEnd) return DEAD;
    let sections = 0;
    for (let path = this.firstPath[cursor]; path < this.pathsEnd; path += PATH_SIZE) {
      sections |= this.sectionTypes[this.network.finalIn[this.paths[path + STATE]]];
    }
    this.firstPath.push(this.pathsEnd);
    this.finalSections.push(sections);
    this.notes.push(undefined);
    return cursor;
  }

  private pathsAt(cursor: Cursor): number[] {
    const paths: number[] = [];
    for (let path = this.firstPath[cursor]; path < this.firstPath[cursor + 1]; path += PATH_SIZE) paths.push(path);
    return paths;
  }

  private isFinal(path: number): boolean {
    return this.network.finalIn[this.paths[path + STATE]] !== 0;
  }

  private hasWritten(last: number, symbol: number, since?: number): boolean {
    const { paths } = this;
    for (let path = last; path >= 0 && paths[path + SYMBOL] !== since; path = paths[path + PARENT]) {
      if (paths[path + SYMBOL] === symbol) return true;
    }
    return false;
  }

  private matchOf(last: number): Match {
    const { paths } = this;
    const { weights, finalWeights } = this.network;
    const symbols: number[] = [];
    const arcWeights: number[] = [];
    for (let path = last; path >= 0; path = paths[path + PARENT]) {
      if (paths[path + SYMBOL] !== EPSILON) symbols.push(paths[path + SYMBOL]);
      if (weights && paths[path + ARC_AND_FOLD] >= 0) arcWeights.push(weights[paths[path + ARC_AND_FOLD] >> 1]);
    }
    // Summed from the first arc on, because another order could break a tie another way.
    const weight = arcWeights.reduceRight((sum, term) => sum + term, 0) + (finalWeights.get(paths[last + STATE]) ?? 0);
    return { symbols: symbols.reverse(), weight, isFolded: (paths[last + ARC_AND_FOLD] & 1) === 1 };
  }
}
