import type { PackedFile } from './deb.ts';

export interface SourceFile extends PackedFile {
  /** Where it was found. Two words of a mode that mean one file have the same path. */
  readonly path: string;
}

/** A pair that is about to be added, whatever it came from. */
export interface PairSource {
  readonly name: string;
  readonly release?: string;
  readonly modes: readonly SourceFile[];
  /** Its licence and its authors' names, which go wherever its data goes. */
  readonly notices: readonly SourceFile[];
  /** The pair's own file that a word of a mode names. */
  findOwn(word: string): SourceFile | undefined;
  /** A file that a mode takes from other data, such as a single language's package. */
  findElsewhere(path: string): Promise<SourceFile | undefined>;
}

export const NOTICE = /^(copyright|COPYING|LICEN[CS]E|AUTHORS)(\.\w+)?$/;
