import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The relative paths of all files under a folder, in a fixed order. Hidden names and links to folders are passed over.
 * What cannot be looked into is listed as a file, so that the fault comes to light when its turn comes to be read.
 */
export function listFiles(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith('.'));
  return entries
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      try {
        if (entry.isDirectory()) return listFiles(path).map((name) => join(entry.name, name));
        return entry.isFile() || statSync(path, { throwIfNoEntry: false })?.isFile() ? [entry.name] : [];
      } catch {
        return [entry.name];
      }
    });
}
