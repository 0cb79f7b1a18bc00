import { LexpipeError } from '../diagnostics/error.ts';
import { isUpper, toLower } from '../unicode/characters.ts';
import { type Alphabet, EPSILON } from './alphabet.ts';
import { openDictionary } from './dictionary.ts';
import { EdgeTable } from './edge-table.ts';
import { withRoomFor } from './growth.ts';
import { Network } from './network.ts';
import { type Match, NO_PATH, PATH_SIZE, Paths } from './paths.ts';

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

// The cells of a node of the trie. Its paths end where those of the next node start.
const FIRST_PATH = 0;
/** The `Section` bits, and above them the index of the node's note. */
const SECTIONS_AND_NOTE = 1;
const SECTION_BITS = 4;
const SECTION_MASK = (1 << SECTION_BITS) - 1;
/** Most nodes have one edge, to the very next node. That edge is kept here, and only further ones in the hash table. */
const EDGE_SYMBOL = 2;
const EDGE_TARGET = 3;
const NODE_SIZE = 4;

/** The trie is forgotten between words when it has this many paths (16 MB) or notes. */
const MAX_PATHS = 1 << 20;
const MAX_NOTES = 50_000;
/** With this many paths alive, lttoolbox stops folding case. */
const MAX_FOLDED_PATHS = 1 << 16;
/** Only a loop of arcs that read nothing leads to so many. */
const MAX_LIVE_PATHS = 1 << 22;

/**
 * Runs a dictionary over input, on all of its paths at once.
 *
 * It builds a trie of the inputs that it has seen. A node, or cursor, owns a run of paths, so a prefix that comes
 * again costs one comparison or one probe of a hash table for each symbol, and nothing is allocated.
 */
export class Lookup<Note = never> {
  readonly alphabet: Alphabet;
  readonly letters: string;
  /** Where `stepToFinal` stopped. */
  position = 0;
  private readonly file: string;
  private readonly network: Network;
  private readonly matching: CaseMatching;
  private readonly paths: Paths;
  private readonly edges = new EdgeTable();
  private notes: (Note | undefined)[] = [];
  private nodes = new Int32Array(NODE_SIZE << 10);
  /** The node that the paths now being added will belong to. */
  private openNode: Cursor = DEAD;
  private root: Cursor = DEAD;

  constructor(file: string, matching: CaseMatching, bytes?: Buffer) {
    const { letters, alphabet, sections } = openDictionary(file, bytes);
    const sorted = [...sections].sort(([a], [b]) => (a < b ? -1 : 1));
    const types = new Map(Object.entries(Section));
    this.file = file;
    this.matching = matching;
    this.letters = letters;
    this.alphabet = alphabet;
    this.network = new Network(
      alphabet,
      sorted.map(([, transducer]) => transducer),
      sorted.map(([name]) => types.get(name.slice(name.lastIndexOf('@') + 1)) ?? Section.standard),
    );
    this.paths = new Paths(this.network);
    this.forget();
  }

  /** Refuses a dictionary that would match without reading anything, or swallow blanks. */
  validate(): this {
    if (this.sectionsAt(this.root) !== 0) this.fail('the input side of an entry is empty');
    if (this.step(this.root, 0x20) !== DEAD) this.fail('an entry starts with a space');
    return this;
  }

  start(): Cursor {
    if (this.paths.end > MAX_PATHS * PATH_SIZE || this.notes.length > MAX_NOTES) this.forget();
    return this.root;
  }

  step(cursor: Cursor, symbol: number): Cursor {
    const inline = this.nodes[cursor + EDGE_SYMBOL];
    if (inline === symbol) return this.nodes[cursor + EDGE_TARGET];
    const known = inline === EPSILON ? -1 : this.edges.get(cursor, symbol);
    return known >= 0 ? known : this.explore(cursor, symbol);
  }

  /**
   * Steps over the symbols from `start` on, until a final state is reached, or no path is left, or the next would be the
   * one at `limit`. It takes at least one step, and leaves in `position` the index of the first symbol that it did not read.
   */
  stepToFinal(from: Cursor, symbols: Int32Array, start: number, limit: number): Cursor {
    let cursor = from;
    let position = start;
    do {
      const symbol = symbols[position++];
      const inline = this.nodes[cursor + EDGE_SYMBOL];
      const known =
        inline === symbol ? this.nodes[cursor + EDGE_TARGET] : inline === EPSILON ? -1 : this.edges.get(cursor, symbol);
      cursor = known >= 0 ? known : this.explore(cursor, symbol);
    } while (cursor !== DEAD && position < limit && (this.nodes[cursor + SECTIONS_AND_NOTE] & SECTION_MASK) === 0);
    this.position = position;
    return cursor;
  }

  /** The `Section` bits of the final states that have been reached; 0 if there are none. */
  sectionsAt(cursor: Cursor): number {
    return this.nodes[cursor + SECTIONS_AND_NOTE] & SECTION_MASK;
  }

  /** What the caller has remembered of a cursor. Notes are forgotten with the trie. */
  noteAt(cursor: Cursor): Note | undefined {
    return this.notes[this.nodes[cursor + SECTIONS_AND_NOTE] >> SECTION_BITS];
  }

