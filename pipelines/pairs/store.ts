// The pairs that the user has added. Each is a folder that needs nothing outside itself:
//
//   pairs/eng-spa/pair.json          what it is; see `Manifest`
//   pairs/eng-spa/modes/*.mode       with absolute paths into data/, so that `apertium -d` can run them too
//   pairs/eng-spa/data/FOLDER/FILE

import { chmodSync, existsSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { excerpt, fileError, LexpipeError, onFile } from '../../modules/diagnostics/error.ts';
import { writeFileAtomically } from '../../modules/files/bytes.ts';
import { pairsFolder } from '../modes/search.ts';
import { isRunning } from '../processes.ts';
import { readVersioned, writeVersioned } from '../versioned-json.ts';
import type { PackedFile } from './deb.ts';

const FORMAT_VERSION = 1;
const MANIFEST = 'pair.json';

export interface Manifest {
  /** The version of the package, if it came as one. */
  readonly release?: string;
  /** What was given to `pairs add`. */
  readonly source: string;
  readonly modes: readonly string[];
}

export function folderOfPair(name: string): string {
  if (!/^[^./\\\0][^/\\\0]*$/.test(name)) throw new LexpipeError(`a pair cannot be called ${excerpt(name)}`);
  return join(pairsFolder(), name);
}

export function namesOfPairs(): string[] {
  const entries = existsSync(pairsFolder()) ? readdirSync(pairsFolder(), { withFileTypes: true }) : [];
  return entries.flatMap((entry) => (entry.isFile() || entry.name.startsWith('.') ? [] : entry.name)).sort();
}

export function readManifest(name: string): Manifest {
  const isSound = ({ modes, release = '' }: Manifest): boolean => Array.isArray(modes) && typeof release === 'string';
  return readVersioned(join(folderOfPair(name), MANIFEST), FORMAT_VERSION, isSound, 'add the pair again');
}

/** Adds a pair, or replaces the one of that name. It appears whole or not at all. */
export function writePair(name: string, manifest: Manifest, files: ReadonlyMap<string, PackedFile>): void {
  const folder = folderOfPair(name);
  const [draft, previous] = [hiddenName('new'), hiddenName('old')];
  let firstMade: string | undefined;
  try {
    sweep();
    firstMade = mkdirSync(draft, { recursive: true });
    for (const [path, { content, isExecutable }] of files) {
      mkdirSync(dirname(join(draft, path)), { recursive: true });
      writeFileAtomically(join(draft, path), content);
      if (isExecutable) chmodSync(join(draft, path), 0o755);
    }
    writeVersioned(join(draft, MANIFEST), FORMAT_VERSION, manifest);
    if (existsSync(folder)) renameSync(folder, previous);
    renameSync(draft, folder);
  } catch (error) {
    if (existsSync(previous)) renameSync(previous, folder);
    if (firstMade !== undefined) removeDraft(draft, firstMade);
    throw fileError(error, folder);
  }
  rmSync(previous, { recursive: true, force: true });
}

/** The pair is gone at once, so a kill cannot leave half of it in use. */
export function deletePair(name: string): void {
  const folder = folderOfPair(name);
  onFile(folder, () => {
    sweep();
    renameSync(folder, hiddenName('old'));
    rmSync(hiddenName('old'), { recursive: true });
  });
}

/** The search for modes passes over names that start with a dot. */
function hiddenName(purpose: 'new' | 'old'): string {
  return join(pairsFolder(), `.${purpose}-${process.pid}`);
}

/** Removes the draft, and the folders that were made to hold it unless another pair has come into them. */
function removeDraft(draft: string, firstMade: string): void {
  rmSync(draft, { recursive: true, force: true });
  for (let made = dirname(draft); made.startsWith(firstMade) && readdirSync(made).length === 0; made = dirname(made)) {
    rmdirSync(made);
  }
}

/** Removes what killed processes have left. */
function sweep(): void {
  for (const name of existsSync(pairsFolder()) ? readdirSync(pairsFolder()) : []) {
    const pid = /^\.(?:new|old)-(\d+)$/.exec(name)?.[1];
    if (pid && !isRunning(Number(pid))) rmSync(join(pairsFolder(), name), { recursive: true, force: true });
  }
}
