// A pipeline as a shell command that can be pasted, and cut short or edited at any stage.

import { existsSync, realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { packagePath } from '../../modules/files/folders.ts';
import { type CommandLine, inLexpipeTerms } from '../command-names.ts';
import { quoteIfNeeded } from './shell.ts';

export function printPipeline(commands: readonly CommandLine[]): string {
  const lexpipe = commandForLexpipe();
  const lines = commands.map((command) => {
    const words = inLexpipeTerms(command);
    return (words ? [lexpipe, ...words] : command).map(quoteIfNeeded).join(' ');
  });
  return `${lines.join(' |\n  ')}\n`;
}

/** The bare name, if the shell would find this very lexpipe by it. */
function commandForLexpipe(): string {
  const own = packagePath('dist', 'bin', 'lexpipe.js');
  // npm and npx put such folders on the PATH only while they run a command.
  const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => !/node_modules[/\\]\.bin$/.test(folder));
  const found = folders.map((folder) => join(folder, 'lexpipe')).find((file) => existsSync(file));
  return found && realpathSync(found) === realpathSync(own) ? 'lexpipe' : own;
}
