import type { Chunk } from './chunk.ts';

/** The global variables of one parse. They are never changed in place, so parses that split can share them. */
export interface Variables {
  /** A lemma that is kept in a variable takes its word-bound blank along. */
  readonly strings: ReadonlyMap<string, { readonly text: string; readonly wordBlank: string }>;
  /** By number. Unlike strings, they last only until the parse is written. */
  readonly chunks: ReadonlyMap<number, Chunk | null>;
}

export function initialVariables(values: ReadonlyMap<string, string>): Variables {
  return { strings: new Map([...values].map(([name, text]) => [name, { text, wordBlank: '' }])), chunks: new Map() };
}

export function withString(variables: Variables, name: string, text: string, wordBlank: string): Variables {
  return { ...variables, strings: new Map(variables.strings).set(name, { text, wordBlank }) };
}

export function withChunk(variables: Variables, number: number, chunk: Chunk | null): Variables {
  return { ...variables, chunks: new Map(variables.chunks).set(number, chunk) };
}

export function withoutChunks(variables: Variables): Variables {
  return variables.chunks.size === 0 ? variables : { ...variables, chunks: new Map() };
}
