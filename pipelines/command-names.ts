import { basename } from 'node:path';
import { apertiumTools } from './registry.ts';

/** A program's name and its arguments. */
export type CommandLine = readonly string[];

/** `lt-proc` is several stages in one. The first row with a flag that is given wins: `-g -b` is bilingual lookup. */
const LT_PROC_STAGES: readonly (readonly [stage: string, letters: RegExp, longFlags: RegExp])[] = [
  ['bilingual', /[boO]/, /^--(surf-)?bilingual(-keep)?$/],
  ['post-generator', /[pxt]/, /^--(post-generation|inter-generation|transliteration)$/],
  ['generator', /[gndlmC]/, /^--(generation|[a-z-]+-gen|careful-case)$/],
];

function ltProcStage(args: CommandLine): string {
  // What follows -i, -r, -N or -L in the same word is that flag's value.
  const letters = args.map((argument) => /^-([^-irNL]*)/.exec(argument)?.[1] ?? '').join('');
  const row = LT_PROC_STAGES.find(([, short, long]) => short.test(letters) || args.some((word) => long.test(word)));
  return row?.[0] ?? 'analyser';
}

/**
 * The arguments for `lexpipe` that do what a command line does, whether it says `lexpipe NAME`, `lexpipe-NAME` or
 * the name of one of Apertium's tools; `undefined` if the program is not ours.
 */
export function inLexpipeTerms([path, ...args]: CommandLine): CommandLine | undefined {
  const program = basename(path);
  if (program === 'lexpipe') return args;
  if (program.startsWith('lexpipe-')) return [program.slice('lexpipe-'.length), ...args];
  if (program === 'lt-proc') return [ltProcStage(args), ...args];
  const words = apertiumTools.get(program);
  return words && [...words, ...args];
}
