import { LexpipeError } from '../../diagnostics/error.ts';
import type { XmlElement } from '../../files/xml.ts';

export type Level = 'transfer' | 'interchunk' | 'postchunk';

/** Numbers names in the order in which they are first used. */
export class Numbering {
  readonly names: string[] = [];

  of(name: string): number {
    const number = this.names.indexOf(name);
    return number >= 0 ? number : this.names.push(name) - 1;
  }
}

/** The only way by which text from a rule file enters generated code. */
export function quote(text: string): string {
  return JSON.stringify(text);
}

/**
 * What the compiler knows of a file, and of the rule or macro that it is in.
 *
 * In generated code, `s` is the `Machine`, `w1`, `w2`… the words, and `none` a word that is missing.
 */
export class Scope {
  readonly file: string;
  readonly level: Level;
  readonly attributes = new Numbering();
  readonly variables = new Numbering();
  readonly lists = new Numbering();
  readonly macros = new Map<string, { readonly number: number; readonly parameterCount: number }>();
  /** The positions of the words that the current function uses. */
  usedWords = new Set<number>();
  /** That of the current macro; `undefined` in a rule. */
  parameterCount: number | undefined;

  constructor(file: string, level: Level) {
    this.file = file;
    this.level = level;
  }

  /** In postchunk, position 0 is the chunk itself. */
  get firstPosition(): number {
    return this.level === 'postchunk' ? 0 : 1;
  }

  /** The number of words that decides which word-bound blank a unit gets. */
  get wordCount(): string {
    return String((this.level === 'postchunk' ? this.parameterCount : undefined) ?? 's.matchLength');
  }

  fail({ line }: XmlElement, cause: string): never {
    throw new LexpipeError(cause, { file: this.file, line });
  }

  required(element: XmlElement, attribute: string): string {
    return element.attributes[attribute] ?? this.fail(element, `<${element.name}> needs the attribute "${attribute}"`);
  }

  integer(element: XmlElement, attribute: string): number {
    const number = Number.parseInt(this.required(element, attribute), 10);
    return Math.abs(number) < 1000 ? number : this.fail(element, `"${attribute}" must be a number below 1000`);
  }

  operands(element: XmlElement, count: number): XmlElement[] {
    if (element.children.length < count)
      this.fail(element, `<${element.name}> needs ${count === 1 ? 'an element' : 'two elements'} in it`);
    return element.children;
  }

  /** The word at an element's `pos`. Real rule files have positions that are out of range, and those read as empty. */
  word(element: XmlElement): string {
    return this.wordAt(this.integer(element, 'pos'));
  }

  wordAt(position: number): string {
    if (position < this.firstPosition || position > (this.parameterCount ?? Infinity)) return 'none';
    this.usedWords.add(position);
    return `w${position}`;
  }

  variable(name: string): string {
    return `s.read(${this.variables.of(name)})`;
  }
}
