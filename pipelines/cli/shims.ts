import { chmodSync, existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { LexpipeError, onFile } from '../../modules/diagnostics/error.ts';
import { readBytes, writeFileAtomically } from '../../modules/files/bytes.ts';
import { packagePath } from '../../modules/files/folders.ts';
import { quote } from '../pairs/shell.ts';
import { apertiumTools } from '../registry.ts';

const HEADER = '#!/bin/sh\n# Written by "lexpipe shims".\n';

function writeShims(folder: string): void {
  const tools = [...apertiumTools.keys()];
  const foreign = tools
    .map((tool) => join(folder, tool))
    .find((file) => existsSync(file) && readBytes(file).toString('latin1', 0, HEADER.length) !== HEADER);
  if (foreign)
    throw new LexpipeError('this is not a shim, so it is not overwritten; choose another folder', { file: foreign });
  const lexpipe = [process.execPath, packagePath('dist', 'bin', 'lexpipe.js')].map(quote).join(' ');
  onFile(folder, () => {
    mkdirSync(folder, { recursive: true });
    for (const tool of tools) {
      writeFileAtomically(join(folder, tool), `${HEADER}exec ${lexpipe} ${tool} "$@"\n`);
      chmodSync(join(folder, tool), 0o755);
    }
  });
}

export default function defineShims(command: Command): void {
  command.argument('<DIR>', "the folder to put first on PATH, so that Apertium's names run lexpipe").action(writeShims);
}
