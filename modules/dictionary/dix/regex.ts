import { excerpt, LexpipeError, type Place } from '../../diagnostics/error.ts';
import { EPSILON } from '../../fst/alphabet.ts';
import type { AlphabetBuilder } from '../../fst/build/alphabet-builder.ts';
import { minimise } from '../../fst/build/minimise.ts';
import { buildAt } from '../../fst/build/too-large.ts';
import { TransducerBuilder } from '../../fst/build/transducer-builder.ts';
import type { Transducer } from '../../fst/transducer.ts';

const RESERVED = new Set('()[]*?+-^\\|');
const MAX_DEPTH = 256;

/**
 * Compiles the content of a `<re>` into a transducer that copies what it matches. The syntax has `|`, groups, classes
 * with ranges and `^`, the repetitions `*`, `+` and `?`, and `\` to escape. A dot is only a dot.
 */
export function compileRegex(source: string, alphabet: AlphabetBuilder, place: Place): Transducer {
  return buildAt(place, () => new RegexCompiler(source, alphabet, place).compile());
}

/** Thompson's construction. Each method reads one construct, builds it from state `start`, and returns its end. */
class RegexCompiler {
  private readonly builder = new TransducerBuilder();
  private readonly characters: string[];
  private readonly alphabet: AlphabetBuilder;
  private readonly place: Place;
  private position = 0;

  constructor(source: string, alphabet: AlphabetBuilder, place: Place) {
    this.characters = [...source];
    this.alphabet = alphabet;
    this.place = place;
  }

  compile(): Transducer {
    this.builder.finals.set(this.alternatives(0, 0), 0);
    if (this.next !== undefined) this.fail('this ")" closes nothing');
    return minimise(this.builder.build());
  }

  private get next(): string | undefined {
    return this.characters[this.position];
  }

  private accept(character: string): boolean {
    const found = this.next === character;
    if (found) this.position++;
    return found;
  }

  private alternatives(start: number, depth: number): number {
    if (depth > MAX_DEPTH) this.fail(`groups are nested more than ${MAX_DEPTH} deep`);
    const end = this.builder.addState();
    do {
      let state = start;
      do state = this.repetition(state, depth);
      while (this.next !== undefined && this.next !== '|' && this.next !== ')');
      this.builder.addArc(state, EPSILON, end);
    } while (this.accept('|'));
    return end;
  }

  private repetition(start: number, depth: number): number {
    const first = this.builder.extend(start, EPSILON);
    const last = this.atom(first, depth);
    const end = this.builder.extend(last, EPSILON);
    const operator = ['*', '+', '?'].find((character) => this.accept(character));
    if (operator === '*' || operator === '+') this.builder.addArc(last, EPSILON, first);
    if (operator === '*' || operator === '?') this.builder.addArc(start, EPSILON, end);
    return end;
  }

  private atom(start: number, depth: number): number {
    if (this.accept('(')) {
      const end = this.alternatives(start, depth + 1);
      return this.accept(')') ? end : this.fail('a ")" is missing');
    }
    const end = this.builder.addState();
    for (const code of this.accept('[') ? this.characterClass() : [this.literal()]) {
      this.builder.addArc(start, this.alphabet.label(code, code), end);
    }
    return end;
  }

  private characterClass(): number[] {
    const isNegated = this.accept('^');
    const members = new Set<number>();
    while (!this.accept(']')) {
      if (this.next === undefined) this.fail('a "]" is missing');
      const low = this.literal();
      const high = this.accept('-') ? this.literal() : low;
      if (low > high) this.fail('a range runs backwards');
      for (let code = low; code <= high; code++) members.add(code);
    }
    // As in lttoolbox, a negated class is taken out of the first 256 codes. Code 0 is epsilon, so it is optional too.
    if (isNegated) return [...Array(256).keys()].filter((code) => !members.has(code));
    return members.size > 0 ? [...members].sort((a, b) => a - b) : this.fail('a class is empty');
  }

  private literal(): number {
    const isEscaped = this.accept('\\');
    const character = this.next ?? this.fail('it ends too soon');
    if (!isEscaped && RESERVED.has(character)) this.fail(`"${character}" needs a backslash here`);
    this.position++;
    return character.codePointAt(0) ?? EPSILON;
  }

  private fail(cause: string): never {
    const expression = excerpt(this.characters.join(''));
    throw new LexpipeError(
      `bad regular expression ${expression} at character ${this.position + 1}: ${cause}`,
      this.place,
    );
  }
}
