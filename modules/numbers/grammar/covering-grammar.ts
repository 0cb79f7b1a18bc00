import { BoundedCache } from '../../cache/bounded-cache.ts';
import { fold } from '../text/tokens.ts';
import { Lattice } from './lattice.ts';
import { LARGEST_NUMBER, type SeedList } from './seed-list.ts';

const powersOfTen = (...exponents: number[]): number[] => exponents.map((exponent) => 10 ** exponent);

/** The powers of ten that have words of their own, largest first. */
export const WESTERN = powersOfTen(12, 9, 6, 3, 2, 1);
const EAST_ASIAN = powersOfTen(12, 8, 4, 3, 2, 1);
const SOUTH_ASIAN = powersOfTen(13, 11, 9, 7, 5, 3, 2, 1);

const POWERS = new Set([...WESTERN, ...EAST_ASIAN, ...SOUTH_ASIAN]);

/** A number as `multiplier × power + rest`. One below ten is only its value. */
interface Factors {
  readonly value: number;
  readonly parts?: { readonly multiplier: Factors; readonly power: number; readonly rest: Factors };
}

function factorize(value: number, powers: readonly number[]): Factors {
  const power = powers.find((candidate) => candidate <= value);
  if (power === undefined) return { value };
  const rest = value % power;
  const multiplier = factorize((value - rest) / power, powers);
  return { value, parts: { multiplier, power, rest: factorize(rest, powers) } };
}

/**
 * Maps numbers to names and back: the union of the three factorizations, composed with a seed list.
 *
 * It overgenerates on purpose, with every form of every word in every place. Without `blocking` it also allows
 * "two ten" where the list has "twenty", and leaves it to the text to show which is used.
 */
export class CoveringGrammar {
  readonly seeds: SeedList;
  private readonly blocking: boolean;
  /** The one that fits the seed list best comes first, and so gives a lattice its first path. */
  private readonly systems: readonly number[][];
  private readonly lattices = new BoundedCache(2_000, (digits) => this.build(Number(digits)));

  constructor(seeds: SeedList, { blocking = false } = {}) {
    this.seeds = seeds;
    this.blocking = blocking;
    const missing = (powers: number[]): number => powers.filter((power) => seeds.forms(power).length === 0).length;
    this.systems = [WESTERN, EAST_ASIAN, SOUTH_ASIAN].sort((a, b) => missing(a) - missing(b));
  }

  /** The candidate names of a number. There are none if the seed list lacks a word that it needs. */
  lattice(value: number): Lattice {
    return this.lattices.get(String(value));
  }

  /** The number that some folded words name, if they name one. */
  valueOf(words: readonly string[]): number | undefined {
    if (words.length === 1) return this.seeds.find(words[0])?.value;
    // A power multiplies all the smaller terms before it. That gives the only possible value, which is then checked.
    const terms: number[] = [];
    for (const word of words) {
      const value = this.seeds.find(word)?.value;
      if (value === undefined) continue;
      let multiplier = 0;
      while (POWERS.has(value) && terms[terms.length - 1] < value) multiplier += terms.pop() ?? 0;
      terms.push((multiplier || 1) * value);
    }
    const sum = terms.reduce((total, term) => total + term, 0);
    return sum <= LARGEST_NUMBER && this.lattice(sum).accepts(words, fold) ? sum : undefined;
  }

  private build(value: number): Lattice {
    const lattice = new Lattice();
    const factorizations = this.systems.map((powers) => factorize(value, powers));
    const distinct = new Map(factorizations.map((factors) => [JSON.stringify(factors), factors]));
    this.addWords(lattice, value, [Lattice.START], Lattice.END);
    for (const factors of distinct.values()) this.addPhrases(lattice, factors, [Lattice.START], Lattice.END);
    return lattice;
  }

  private addWords(lattice: Lattice, value: number, sources: readonly number[], target: number): void {
    for (const source of sources) {
      for (const { form } of this.seeds.forms(value)) lattice.addArc(source, form, target);
    }
  }

  private addNames(lattice: Lattice, factors: Factors, sources: readonly number[], target: number): void {
    this.addWords(lattice, factors.value, sources, target);
    this.addPhrases(lattice, factors, sources, target);
  }

  /** Adds the names that have more than one word. */
  private addPhrases(lattice: Lattice, { value, parts }: Factors, sources: readonly number[], target: number): void {
    if (!parts || value === 10) return;
    if (this.blocking && value !== parts.power && this.seeds.forms(value).length > 0) return;
    const { multiplier, power, rest } = parts;
    const middle = lattice.addState();
    if (rest.value === 0) {
      this.addNames(lattice, multiplier, sources, middle);
      this.addWords(lattice, power, [middle], target);
      return;
    }
    this.addNames(lattice, { value: value - rest.value, parts: { ...parts, rest: { value: 0 } } }, sources, middle);
    const restSources = [middle];
    if (this.seeds.connectives.length > 0 && power >= 100 && rest.value < 100) {
      restSources.push(lattice.addState());
      for (const word of this.seeds.connectives) lattice.addArc(middle, word, restSources[1]);
    }
    this.addNames(lattice, rest, restSources, target);
  }
}
