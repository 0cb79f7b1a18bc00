/** Works out the commands that `apertium MODE` would run, which are more than the mode file lists. */

import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { packagePath } from '../../modules/files/folders.ts';
import { readText } from '../../modules/files/text.ts';
import type { ArchiveKind } from '../../modules/format/office/dialects.ts';
import type { CommandLine } from '../command-names.ts';
import { formatNamed } from './formats.ts';
import { parseDefaults, parseMode } from './parse.ts';
import { findMode } from './search.ts';

export interface PipelineOptions {
  /** The folder that holds `modes/`, as `-d` gives it. */
  readonly dataDirectory?: string;
  /** `-f`: `txt` unless the mode says otherwise. */
  readonly format?: string;
  /** Read this corpus format instead of a document. */
  readonly from?: string;
  /** Write this corpus format instead of a document. */
  readonly to?: string;
  /** `false` is `-u`: no `*`, `@` or `#` on words that could not be translated. */
  readonly markUnknown?: boolean;
  /** `-a`: mark the words that the disambiguator had to choose for. */
  readonly markAmbiguity?: boolean;
  /** `false` is `-n`: no period is supplied where a paragraph ends. */
  readonly addPeriods?: boolean;
  /** `-z`. A NUL always flushes; with the format `none`, this also ends the output with the NULs that Apertium adds. */
  readonly nullFlush?: boolean;
}

export interface Plan {
  /** The mode file. */
  readonly file: string;
  readonly commands: readonly CommandLine[];
  /** Whether the output is the stream itself, as the last command of the mode writes it. */
  readonly writesStream: boolean;
  readonly archive?: ArchiveKind;
}

export function planPipeline(pipeline: string, options: PipelineOptions = {}): Plan {
  const file = findMode(pipeline, options.dataDirectory);
  const text = readText(file);
  const defaults = parseDefaults(text);
  const { deformatter, reformatter, archive } = formatNamed(options.format ?? defaults.format ?? 'txt');
  const from = options.from ?? (options.format === undefined ? defaults.from : undefined);
  const to = options.to ?? (options.format === undefined ? defaults.to : undefined);
  if (archive && (from || to)) throw new LexpipeError(`a ${archive} document cannot go with --from or --to`);
  const periodFlags = defaults.periods === 'no' ? ['--no-marks'] : options.addPeriods === false ? ['-n'] : [];

  const first = from ? conversion('--from', from) : deformatter && [...deformatter, ...periodFlags];
  const last = to ? conversion('--to', to) : reformatter;
  const parsed = parseMode(separateBilingualLookup(text), file, {
    ...process.env,
    1: options.markUnknown === false ? '-n' : '-g',
    2: options.markAmbiguity ? '-m' : '',
    LEXPIPE_DATA: packagePath('data'),
  });
  const flushed = options.nullFlush ? parsed.map(withNullFlush) : parsed;
  const mode = withVariables(text.includes('apertium-wblank-') ? flushed : flushed.flatMap(withWordBlankSteps));
  return {
    file,
    commands: [first, ...mode, last].filter((command) => command !== undefined),
    writesStream: !last,
    archive,
  };
}

function conversion(flag: string, format: string): CommandLine | undefined {
  if (format === 'stream') return undefined;
  // The mode finds the words of plain text itself, and what it writes is a stream whatever that may look like.
  return ['lexpipe-convert', flag, format, ...(flag === '--from' ? ['--no-tokenise'] : ['--from', 'stream'])];
}

/** `apertium` looks words up before transfer even in old modes, and the two lookups differ in small ways. */
function separateBilingualLookup(text: string): string {
  if (text.includes('lt-proc -b')) return text;
  const ownLookup = /apertium-transfer\s+('(?:[^']|'\\'')+')\s+('(?:[^']|'\\'')+')\s+('(?:[^']|'\\'')+autobil\.bin')/g;
  return text.replace(ownLookup, 'lt-proc -b $3 | apertium-transfer -b $1 $2');
}

function withVariables(commands: CommandLine[]): CommandLine[] {
  const variables = process.env.AP_SETVAR;
  return variables ? [['lexpipe-set-variables', '--to', variables], ...commands, ['lexpipe-set-variables']] : commands;
}

function withNullFlush([program, ...args]: CommandLine): CommandLine {
  return args.some((argument) => argument.startsWith('-z')) ? [program, ...args] : [program, '-z', ...args];
}

/** Like `apertium`, this knows the analyser and the generator only by the names of their files. */
function withWordBlankSteps(command: CommandLine): CommandLine[] {
  if (command.some((word) => /automorf\.(bin|hfst)/.test(word))) return [command, ['apertium-wblank-attach']];
  if (command.some((word) => /autogen\.(bin|hfst)/.test(word))) return [['apertium-wblank-detach'], command];
  return [command];
}
