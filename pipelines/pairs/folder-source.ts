// A pair that comes as a folder: built by `make`, installed, or unpacked from a package.

import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { readBytes } from '../../modules/files/bytes.ts';
import { withoutPrefix } from './names.ts';
import { NOTICE, type PairSource, type SourceFile } from './source.ts';

const MODE_FOLDERS = ['modes', '.', 'share/apertium/modes', 'usr/share/apertium/modes'];

export function sourceFromFolder(given: string): PairSource {
  const folder = resolve(given);
  const modesIn = (modes: string): SourceFile[] => filesIn(resolve(folder, modes), /\.mode$/);
  // An installed pair's modes lie among those of all others.
  const modes =
    MODE_FOLDERS.map(modesIn).find((found) => found.length > 0) ??
    modesIn('../modes').filter(({ content }) => content.includes(`/${basename(folder)}/`));
  return {
    name: withoutPrefix(basename(folder)),
    modes,
    notices: filesIn(folder, NOTICE),
    // Modes name the place where the pair was built or is to be installed, and it may be in neither.
    findOwn: (word) => firstFile(endingsOf(word).map((ending) => join(folder, ending))),
    findElsewhere: async (path) => firstFile([path, join(folder, '..', basename(dirname(path)), basename(path))]),
  };
}

/** `a/b/c`, `b/c` and `c`. */
function endingsOf(path: string): string[] {
  const parts = path.split('/');
  return parts.map((_, start) => parts.slice(start).join('/'));
}

function firstFile(paths: readonly string[]): SourceFile | undefined {
  const path = paths.find(isFile);
  return path ? { path, content: readBytes(path), isExecutable: (statSync(path).mode & 0o100) > 0 } : undefined;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function filesIn(folder: string, names: RegExp): SourceFile[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(folder)
    .filter((name) => names.test(name))
    .flatMap((name) => firstFile([join(folder, name)]) ?? []);
}
