import { excerpt, LexpipeError } from '../../diagnostics/error.ts';
import { type SourceLine, sourceLines } from '../../rewriting/source-line.ts';
import { fold, isWord } from '../text/tokens.ts';
import { ANY, type Inflections, inflections, TAG_NAMES } from './inflection.ts';

/** Numbers are named up to this one, which a double still holds exactly. */
export const LARGEST_NUMBER = 10 ** 15 - 1;

const KINDS = ['cardinal', 'ordinal', 'collective', 'combining'] as const;
export type Kind = (typeof KINDS)[number];

/** A form of a word, or an ending, with the inflections that it serves. */
export interface Form {
  readonly form: string;
  readonly inflections: Inflections;
}

export interface Seed extends Form {
  readonly value: number;
  readonly kind: Kind;
}

/** Every form of every number word of a language: all that the grammar knows of it. */
export class SeedList {
  /** The text that this was read from, which a model carries with it. */
  readonly source: string;
  readonly file: string;
  /** Words that may stand before the last part of a name: two hundred *and* five. */
  readonly connectives: string[] = [];
  /** The numbers after which a noun stands in the genitive singular. */
  readonly few = new Set<number>();
  readonly endings = new Map<string, Form[]>();
  /** Whether the list says which inflection each form serves. */
  inflected = false;
  private readonly byValue = Object.fromEntries(KINDS.map((kind) => [kind, new Map<number, Seed[]>()]));
  private readonly byForm = new Map<string, Seed[]>();

  constructor(source: string, file: string) {
    this.source = source;
    this.file = file;
    for (const line of sourceLines(source, file)) this.addLine(line);
    for (let digit = 1; digit <= 9; digit++) {
      if (this.forms(digit).length === 0) throw new LexpipeError(`the seed list has no word for ${digit}`, { file });
    }
  }

  /** The forms for a value, the preferred ones first. */
  forms(value: number, kind: Kind = 'cardinal'): readonly Seed[] {
    return this.byValue[kind].get(value) ?? [];
  }

  /** What a folded word is as a number word of some kind. */
  find(word: string, kind: Kind = 'cardinal'): Seed | undefined {
    return this.byForm.get(word)?.find((seed) => seed.kind === kind);
  }

  has(word: string): boolean {
    return this.byForm.has(word);
  }

  private addLine(line: SourceLine): void {
    const [head, ...rest] = line.fields;
    if (head === 'connective') this.connectives.push(...rest.map((word) => fold(checkWord(word, line))));
    else if (head === 'few') for (const value of rest) this.few.add(parseValue(value, line));
    else if (head === 'ending') this.addEnding(rest, line);
    else this.addWord(parseValue(head, line), rest, line);
  }

  private addEnding([name, form, ...tags]: string[], line: SourceLine): void {
    if (tags.length === 0) line.fail('an ending needs the name of its set, its letters and its inflections');
    const ending = { form: checkWord(form, line), inflections: parseTags(tags, line) };
    this.endings.set(name, [...(this.endings.get(name) ?? []), ending]);
  }

  private addWord(value: number, [word, ...tags]: string[], line: SourceLine): void {
    if (word === undefined) line.fail(`the number ${value} has no word after it`);
    const kind = KINDS.find((name) => name === tags[0]);
    const patterns = tags.slice(kind ? 1 : 0);
    const served = patterns.length > 0 ? parseTags(patterns, line) : ANY;
    this.inflected ||= patterns.length > 0;
    const [stem, set] = word.split(/\+(.*)/);
    const endings = set === undefined ? [{ form: '', inflections: served }] : this.endings.get(set);
    if (!endings) line.fail(`no endings named ${excerpt(set)} stand above this line`);
    for (const { form, inflections } of endings) {
      this.addSeed({ value, kind: kind ?? 'cardinal', form: checkWord(stem + form, line), inflections }, line);
    }
  }

  private addSeed(seed: Seed, line: SourceLine): void {
    const word = fold(seed.form);
    const rival = this.find(word, seed.kind);
    if (rival) line.fail(`${excerpt(seed.form)} is already listed, for ${rival.value}`);
    this.byForm.set(word, [...(this.byForm.get(word) ?? []), seed]);
    this.byValue[seed.kind].set(seed.value, [...this.forms(seed.value, seed.kind), seed]);
  }
}

export function parseValue(field: string, line: SourceLine): number {
  const value = /^\d+$/.test(field) ? Number(field) : /^10\^\d+$/.test(field) ? 10 ** Number(field.slice(3)) : -1;
  if (value < 0) line.fail(`expected a number such as 20 or 10^6, but found ${excerpt(field)}`);
  if (value > LARGEST_NUMBER) line.fail(`${excerpt(field)} is too large: numbers have at most 15 digits`);
  return value;
}

export function parseTags(patterns: readonly string[], line: SourceLine): Inflections {
  let served = 0;
  for (const pattern of patterns) {
    served |=
      inflections(pattern) || line.fail(`${excerpt(pattern)} is no inflection: the tags are ${TAG_NAMES.join(' ')}`);
  }
  return served;
}

function checkWord(word: string, line: SourceLine): string {
  if (!isWord(word)) line.fail(`${excerpt(word)} is not one word`);
  // A Latin o in a Cyrillic word cannot be seen, and would never match.
  if (/\p{sc=Latin}/u.test(word) && /\p{sc=Cyrillic}/u.test(word)) line.fail(`${excerpt(word)} mixes two alphabets`);
  return word;
}
