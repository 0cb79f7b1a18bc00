// The files of a batch, and where its results go.

import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { listFiles } from './folder.ts';

const REJECTS_IN_FOLDER = 'lexpipe-rejected.jsonl';

export interface CorpusFile {
  readonly input: string;
  readonly output: string;
  readonly size: number;
  readonly modified: number;
  /** Why it cannot be read, where that is known before it is tried. */
  readonly fault?: string;
}

export interface Corpus {
  readonly files: readonly CorpusFile[];
  readonly isFolder: boolean;
  /** Holds the unfinished output and the checkpoint. It is on the output's file system, for renames to be atomic. */
  readonly workFolder: string;
  /** Where bad records are set aside. */
  readonly rejectsFile: string;
}

export function findCorpus(input: string, output: string): Corpus {
  const source = input === '-' ? undefined : statSync(input);
  const isFolder = source?.isDirectory() ?? false;
  if (!isFolder && !source?.isFile()) {
    const advice = 'a batch can resume only on a file or a folder; use "lexpipe run" in a pipe';
    throw new LexpipeError(advice, { file: input });
  }
  checkPlaces(input, output, isFolder);
  // The input may be the output of an earlier batch.
  const names = isFolder ? listFiles(input).filter((name) => name !== REJECTS_IN_FOLDER) : [''];
  return {
    files: names.map((name) => corpusFile(join(input, name), join(output, name))),
    isFolder,
    workFolder: isFolder ? join(output, '.lexpipe-partial') : `${output}.partial`,
    rejectsFile: isFolder ? join(output, REJECTS_IN_FOLDER) : `${output}.rejected.jsonl`,
  };
}

function corpusFile(input: string, output: string): CorpusFile {
  try {
    const { size, mtimeMs } = statSync(input);
    return { input, output, size, modified: mtimeMs };
  } catch {
    // Node lists such a name with U+FFFD in it, and then finds no file of that name.
    const fault = input.includes('\ufffd') ? 'its name is not UTF-8; rename it' : undefined;
    return { input, output, size: 0, modified: 0, fault };
  }
}

function checkPlaces(input: string, output: string, isFolder: boolean): void {
  const target = statSync(output, { throwIfNoEntry: false });
  const isUsable = isFolder ? (target?.isDirectory() ?? true) : (target?.isFile() ?? !output.endsWith(sep));
  if (!isUsable || output === '-' || resolve(output).startsWith('/dev/std')) {
    throw new LexpipeError(`the output must be a ${isFolder ? 'folder' : 'file'}, as the input is`, { file: output });
  }
  const [from, to] = [input, output].map((path) => join(realPlace(resolve(path)), sep));
  if (to.startsWith(from) || from.startsWith(to)) {
    throw new LexpipeError('the output must lie apart from the input, which it would overwrite', { file: output });
  }
}

/** Follows links in as much of a path as exists. */
function realPlace(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realPlace(dirname(path)), basename(path));
}
