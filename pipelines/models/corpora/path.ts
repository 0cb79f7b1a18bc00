import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { warn } from '../../../modules/diagnostics/warning.ts';
import { packagePath } from '../../../modules/files/folders.ts';

/** A file or folder among the corpora. If it is missing, the script ends and says how to get it. */
export function corpusPath(name: string): string {
  const path = resolve(process.env.LEXPIPE_CORPORA ?? packagePath('..', 'shared', 'data'), name);
  if (existsSync(path)) return path;
  warn(`${path} is missing. Set LEXPIPE_CORPORA to the folder of the corpora: see docs/checks.md.`);
  process.exit(1);
}
