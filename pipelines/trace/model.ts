/** A trace: what `lexpipe trace --json` prints and the page draws. It is plain data, and this file imports nothing. */

export const TRACE_VERSION = 1;

export interface Trace {
  readonly version: typeof TRACE_VERSION;
  /** The input, named `input`, and then what each stage wrote. The last is the result, unless there is an error. */
  readonly layers: readonly Layer[];
  /** Why the last layer's stage stopped. */
  readonly error?: string;
}

export interface Layer {
  readonly name: string;
  readonly command: readonly string[];
  /** Exactly what the stage wrote. */
  readonly text: string;
  readonly tokens: readonly Token[];
  /** In order. Together they hold each token of this layer once, and each of the layer before. */
  readonly edits: readonly Edit[];
}

/** `*` was never analysed, `@` was not translated, and `#` could not be generated. */
export type Mark = '*' | '@' | '#';

/** A lexical unit, or in a layer that has none, a word or a punctuation mark. */
export interface Token {
  /** As written, a unit with its `^` and `$`. */
  readonly text: string;
  /** Where it starts in the layer's text, in UTF-16 units. */
  readonly start: number;
  readonly isUnit: boolean;
  /** The chunk that holds it, by its name and tags and where it starts. */
  readonly chunk?: { readonly head: string; readonly start: number };
  /** The tokens of the layer before from which it came. */
  readonly from: number[];
  mark?: Mark;
}

/** From the first index up to, but not including, the second. */
export type Span = readonly [number, number];

/** One thing that a stage did: it read these tokens of the layer before, and wrote those. */
export interface Edit {
  readonly read: Span;
  readonly wrote: Span;
  readonly changed: boolean;
  readonly reasons: readonly Note[];
}

export interface Note {
  readonly text: string;
  readonly file?: string;
  readonly line?: number;
}
