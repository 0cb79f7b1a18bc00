import { readText } from '../files/text.ts';
import type { Dictionary } from '../fst/dictionary.ts';
import { type AttOptions, compileAtt } from './att/compiler.ts';
import { compileDix, type DixOptions } from './dix/compiler.ts';
import type { DixSource } from './dix/parser.ts';
import type { Direction } from './dix/variants.ts';

export type CompileOptions = DixOptions & AttOptions & Pick<DixSource, 'keepBoundaries' | 'onProgress'>;

/** Compiles a `.dix` file or AT&T text, whichever the file holds. */
export function compileFile(file: string, direction: Direction, options: CompileOptions = {}): Dictionary {
  const text = readText(file);
  if (!/^\s*</.test(text)) return compileAtt(file, text, direction === 'rl', options);
  return compileDix(
    { file, text, keepBoundaries: options.keepBoundaries, onProgress: options.onProgress },
    direction,
    options,
  );
}
