import { Command } from 'commander';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { warn } from '../../modules/diagnostics/warning.ts';
import manifest from '../../package.json' with { type: 'json' };
import { type CommandLine, inLexpipeTerms } from '../command-names.ts';
import { commands, stages } from '../registry.ts';
import { Runner } from '../runner/runner.ts';
import { defineStageCommand } from '../runner/stage-command.ts';
import { addEncodingFlag } from './encoding-flag.ts';
import { runFiles } from './io.ts';
import { watchStandardOutput } from './standard-streams.ts';

/** Lists every command, but loads only the one that is called. */
async function buildProgram(args: CommandLine): Promise<Command> {
  const called = args[0] === 'help' ? args[1] : args[0];
  const program = new Command('lexpipe')
    .description(manifest.description)
    .version(manifest.version)
    .enablePositionalOptions()
    .configureOutput({ outputError: (message) => warn(message.replace(/^error: /, '').trimEnd()) });
  for (const { name, summary, load } of commands) {
    const command = program.command(name).description(summary).helpGroup('Commands:');
    if (name === called) (await load()).default(command);
  }
  for (const entry of stages) {
    const command = program.command(entry.name).description(entry.summary).helpGroup('Stages:');
    if (entry.name !== called) continue;
    await defineStageCommand(command, entry, (step, [input, output]) =>
      runFiles(new Runner([{ command: args, step }]), input, output),
    );
  }
  for (const command of program.commands) if (command.name() === called) addEncodingFlag(command);
  return program;
}

function report(error: unknown): void {
  if (error instanceof LexpipeError) warn(error.message);
  else
    warn(
      `internal error: ${process.env.LEXPIPE_DEBUG ? (error as Error).stack : `${error} (LEXPIPE_DEBUG=1 shows where)`}`,
    );
  process.exitCode = 1;
}

export async function main(words: CommandLine): Promise<void> {
  try {
    const args = (words.length > 0 && inLexpipeTerms(words)) || words;
    // `run` does this only if it has to.
    if (args[0] !== 'run') watchStandardOutput();
    // Apertium's tools take --version too, and scripts ask for it.
    if (args.length === 2 && args[1] === '--version') return void console.log(manifest.version);
    await (await buildProgram(args)).parseAsync(args, { from: 'user' });
    // Node would wait for V8 to finish optimising code that is not going to run again.
    if (args[0] === 'run' && process.getActiveResourcesInfo().length === 0) process.exit();
  } catch (error) {
    report(error);
  }
}
