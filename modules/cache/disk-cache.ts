import { mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readBytes, writeFileAtomically } from '../files/bytes.ts';
import { packagePath, userCacheFolder } from '../files/folders.ts';

const MAX_ENTRIES = 500;

/** FNV-1a. Two files with the same name for their entry only take turns in it. */
function entryName(key: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16);
}

/**
 * Keeps on disk, as JSON, what slow `work` makes of a file. An entry that is missing, stale, damaged or cannot be written
 * costs time only.
 *
 * An entry holds the name of the work and of this build of lexpipe, the file's bytes, and the result twice. Comparing
 * those copies is exact, and takes less time than loading a hash function does.
 */
export async function cachedOnDisk<Value>(work: string, source: string, compute: () => Promise<Value>): Promise<Value> {
  // Run from source, nothing tells one state of the code from the next.
  if (import.meta.url.endsWith('.ts')) return compute();
  const folder = userCacheFolder();
  const build = statSync(packagePath('dist', 'index.js'));
  const bytes = readBytes(source);
  const title = Buffer.from(`${work} ${build.ino} ${build.mtimeMs} ${build.ctimeMs} ${bytes.length}\n`);
  const file = join(folder, entryName(`${work} ${resolve(source)} ${packagePath()}`));
  try {
    const entry = readFileSync(file);
    const holds = (part: Buffer, start: number): boolean => part.equals(entry.subarray(start, start + part.length));
    const start = title.length + bytes.length;
    const content = entry.subarray(start, (start + entry.length) / 2);
    if (holds(title, 0) && holds(bytes, title.length) && holds(content, start + content.length))
      return JSON.parse(content.toString());
  } catch {}
  const value = await compute();
  try {
    // The file may have changed while it was read for the second time.
    if (!bytes.equals(readBytes(source))) return value;
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const content = Buffer.from(JSON.stringify(value));
    writeFileAtomically(file, Buffer.concat([title, bytes, content, content]));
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
