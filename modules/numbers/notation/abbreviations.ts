import { fold, matchAt } from '../text/tokens.ts';

export interface Abbreviation<Meaning> {
  readonly meaning: Meaning;
  /** As the table has it. */
  readonly key: string;
  /** Before any final dot. */
  readonly end: number;
}

const GAP = ' ?';

/** A table of abbreviations that finds them in text, whatever their capitals and the spacing at their inner dots. */
export class Abbreviations<Meaning> {
  private readonly meanings = new Map<string, Meaning>();
  /** From each spelling, exact or folded, to the key. */
  private readonly keys = new Map<string, string>();
  private pattern: RegExp | undefined;

  set(key: string, meaning: Meaning): void {
    this.meanings.set(key, meaning);
    this.keys.set(bare(key), key);
    if (!this.keys.has(fold(bare(key)))) this.keys.set(fold(bare(key)), key);
    this.pattern = undefined;
  }

  /** The meaning of one folded token. */
  get(token: string): Meaning | undefined {
    return this.meanings.get(this.keys.get(token) ?? '');
  }

  /** The longest abbreviation that starts at a place. */
  at(text: string, start: number): Abbreviation<Meaning> | undefined {
    this.pattern ??= this.compile();
    const written = matchAt(this.pattern, text, start)?.[0] ?? '';
    const key = this.keys.get(bare(written)) ?? this.keys.get(fold(bare(written))) ?? '';
    const meaning = this.meanings.get(key);
    return meaning === undefined ? undefined : { meaning, key, end: start + written.length };
  }

  private compile(): RegExp {
    const patterns = [...this.meanings.keys()]
      .sort((a, b) => b.length - a.length)
      .map((key) => {
        const literal = key.replace(/[$()*+?[\\\]^{|}]/g, '\\$&').replaceAll('°', `°${GAP}`);
        return literal.replaceAll('.', `(?:\\.${GAP}| )`);
      });
    // A sign may touch what follows it, but letters must end their word.
    return new RegExp(String.raw`(?:${patterns.join('|')})(?<!\s)(?!(?<=[\p{L}\d])(?:[\p{L}\d]|-\p{L}))`, 'iuy');
  }
}

/** "кв. м", "кв м" and "кв.м" are one abbreviation, and so are "° C" and "°C". */
function bare(abbreviation: string): string {
  return abbreviation.replace(/[\s.]+/g, '.').replace('°.', '°');
}
