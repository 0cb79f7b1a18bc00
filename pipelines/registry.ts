/** Every stage and command. Each is imported only when it is used, because start-up counts. */

import type { Command } from 'commander';
import type { StageDefinition } from '../modules/stream/stage.ts';

/** What a command's file exports by default: it adds its arguments, flags and action. */
export type CommandDefinition = (command: Command) => void;

export interface Entry<Definition> {
  readonly name: string;
  readonly summary: string;
  readonly load: () => Promise<{ default: Definition }>;
}

export type StageEntry = Entry<StageDefinition<never>>;

function entry<Definition>(name: string, summary: string, load: Entry<Definition>['load']): Entry<Definition> {
  return { name, summary, load };
}

// biome-ignore format: one line a stage
export const stages: readonly StageEntry[] = [
  entry('deformatter', 'make a stream of plain text', () => import('../modules/format/text/deformatter.ts')),
  entry('reformatter', 'make plain text of a stream', () => import('../modules/format/text/reformatter.ts')),
];

// biome-ignore format: one line a command
export const commands: readonly Entry<CommandDefinition>[] = [
  entry('run', 'run text through a pipeline', () => import('./cli/run.ts')),
  entry('shims', "write executables with Apertium's names", () => import('./cli/shims.ts')),
];

/** The name of one of Apertium's tools, and the words of lexpipe's that stand in for it. */
export const apertiumTools: ReadonlyMap<string, readonly string[]> = new Map([
  ['apertium', ['run']],
  ['apertium-destxt', ['deformatter']],
  ['apertium-retxt', ['reformatter']],
  // Or another stage, according to its flags: see command-names.ts.
  ['lt-proc', ['analyser']],
]);
