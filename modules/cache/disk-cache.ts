import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { writeFileAtomically } from '../files/bytes.ts';
import { packagePath, userCacheFolder } from '../files/folders.ts';

const MAX_ENTRIES = 500;
const DIGEST_LENGTH = 64;

function digest(...parts: (string | Uint8Array)[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');
}

/**
 * Keeps the result of slow work on disk, as JSON, under a digest of its `source` and of this build of lexpipe.
 * An entry starts with a digest of its content, so one that is missing, damaged or cannot be written costs time only.
 */
export async function cachedOnDisk<Value>(
  source: readonly (string | Uint8Array)[],
  compute: () => Promise<Value>,
): Promise<Value> {
  // Run from source, nothing tells one state of the code from the next.
  if (import.meta.url.endsWith('.ts')) return compute();
  const folder = userCacheFolder();
  const build = statSync(packagePath('dist', 'index.js'));
  const file = join(folder, digest(`${build.ino} ${build.mtimeMs} ${build.ctimeMs}`, ...source));
  try {
    const entry = readFileSync(file);
    const content = entry.subarray(DIGEST_LENGTH);
    if (entry.toString('latin1', 0, DIGEST_LENGTH) === digest(content)) return JSON.parse(content.toString());
  } catch {}
  const value = await compute();
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const content = JSON.stringify(value);
    writeFileAtomically(file, digest(content) + content);
    evictOldest(folder);
  } catch {}
  return value;
}

function evictOldest(folder: string): void {
  const names = readdirSync(folder);
  if (names.length <= MAX_ENTRIES) return;
  const entries = names.map((name) => ({ file: join(folder, name), time: statSync(join(folder, name)).mtimeMs }));
  for (const { file } of entries.sort((a, b) => b.time - a.time).slice(MAX_ENTRIES / 2)) rmSync(file, { force: true });
}
