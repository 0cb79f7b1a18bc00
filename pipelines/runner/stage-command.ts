/** A stage's command line, read the same way from a shell, from a mode file and from the library. */

import { Command, CommanderError } from 'commander';
import { blame, LexpipeError } from '../../modules/diagnostics/error.ts';
import type { Step } from '../../modules/stream/chain.ts';
import type { StageDefinition } from '../../modules/stream/stage.ts';
import type { CommandLine } from '../command-names.ts';
import type { StageEntry } from '../registry.ts';

export interface LoadedStep extends Step {
  /** Whether Apertium's tool, given these flags, would write one more NUL when its input ends. */
  readonly closesWithNul: boolean;
}

/** Sets up a command for a stage. `use` gets the loaded stage, and the arguments that follow its data files. */
export async function defineStageCommand(
  command: Command,
  { name, load }: StageEntry,
  use: (step: LoadedStep, rest: readonly string[]) => void | Promise<void>,
): Promise<void> {
  const definition = (await load()).default as StageDefinition;
  const usage = (options: Record<string, unknown>): string =>
    ['[options]', ...definition.files(options), '[IN [OUT]]'].join(' ');
  command.usage(usage({})).argument('[files...]').enablePositionalOptions();
  definition.configure?.(command);
  command.option('-z, --null-flush', 'accepted as Apertium has it: a NUL always flushes');
  command.action(async (args: string[], options: Record<string, unknown>) => {
    const fileCount = definition.files(options).length;
    try {
      if (args.length < fileCount || args.length > fileCount + 2) {
        throw new LexpipeError(`wrong number of files; usage: lexpipe ${name} ${usage(options)}`);
      }
      const stage = await definition.load(args.slice(0, fileCount), options);
      const { closesWithNul: closes } = definition;
      const closesWithNul = Boolean(options.nullFlush && (typeof closes === 'function' ? closes(stage) : closes));
      await use({ name, stage, closesWithNul }, args.slice(fileCount));
    } catch (error) {
      throw blame(name, error);
    }
  });
}

/** Loads a stage for use in this process. */
export async function loadStep(entry: StageEntry, args: CommandLine): Promise<LoadedStep> {
  const command = new Command(entry.name)
    .helpOption(false)
    .exitOverride()
    .configureOutput({ writeErr() {} });
  let loaded: LoadedStep | undefined;
  await defineStageCommand(command, entry, (step, rest) => {
    if (rest.length > 0) throw new LexpipeError(`a stage in a pipeline has no files for input or output: "${rest[0]}"`);
    loaded = step;
  });
  try {
    if (command.commands.some((subcommand) => args.includes(subcommand.name()))) {
      throw new LexpipeError(`"${args.join(' ')}" is not a step of a pipeline`);
    }
    await command.parseAsync(args, { from: 'user' });
  } catch (error) {
    const isUsageError = error instanceof CommanderError;
    throw blame(entry.name, isUsageError ? new LexpipeError(error.message.replace(/^error: /, '')) : error);
  }
  return loaded as LoadedStep;
}
