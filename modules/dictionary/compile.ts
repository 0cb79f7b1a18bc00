import { readText } from '../files/text.ts';
import type { Dictionary } from '../fst/dictionary.ts';
import { type AttOptions, compileAtt } from './att/compiler.ts';
import { compileDix, type DixOptions } from './dix/compiler.ts';
import type { DixSource } from './dix/parser.ts';
import type { Direction } from './dix/variants.ts';

export type CompileOptions = DixOptions & AttOptions & Pick<DixSource, 'keepBoundaries' | 'onProgress'>;

export type Source = Pick<DixSource, 'file' | 'text'>;

export function compileFile(file: string, direction: Direction, options: CompileOptions = {}): Dictionary {
  return compileSource({ file, text: readText(file) }, direction, options);
}

/** Compiles a `.dix` file or AT&T text, whichever the source is. */
export function compileSource({ file, text }: Source, direction: Direction, options: CompileOptions = {}): Dictionary {
  if (!/^\s*</.test(text)) return compileAtt(file, text, direction === 'rl', options);
  const { keepBoundaries, onProgress } = options;
  return compileDix({ file, text, keepBoundaries, onProgress }, direction, options);
}
