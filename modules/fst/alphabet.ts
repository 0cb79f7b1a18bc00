import type { ByteReader } from '../files/byte-reader.ts';

/** A symbol is a code point if positive, a tag if negative, and this if it is nothing. */
export const EPSILON = 0;

/** The tags of a compiled file, and the pairs of an input and an output symbol with which its arcs are labelled. */
export class Alphabet {
  /** With their angle brackets. Tag number `n` is symbol `~n`. */
  readonly tags: readonly string[];
  /** By label. */
  readonly inputs: Int32Array;
  readonly outputs: Int32Array;
  private readonly symbols: Map<string, number>;
  private inputSymbols: ReadonlySet<number> | undefined;

  constructor(tags: readonly string[], inputs: Int32Array, outputs: Int32Array) {
    this.tags = tags;
    this.inputs = inputs;
    this.outputs = outputs;
    this.symbols = new Map(tags.map((tag, index) => [tag, ~index]));
  }

  /** The symbol of a tag such as `<n>`, or `EPSILON` if the file does not know it. */
  symbolOf(tag: string): number {
    return this.symbols.get(tag) ?? EPSILON;
  }

  /** Whether some label has `symbol` as its input. */
  reads(symbol: number): boolean {
    this.inputSymbols ??= new Set(this.inputs);
    return this.inputSymbols.has(symbol);
  }

  textOf(symbol: number): string {
    return symbol < 0 ? this.tags[~symbol] : symbol === EPSILON ? '' : String.fromCodePoint(symbol);
  }
}

export function readAlphabet(reader: ByteReader): Alphabet {
  const tags = reader.list(() => `<${reader.string()}>`);
  const inputs = new Int32Array(reader.count());
  const outputs = new Int32Array(inputs.length);
  for (let label = 0; label < inputs.length; label++) {
    const input = reader.varint() - tags.length;
    const output = reader.varint() - tags.length;
    if (input > 0x10ffff || output > 0x10ffff) reader.fail('a symbol is neither a tag nor a character');
    inputs[label] = input;
    outputs[label] = output;
  }
  return new Alphabet(tags, inputs, outputs);
}