  addNote(cursor: Cursor, note: Note): Note {
    if (cursor !== DEAD) this.nodes[cursor + SECTIONS_AND_NOTE] |= (this.notes.push(note) - 1) << SECTION_BITS;
    return note;
  }

  pathCount(cursor: Cursor): number {
    return (this.nodes[cursor + NODE_SIZE + FIRST_PATH] - this.nodes[cursor + FIRST_PATH]) / PATH_SIZE;
  }

  matchesAt(cursor: Cursor): Match[] {
    return this.paths.matches(this.nodes[cursor + FIRST_PATH], this.nodes[cursor + NODE_SIZE + FIRST_PATH]);
  }

  /** The cursor without the paths that have written `symbol`; the same one if none has. */
  without(cursor: Cursor, symbol: number): Cursor {
    // An edge of its own kind, from a number that no cursor has.
    const known = this.edges.get(cursor + 1, symbol);
    if (known >= 0) return known;
    const { paths } = this;
    const kept = this.pathsAt(cursor).filter((path) => !paths.hasWritten(path, symbol));
    const isSame = kept.length === this.pathCount(cursor);
    if (!isSame) for (const path of kept) paths.jump(path, paths.stateOf(path));
    const result = isSame ? cursor : this.closeNode();
    this.edges.add(cursor + 1, symbol, result);
    return result;
  }

  /** Lets each final path that has written `tag` since its last `joint` also write `joint` and start a new word. */
  restartAfter(cursor: Cursor, tag: number, joint: number): Cursor {
    if (this.sectionsAt(cursor) === 0) return cursor;
    const { paths } = this;
    const alive = this.pathsAt(cursor);
    const restarting = alive.filter((path) => this.isFinal(path) && paths.hasWritten(path, tag, joint));
    if (restarting.length === 0) return cursor;
    for (const path of alive) paths.jump(path, paths.stateOf(path));
    for (const path of restarting)
      for (const initial of this.pathsAt(this.root)) paths.jump(path, paths.stateOf(initial), joint);
    return this.closeNode();
  }

  private forget(): void {
    this.edges.clear();
    this.nodes.fill(0);
    this.notes = [undefined];
    this.paths.end = 0;
    this.openNode = DEAD + NODE_SIZE;
    for (const state of this.network.initials) this.paths.jump(NO_PATH, state);
    this.followSilentArcs(0);
    this.root = this.closeNode();
  }

  private explore(cursor: Cursor, symbol: number): Cursor {
    if (cursor === DEAD || symbol === EPSILON) return DEAD;
    const { paths } = this;
    const start = paths.end;
    const first = this.nodes[cursor + FIRST_PATH];
    const end = this.nodes[cursor + NODE_SIZE + FIRST_PATH];
    const folds = this.matching !== 'exact' && isUpper(symbol) && end - first < MAX_FOLDED_PATHS * PATH_SIZE;
    if (folds) this.followCapital(first, end, symbol);
    else paths.follow(first, end, symbol, 0, symbol, symbol);
    this.followSilentArcs(start);
    const next = this.closeNode();
    if (this.nodes[cursor + EDGE_SYMBOL] !== EPSILON) this.edges.add(cursor, symbol, next);
    else {
      this.nodes[cursor + EDGE_SYMBOL] = symbol;
      this.nodes[cursor + EDGE_TARGET] = next;
    }
    return next;
  }

  private followCapital(first: number, end: number, capital: number): void {
    const { matching, paths } = this;
    const small = toLower(capital);
    const restored = matching === 'restore' ? small : capital;
    for (let path = first; path < end; path += PATH_SIZE) {
      const before = paths.end;
      paths.follow(path, path + PATH_SIZE, capital, 0, restored, capital);
      if (small !== capital && (matching !== 'careful' || paths.end === before))
        paths.follow(path, path + PATH_SIZE, small, 1, restored, capital);
    }
  }

  private followSilentArcs(start: number): void {
    if (this.paths.followSilentArcs(start, MAX_LIVE_PATHS)) return;
    this.paths.end = start;
    this.fail(`one input has more than ${MAX_LIVE_PATHS} paths`);
  }

  /** Makes a cursor of the paths that were added since the last one. */
  private closeNode(): Cursor {
    const { paths, openNode: cursor } = this;
    if (this.nodes[cursor + FIRST_PATH] === paths.end) return DEAD;
    this.openNode += NODE_SIZE;
    if (this.openNode === this.nodes.length) this.nodes = withRoomFor(this.nodes, this.openNode + NODE_SIZE);
    this.nodes[cursor + SECTIONS_AND_NOTE] = paths.finalMarks(this.nodes[cursor + FIRST_PATH], paths.end);
    this.nodes[this.openNode + FIRST_PATH] = paths.end;
    return cursor;
  }

  private pathsAt(cursor: Cursor): number[] {
    const first = this.nodes[cursor + FIRST_PATH];
    return Array.from({ length: this.pathCount(cursor) }, (_, index) => first + index * PATH_SIZE);
  }

  private isFinal(path: number): boolean {
    return this.network.finalMarkOf(this.paths.stateOf(path)) !== 0;
  }

  private fail(cause: string): never {
    throw new LexpipeError(`invalid dictionary: ${cause}`, { file: this.file });
  }
}
