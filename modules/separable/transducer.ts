import { BoundedCache } from '../cache/bounded-cache.ts';
import { type Alphabet, EPSILON } from '../fst/alphabet.ts';
import { openDictionary } from '../fst/dictionary.ts';
import { Network, NO_ARC } from '../fst/network.ts';
import { toLower } from '../unicode/characters.ts';

export interface Arc {
  readonly output: number;
  readonly target: number;
  readonly weight: number;
}

/** Stands for a tag that no rule names. Real tags are small negative numbers. */
const OTHER_TAG = -(2 ** 30);

/** A tag, an escaped character or a plain one. */
const TOKEN = /<(?:\\.|[^\\>])*>?|\\.|./gs;

/** The sections of an `lsx-comp` dictionary as one transducer, with its wildcards and word boundaries. */
export class RuleTransducer {
  readonly file: string;
  readonly alphabet: Alphabet;
  readonly initials: readonly number[];
  readonly anyCharacter: number;
  readonly anyTag: number;
  private readonly boundaries: readonly number[];
  private readonly network: Network;
  private readonly endings = new BoundedCache(10_000, (text) =>
    this.tokensOf(text).map((token) => this.symbolOf(token)),
  );

  constructor(file: string, bytes?: Buffer) {
    const { alphabet, sections } = openDictionary(file, bytes);
    this.file = file;
    this.alphabet = alphabet;
    this.anyCharacter = alphabet.symbolOf('<ANY_CHAR>');
    this.anyTag = alphabet.symbolOf('<ANY_TAG>');
    this.boundaries = ['<$>', '<$_>', '<$->'].map((tag) => alphabet.symbolOf(tag));
    this.network = new Network(alphabet, [...sections.values()]);
    this.initials = this.network.initials;
  }

  get hasWordBoundary(): boolean {
    return this.boundaries[0] !== EPSILON;
  }

  /** The characters and tags of a unit as written, then the boundary that ends it. */
  tokensOf(unit: string): string[] {
    return [...(unit.match(TOKEN) ?? []), '<$>'];
  }

  symbolsOf(unit: string): number[] {
    // Most units have no escapes, and need not be cut into a string for each character.
    const tagsStart = unit.includes('\\') ? 0 : Math.max(0, unit.indexOf('<'));
    const symbols: number[] = [];
    for (let index = 0; index < tagsStart; index++) symbols.push(unit.charCodeAt(index));
    for (const symbol of this.endings.get(unit.slice(tagsStart))) symbols.push(symbol);
    return symbols;
  }

  symbolOf(token: string): number {
    return token[0] === '<' ? this.alphabet.symbolOf(token) || OTHER_TAG : token.charCodeAt(token.length - 1);
  }

  /** The inputs of the arcs that a symbol may take: itself first, then what it loosely matches. */
  inputsFor(symbol: number): number[] {
    let inputs = [symbol, toLower(symbol), this.anyCharacter];
    if (symbol < 0) inputs = symbol === this.boundaries[0] ? [...this.boundaries] : [symbol, this.anyTag];
    return inputs.filter((input, index) => input !== EPSILON && inputs.indexOf(input) === index);
  }

  isFinal(state: number): boolean {
    return this.network.finalMarkOf(state) !== 0;
  }

  finalWeight(state: number): number {
    return this.network.weightOf(state);
  }

  arcsOn(state: number, input: number): Arc[] {
    const { network } = this;
    const arcs: Arc[] = [];
    for (let arc = network.firstArc(state, input); arc !== NO_ARC; arc = network.nextArc(arc)) {
      arcs.push({ output: network.outputOf(arc), target: network.targetOf(arc), weight: network.weightOf(arc) });
    }
    return arcs;
  }

  /** The states that reading a symbol leads to. */
  follow(states: readonly number[], symbol: number): number[] {
    const inputs = this.inputsFor(symbol);
    const targets: number[] = [];
    for (const state of states) {
      for (const input of inputs) for (const { target } of this.arcsOn(state, input)) targets.push(target);
    }
    return this.close(targets);
  }

  /** Adds the states that can be reached without reading. */
  close(states: readonly number[]): number[] {
    const closure = new Set(states);
    for (const state of closure) for (const { target } of this.arcsOn(state, EPSILON)) closure.add(target);
    return [...closure];
  }
}
