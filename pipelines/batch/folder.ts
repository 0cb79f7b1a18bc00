import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The relative paths of all files under a folder, in a fixed order. Hidden names and links to folders are passed over. */
export function listFiles(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith('.'));
  return entries
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return listFiles(path).map((name) => join(entry.name, name));
      return entry.isFile() || statSync(path, { throwIfNoEntry: false })?.isFile() ? [entry.name] : [];
    });
}
