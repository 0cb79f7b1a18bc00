import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Searched for, because this file lies at one depth in the source and at another in the bundle.
function findPackageRoot(folder: string): string {
  const isRoot = existsSync(join(folder, 'pipelines', 'builtin')) || dirname(folder) === folder;
  return isRoot ? folder : findPackageRoot(dirname(folder));
}

const packageRoot = findPackageRoot(dirname(fileURLToPath(import.meta.url)));

/** A path inside the installed package, such as `packagePath('data', 'ces')`. */
export function packagePath(...parts: string[]): string {
  return join(packageRoot, ...parts);
}

/** Where what the user installs is kept. */
export function userDataFolder(): string {
  return join(process.env.XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'lexpipe');
}

/** Where results that can be made again are kept. */
export function userCacheFolder(): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'lexpipe');
}
