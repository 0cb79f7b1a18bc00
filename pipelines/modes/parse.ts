import type { ParseEntry } from 'shell-quote';
import parseShell from 'shell-quote/parse.js';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import type { CommandLine } from '../command-names.ts';

type Variables = Record<string, string | undefined>;

/** A continued line, an escape, a quotation or a comment; or else a mark that is left over. */
const CONSTRUCT = /\\[ \t]*(?:\n|$)|\\.|'[^']*'|"(?:\\.|[^"\\])*"|(?<![^\s|])#[^\n]*|[#'"`]/gs;
/** Keeps `''` apart from a variable that is not set, which makes no argument. No real argument can hold a NUL. */
const EMPTY_QUOTATION = '\0';

/** Splits a mode's shell pipeline into its commands, filling in `$1`, `$2` and other variables. No shell is run. */
export function parseMode(text: string, file: string, variables: Variables): CommandLine[] {
  const commands: string[][] = [[]];
  for (const word of splitWords(onOneLine(text, file), file, variables)) {
    const command = commands[commands.length - 1];
    if (typeof word === 'string') {
      if (word !== '') command.push(word.replaceAll(EMPTY_QUOTATION, ''));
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

/** Drops the comments. shell-quote would take any `#` for one that runs to the end of the mode. */
function onOneLine(text: string, file: string): string {
  return text.replace(CONSTRUCT, (construct: string, index: number) => {
    if (construct === '`') throw new LexpipeError('a mode cannot run a command in backquotes', { file });
    if (construct === "'" || construct === '"') throw new LexpipeError('a quotation mark is not closed', { file });
    if (construct === "''" || construct === '""') return `'${EMPTY_QUOTATION}'`;
    if (construct === '#' && /[^\s|]/.test(text.charAt(index - 1))) return '\\#';
    return /^#|^\\[ \t]*\n|^\\$/.test(construct) ? ' ' : construct;
  });
}

function splitWords(pipeline: string, file: string, variables: Variables): ParseEntry[] {
  const expand = (name: string): string => {
    // A `$` that no name follows is itself, as in `sed s/a$/b/`.
    if (name === '') return '$';
    if (!/^(\w+|.)$/.test(name)) throw new Error(`a mode can have plain variables only, and not \${${name}}`);
    return (Object.hasOwn(variables, name) && variables[name]) || '';
  };
  try {
    return parseShell(pipeline, expand);
  } catch (error) {
    throw new LexpipeError((error as Error).message, { file });
  }
}

/** The values of comment lines such as `# to: stream`, with which a mode sets defaults for `lexpipe run`. */
export function parseDefaults(text: string): Record<string, string | undefined> {
  const lines = text.matchAll(/^#\s*(format|from|to|periods):\s*(\S+)\s*$/gm);
  return Object.fromEntries(Array.from(lines, ([, key, value]) => [key, value]));
}
