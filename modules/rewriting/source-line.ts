import { LexpipeError, type Place } from '../diagnostics/error.ts';

/** A line of a rule, paradigm or word file, with no comment and with its accents composed. */
export class SourceLine {
  readonly text: string;
  readonly place: Required<Place>;

  constructor(text: string, place: Required<Place>) {
    this.text = text;
    this.place = place;
  }

  /** Split at white space, except inside `{…}`. */
  get fields(): string[] {
    return this.text.match(/(?:\{[^{}]*\}|\S)+/g) ?? [];
  }

  /** The statements that `|` separates. */
  get parts(): SourceLine[] {
    return this.text
      .split('|')
      .map((part) => new SourceLine(part.trim(), this.place))
      .filter((part) => part.text !== '');
  }

  fail(cause: string): never {
    throw new LexpipeError(cause, this.place);
  }
}

/** The lines that say something. A comment starts at a `#` that starts a field. */
export function sourceLines(source: string, file: string): SourceLine[] {
  return source
    .normalize('NFC')
    .split(/\r\n?|\n/)
    .map((text, index) => new SourceLine(text.replace(/(?:^|\s)#.*/s, '').trim(), { file, line: index + 1 }))
    .filter((line) => line.text !== '');
}
