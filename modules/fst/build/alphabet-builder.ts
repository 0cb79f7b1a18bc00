import { Alphabet, EPSILON } from '../alphabet.ts';
import { SequenceIndex } from './sequence-index.ts';

/**
 * An alphabet that grows. Tags and labels are numbered as they are first asked for, and the order of the labels
 * decides the order in which a lookup gives its results. Label 0 is the pair of epsilons.
 */
export class AlphabetBuilder {
  private readonly symbols = new Map<string, number>();
  private readonly pairs = new SequenceIndex();

  /** With a `base`, its tags and labels keep their numbers. */
  constructor(base?: Alphabet) {
    for (const tag of base?.tags ?? []) this.addTag(tag);
    if (base) for (const [label, input] of base.inputs.entries()) this.label(input, base.outputs[label]);
    this.label(EPSILON, EPSILON);
  }

  /** The symbol of a tag such as `<n>`, which is added if it is new. */
  addTag(tag: string): number {
    const symbol = this.symbols.get(tag) ?? -this.symbols.size - 1;
    this.symbols.set(tag, symbol);
    return symbol;
  }

  findTag(tag: string): number | undefined {
    return this.symbols.get(tag);
  }

  /** This alphabet's symbol for one of another. */
  adopt(symbol: number, from: Alphabet): number {
    return symbol < 0 ? this.addTag(from.textOf(symbol)) : symbol;
  }

  label(input: number, output: number): number {
    return this.pairs.ofTuple(input, output);
  }

  inputOf(label: number): number {
    return this.pairs.item(label, 0);
  }

  build(): Alphabet {
    const side = (index: number): Int32Array =>
      Int32Array.from({ length: this.pairs.size }, (_, label) => this.pairs.item(label, index));
    return new Alphabet([...this.symbols.keys()], side(0), side(1));
  }
}
