import { StreamParser } from './parser.ts';
import { parseUnit, printUnit, type UnitContent } from './reading.ts';

/** All that stands between two units, as written: spaces, escapes, superblanks and NULs. */
export interface Blank {
  readonly type: 'blank';
  readonly text: string;
}

export interface LexicalUnit extends UnitContent {
  readonly type: 'unit';
  /** All between `^` and `$`, as written. This is what `printStream` prints. */
  readonly text: string;
}

export type StreamItem = Blank | LexicalUnit;

/** Parses a stream of lexical units, such that `printStream` gives it back exactly. */
export function parseStream(stream: string): StreamItem[] {
  const items: StreamItem[] = [];
  const addBlank = (text: string): void => {
    if (text !== '') items.push({ type: 'blank', text });
  };
  const addUnit = (blank: string, { text }: { text: string }): void => {
    addBlank(blank);
    items.push({ type: 'unit', text, ...parseUnit(text) });
  };
  const parser = new StreamParser('stream', { unit: addUnit, end: addBlank }, 'units');
  parser.text(stream);
  parser.end();
  return items;
}

export function printStream(items: Iterable<StreamItem>): string {
  return Array.from(items, ({ type, text }) => (type === 'unit' ? `^${text}$` : text)).join('');
}

/** Makes a unit to print, escaping what needs it. */
export function lexicalUnit({ surface, readings }: UnitContent): LexicalUnit {
  return { type: 'unit', text: printUnit({ surface, readings }), surface, readings };
}
