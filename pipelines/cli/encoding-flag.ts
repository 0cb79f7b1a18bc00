import type { Command } from 'commander';
import { assumeEncoding } from '../../modules/files/encoding.ts';

/** Gives `--encoding` to a command and to all its subcommands. */
export function addEncodingFlag(command: Command): void {
  const help = 'the encoding of input that is not UTF-8, such as windows-1250 (default: detected, where that is safe)';
  command.option('--encoding <name>', help).on('option:encoding', assumeEncoding);
  command.commands.forEach(addEncodingFlag);
}
