// The files of a batch, and where its results go.

import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { listFiles } from './folder.ts';

export interface CorpusFile {
  readonly input: string;
  readonly output: string;
  readonly size: number;
  readonly modified: number;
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
  const isFolder = statSync(input).isDirectory();
  checkPlaces(input, output, isFolder);
  const fileAt = (name: string): CorpusFile => {
    const { size, mtimeMs } = statSync(join(input, name));
    return { input: join(input, name), output: join(output, name), size, modified: mtimeMs };
  };
  return {
    files: (isFolder ? listFiles(input) : ['']).map(fileAt),
    isFolder,
    workFolder: isFolder ? join(output, '.lexpipe-partial') : `${output}.partial`,
    rejectsFile: isFolder ? join(output, 'lexpipe-rejected.jsonl') : `${output}.rejected.jsonl`,
  };
}

function checkPlaces(input: string, output: string, isFolder: boolean): void {
  if (!isFolder && !statSync(input).isFile()) {
    throw new LexpipeError('a batch can resume only on a file or a folder; use "lexpipe run" in a pipe', {
      file: input,
    });
  }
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
