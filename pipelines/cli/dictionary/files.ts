/** How the dictionary tools read and write. A file that is not named, or is named `-`, is a standard stream. */
import { buffer } from 'node:stream/consumers';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { startProgress } from '../../../modules/diagnostics/progress.ts';
import type { Source } from '../../../modules/dictionary/compile.ts';
import { readBytes, writeFileAtomically } from '../../../modules/files/bytes.ts';
import { gunzipped, readGunzipped } from '../../../modules/files/gzip.ts';
import { decodeText } from '../../../modules/files/text.ts';
import { stateCount } from '../../../modules/fst/build/graph.ts';
import { encodeDictionary, inFileOrder } from '../../../modules/fst/build/writer.ts';
import { type Dictionary, readDictionary } from '../../../modules/fst/dictionary.ts';
import { writeOutput } from '../io.ts';

const STANDARD_INPUT = 'standard input';
/** How the two kinds of file that are easily mixed up begin. */
const COMPILED_START = /^LTTB\0/;
const XML_START = /^(\ufeff)?\s*<(\?xml|!--|dictionary)/;
const START_LENGTH = 64;

const PIECE_LENGTH = 1 << 16;
const PROGRESS_STEPS = 1000;

export function isStream(file: string | undefined): file is undefined | '-' {
  return file === undefined || ['-', '/dev/stdin', '/dev/stdout'].includes(file);
}

export async function loadSource(name: string): Promise<Source> {
  const file = isStream(name) ? STANDARD_INPUT : name;
  const bytes = isStream(name) ? await buffer(gunzipped(process.stdin, file)) : readGunzipped(file);
  if (COMPILED_START.test(bytes.toString('utf8', 0, START_LENGTH))) {
    throw new LexpipeError('this is a compiled dictionary, not a source', { file });
  }
  return { file, text: decodeText(bytes, file) };
}

export async function loadDictionary(name?: string): Promise<Dictionary> {
  const file = isStream(name) ? STANDARD_INPUT : name;
  const bytes = isStream(name) ? await buffer(process.stdin) : readBytes(file);
  if (XML_START.test(bytes.toString('utf8', 0, START_LENGTH))) {
    throw new LexpipeError('this is XML, not a compiled dictionary; "lexpipe dictionary compile" makes one', { file });
  }
  return readDictionary(file, bytes);
}

export async function saveBytes(bytes: Buffer, file?: string): Promise<void> {
  return isStream(file) ? writeOutput([bytes]) : writeFileAtomically(file, bytes);
}

/** Writes a dictionary and, as lttoolbox does, tells the name, states and arcs of each section. */
export async function saveDictionary(dictionary: Dictionary, file?: string): Promise<void> {
  await saveBytes(encodeDictionary(dictionary), file);
  if (isStream(file)) return;
  const sections = inFileOrder(dictionary.sections);
  await writeOutput(sections.map(([name, section]) => `${name} ${stateCount(section)} ${section.labels.length}\n`));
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
