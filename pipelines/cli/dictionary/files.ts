/** How the dictionary tools read and write. A file that is not named, or is named `-`, is a standard stream. */
import { buffer } from 'node:stream/consumers';
import { startProgress } from '../../../modules/diagnostics/progress.ts';
import { writeFileAtomically } from '../../../modules/files/bytes.ts';
import { stateCount } from '../../../modules/fst/build/graph.ts';
import { encodeDictionary, inFileOrder } from '../../../modules/fst/build/writer.ts';
import { type Dictionary, readDictionary } from '../../../modules/fst/dictionary.ts';
import { writeOutput } from '../io.ts';

const PIECE_LENGTH = 1 << 16;
const PROGRESS_STEPS = 1000;

export function isStream(file: string | undefined): file is undefined | '-' {
  return file === undefined || ['-', '/dev/stdin', '/dev/stdout'].includes(file);
}

export async function loadDictionary(file?: string): Promise<Dictionary> {
  return isStream(file) ? readDictionary('standard input', await buffer(process.stdin)) : readDictionary(file);
}

/** Writes a dictionary and, as lttoolbox does, tells the name, states and arcs of each section. */
export async function saveDictionary(dictionary: Dictionary, file?: string): Promise<void> {
  const sizes = inFileOrder(dictionary.sections).map(
    ([name, section]) => `${name} ${stateCount(section)} ${section.labels.length}\n`,
  );
  if (isStream(file)) return writeOutput([encodeDictionary(dictionary)]);
  writeFileAtomically(file, encodeDictionary(dictionary));
  return writeOutput(sizes);
}

export function writeLines(lines: Iterable<string>, file?: string): Promise<void> {
  return writeOutput(inPieces(lines), file);
}

export function* inPieces(lines: Iterable<string>): Generator<string> {
  let piece = '';
  for (const line of lines) {
    piece += line;
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = '';
  }
  yield piece;
}

/** Shows a bar on a terminal while `work` reports the fraction that it has done. */
export async function withProgress<Result>(
  label: string,
  work: (onProgress: (fraction: number) => void) => Result,
): Promise<Result> {
  const progress = await startProgress(label, PROGRESS_STEPS);
  try {
    return work((fraction) => progress.update(Math.floor(fraction * PROGRESS_STEPS)));
  } finally {
    progress.stop();
  }
}
