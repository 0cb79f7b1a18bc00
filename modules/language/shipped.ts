import { existsSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { LexpipeError } from '../diagnostics/error.ts';
import { packagePath } from '../files/folders.ts';

/** Files of one kind that ship, one a language, as `data/FOLDER/CODE.EXTENSION`. */
export interface Shelf {
  readonly folder: string;
  readonly extension: string;
  /** Completes "there is no …". */
  readonly kind: string;
}

export function shippedPath({ folder, extension }: Shelf, code: string): string {
  return packagePath('data', folder, code + extension);
}

/** The file that ships for a language's code. Any other name is a path. */
export function shippedOrOwn(shelf: Shelf, name: string): string {
  const files = readdirSync(packagePath('data', shelf.folder)).filter((file) => file.endsWith(shelf.extension));
  const codes = files.map((file) => basename(file, shelf.extension));
  if (codes.includes(name)) return shippedPath(shelf, name);
  if (existsSync(name)) return name;
  throw new LexpipeError(`there is no ${shelf.kind} "${name}"; give a file or one of ${codes.join(', ')}`);
}
