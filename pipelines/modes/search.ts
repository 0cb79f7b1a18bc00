import { readdirSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { distance } from 'fastest-levenshtein';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { packagePath, userDataFolder } from '../../modules/files/folders.ts';

const SYSTEM_DATA_FOLDERS = ['/usr/local/share/apertium', '/opt/homebrew/share/apertium', '/usr/share/apertium'];

/** Where `pairs add` puts each pair, in a folder of its own. */
export function pairsFolder(): string {
  return resolve(userDataFolder(), 'pairs');
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** The folders that hold modes, the first to win. As for `apertium`, a data folder that is named is the only one. */
function modeFolders(dataDirectory = process.env.APERTIUM_DATADIR): string[] {
  const builtIn = packagePath('pipelines', 'builtin');
  if (dataDirectory) return [join(dataDirectory, 'modes'), builtIn];
  const pairs = pairsFolder();
  const added = entriesOf(pairs).filter((name) => !name.startsWith('.'));
  const dataFolders = [...added.map((name) => join(pairs, name)), ...SYSTEM_DATA_FOLDERS];
  return [builtIn, ...dataFolders.map((folder) => join(folder, 'modes'))];
}

/** The file of every mode that can be run by its name, in the order of the names. */
export function listModes(dataDirectory?: string): Map<string, string> {
  const modes = new Map<string, string>();
  for (const folder of modeFolders(dataDirectory).reverse()) {
    for (const file of entriesOf(folder)) {
      if (file.endsWith('.mode')) modes.set(basename(file, '.mode'), join(folder, file));
    }
  }
  return new Map([...modes].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The file of a pipeline, given its name or a path. */
export function findMode(pipeline: string, dataDirectory = process.env.APERTIUM_DATADIR): string {
  if (pipeline.endsWith('.mode') || /[/\\]/.test(pipeline)) return pipeline;
  const folder = modeFolders(dataDirectory).find((each) => entriesOf(each).includes(`${pipeline}.mode`));
  if (folder !== undefined) return join(folder, `${pipeline}.mode`);
  if (dataDirectory && !statSync(join(dataDirectory, 'modes'), { throwIfNoEntry: false })) {
    throw new LexpipeError(`there is no folder "modes" here in which to find "${pipeline}"`, { file: dataDirectory });
  }
  const nearest = [...listModes(dataDirectory).keys()]
    .sort((a, b) => distance(pipeline, a) - distance(pipeline, b))
    .slice(0, 3);
  const suggestion = nearest.length > 0 ? ` The nearest are ${nearest.join(', ')}.` : '';
  throw new LexpipeError(
    `there is no mode "${pipeline}".${suggestion} "lexpipe run -l" lists all, and "lexpipe pairs add" installs more.`,
  );
}
