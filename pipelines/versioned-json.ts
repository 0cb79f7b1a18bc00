// Small JSON files that a later lexpipe must still read, and an earlier one must refuse.

import { LexpipeError } from '../modules/diagnostics/error.ts';
import { readBytes, writeFileAtomically } from '../modules/files/bytes.ts';

export function writeVersioned(file: string, version: number, content: object): void {
  writeFileAtomically(file, `${JSON.stringify({ version, ...content }, null, 2)}\n`);
}

/** Reads any version from 1 to `version`. `remedy` tells the user what to do about a file that cannot be used. */
export function readVersioned<Content>(
  file: string,
  version: number,
  isSound: (content: Content) => boolean,
  remedy: string,
): Content & { version: number } {
  const content = parseOrNothing(readBytes(file).toString()) as (Content & { version: number }) | undefined;
  const found = Number.isInteger(content?.version) ? (content?.version as number) : 0;
  if (content && found >= 1 && found <= version && isSound(content)) return content;
  const cause =
    found > version ? `a newer lexpipe wrote this; upgrade, or ${remedy}` : `the file is damaged; ${remedy}`;
  throw new LexpipeError(cause, { file });
}

function parseOrNothing(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
