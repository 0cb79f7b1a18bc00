// What parity, accuracy, bench and models need beyond the checkout. They fail without it, and say how to get it.

import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

function lack(message) {
  console.error(message);
  process.exit(1);
}

/** The path of a file in the corpora's folder. */
export function corpus(...parts) {
  const path = resolve(process.env.LEXPIPE_CORPORA ?? join(import.meta.dirname, '../../shared/data'), ...parts);
  if (!existsSync(path))
    lack(`${path} is missing. Set LEXPIPE_CORPORA to the folder of the corpora: see docs/checks.md.`);
  return path;
}

export function requireProgram(program, debianPackage = program) {
  const isOnPath = process.env.PATH.split(delimiter).some((folder) => existsSync(join(folder, program)));
  if (!isOnPath) lack(`${program} is not on PATH. On Debian: apt-get install ${debianPackage}`);
}
