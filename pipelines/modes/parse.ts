import type { ParseEntry } from 'shell-quote';
import parseShell from 'shell-quote/parse.js';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import type { CommandLine } from '../command-names.ts';

/** Splits a mode's shell pipeline into its commands, filling in `$1`, `$2` and other variables. No shell is run. */
export function parseMode(text: string, file: string, variables: Record<string, string | undefined>): CommandLine[] {
  const pipeline = text
    .split('\n')
    .filter((line) => !/^\s*#/.test(line))
    .map((line) => line.replace(/\\$/, ''))
    .join(' ');
  const commands: string[][] = [[]];
  for (const word of splitWords(pipeline, file, variables)) {
    const command = commands[commands.length - 1];
    if (typeof word === 'string') {
      if (word !== '') command.push(word);
    } else if ('comment' in word) break;
    else if (word.op === 'glob') command.push(word.pattern);
    else if (word.op === '|') commands.push([]);
    else throw new LexpipeError(`a mode must be commands joined by "|", but this one has "${word.op}"`, { file });
  }
  if (commands.some((command) => command.length === 0)) {
    throw new LexpipeError(commands.length === 1 ? 'the mode is empty' : 'a "|" lacks its command', { file });
  }
  return commands;
}

function splitWords(pipeline: string, file: string, variables: Record<string, string | undefined>): ParseEntry[] {
  if (/['"]/.test(pipeline.replace(/\\.|'[^']*'|"(?:\\.|[^"\\])*"|\s#.*/gs, ''))) {
    throw new LexpipeError('a quotation mark is not closed', { file });
  }
  try {
    return parseShell(pipeline, (name) => (Object.hasOwn(variables, name) && variables[name]) || '');
  } catch (error) {
    throw new LexpipeError((error as Error).message, { file });
  }
}

/** The values of comment lines such as `# to: stream`, with which a mode sets defaults for `lexpipe run`. */
export function parseDefaults(text: string): Record<string, string | undefined> {
  const lines = text.matchAll(/^#\s*(format|from|to|periods):\s*(\S+)\s*$/gm);
  return Object.fromEntries(Array.from(lines, ([, key, value]) => [key, value]));
}
