// Gathers the files that a pair's modes name, and rewrites the modes to find them in the pair's new folder.

import { basename, dirname, join, resolve } from 'node:path';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { packagePath } from '../../modules/files/folders.ts';
import { decodeText } from '../../modules/files/text.ts';
import type { CommandLine } from '../command-names.ts';
import { parseMode } from '../modes/parse.ts';
import type { PackedFile } from './deb.ts';
import { quote, quoteIfNeeded } from './shell.ts';
import type { PairSource, SourceFile } from './source.ts';

export interface RebasedPair {
  /** By their paths inside the pair's folder. */
  readonly files: Map<string, PackedFile>;
  readonly modes: string[];
  /** Why each of the other modes cannot run. */
  readonly faults: string[];
}

/** A fault of one mode, which leaves the others usable. */
class BrokenMode extends LexpipeError {}

export async function rebasePair(source: PairSource, folder: string): Promise<RebasedPair> {
  const pair: RebasedPair = { files: new Map(), modes: [], faults: [] };
  const places = new Map<string, string>();

  /** Keeps the file's name, as `apertium` knows some stages by the names of their files. */
  const keep = (file: SourceFile): string => {
    const nameFor = (suffix: string): string =>
      join('data', basename(resolve(dirname(file.path))) + suffix, basename(file.path));
    let place = places.get(file.path) ?? nameFor('');
    for (let copy = 2; !places.has(file.path) && pair.files.has(place); copy++) place = nameFor(`-${copy}`);
    places.set(file.path, place);
    pair.files.set(place, file);
    return join(folder, place);
  };

  const rebaseCommand = async ([program, ...args]: CommandLine, mode: string): Promise<string> => {
    const script = program.includes('/') ? source.findOwn(program) : undefined;
    const words = [script ? quote(keep(script)) : quoteIfNeeded(program)];
    for (const word of args) {
      const isPath = /^\/|^[^-].*\/.*\.\w+$/.test(word);
      const file = source.findOwn(word) ?? (isPath ? await source.findElsewhere(word) : undefined);
      if (isPath && !file) throw new BrokenMode(`it needs ${word}, which is missing`, { file: mode });
      words.push(file ? quote(keep(file)) : word === '$1' || word === '$2' ? word : quoteIfNeeded(word));
    }
    return words.join(' ');
  };

  for (const { path, content } of source.modes) {
    const file = basename(path);
    try {
      const { comments, commands } = readMode(content, file);
      const rebased: string[] = [];
      for (const command of commands) rebased.push(await rebaseCommand(command, file));
      const text = `${[...comments, rebased.join(' | ')].join('\n')}\n`;
      pair.files.set(join('modes', file), { content: Buffer.from(text), isExecutable: false });
      pair.modes.push(basename(file, '.mode'));
    } catch (error) {
      if (!(error instanceof BrokenMode)) throw error;
      pair.faults.push(error.message);
    }
  }
  for (const notice of source.notices) pair.files.set(basename(notice.path), notice);
  return pair;
}

/** Comments are kept, as some set defaults for `run`. */
function readMode(content: Buffer, file: string): { comments: string[]; commands: CommandLine[] } {
  try {
    const text = decodeText(content, file);
    const variables = { ...process.env, 1: '$1', 2: '$2', LEXPIPE_DATA: packagePath('data') };
    return { comments: text.match(/^#.*/gm) ?? [], commands: parseMode(text, file, variables) };
  } catch (error) {
    throw error instanceof LexpipeError ? new BrokenMode(error.reason, error) : error;
  }
}
