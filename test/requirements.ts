// What parity, accuracy, bench and models need beyond the checkout. They fail without it, and say how to get it.

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { corpusPath } from '../pipelines/models/corpora/path.ts';

function lack(message) {
  console.error(message);
  process.exit(1);
}

/** The path of a file in the corpora's folder. */
export function corpus(...parts) {
  return corpusPath(join(...parts));
}

export function requireProgram(program, debianPackage = program) {
  const isOnPath = process.env.PATH.split(delimiter).some((folder) => existsSync(join(folder, program)));
  if (!isOnPath) lack(`${program} is not on PATH. On Debian: apt-get install ${debianPackage}`);
}
