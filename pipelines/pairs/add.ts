import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileError, LexpipeError } from '../../modules/diagnostics/error.ts';
import { warn } from '../../modules/diagnostics/warning.ts';
import { listModes } from '../modes/search.ts';
import { Apt } from './apt.ts';
import { sourceFromFolder } from './folder-source.ts';
import { sourceFromApt, sourceFromDeb, sourceFromUrl } from './package-source.ts';
import { rebasePair } from './rebase.ts';
import type { PairSource } from './source.ts';
import { folderOfPair, writePair } from './store.ts';

/** Adds a pair by its name, or from a `.deb`, a URL or a folder. Nothing is written until all of it is at hand. */
export async function addPair(given: string): Promise<{ name: string; modes: string[] }> {
  const apt = new Apt();
  try {
    const source = await openSource(given, apt);
    const { name, release } = source;
    const folder = folderOfPair(name);
    const { files, modes, faults } = await rebasePair(source, folder);
    if (modes.length === 0) {
      const cause =
        faults.length > 0 ? `no mode of it can run: ${faults[0]}` : 'it has no modes, so it is no built pair';
      throw new LexpipeError(cause, { file: given });
    }
    writePair(name, { release, source: existsSync(given) ? resolve(given) : given, modes: modes.sort() }, files);
    for (const fault of faults) warn(`left out ${fault}`);
    warnOfHiddenModes(modes, folder);
    return { name, modes };
  } catch (error) {
    throw fileError(error, given);
  } finally {
    apt.close();
  }
}

function openSource(given: string, apt: Apt): PairSource | Promise<PairSource> {
  if (/^https?:\/\//i.test(given)) return sourceFromUrl(given, apt);
  if (given.endsWith('.deb') || /^\.|[/\\]/.test(given)) {
    return statSync(given).isDirectory() ? sourceFromFolder(given) : sourceFromDeb(given, apt);
  }
  // A bare word is a folder only if a built pair is there.
  const here = statSync(given, { throwIfNoEntry: false })?.isDirectory() ? sourceFromFolder(given) : undefined;
  return here?.modes.length ? here : sourceFromApt(given, apt);
}

function warnOfHiddenModes(modes: readonly string[], folder: string): void {
  if (process.env.APERTIUM_DATADIR) {
    warn('added pairs are not searched while APERTIUM_DATADIR is set');
    return;
  }
  const found = listModes();
  for (const mode of modes) {
    const file = found.get(mode);
    if (file && resolve(file) !== join(folder, 'modes', `${mode}.mode`)) warn(`"${mode}" still means ${file}`);
  }
}
