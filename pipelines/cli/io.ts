/** Connects a command to its input and output. */

import { closeSync, fstatSync, openSync, readSync, statSync, writeFileSync } from 'node:fs';
import { inFile, LexpipeError, onFile } from '../../modules/diagnostics/error.ts';
import type { Chunks } from '../../modules/files/decoder.ts';
import { refuseToOverwrite } from '../../modules/files/overwrite.ts';
import type { Runner } from '../runner/runner.ts';
import { isTerminal, readStandardInput, writeStandardOutput } from './standard-streams.ts';

const CHUNK_SIZE = 1 << 16;

function isStandard(file: string | undefined): file is undefined | '-' {
  return file === undefined || file === '-';
}

function* readChunks(descriptor: number, file: string): Generator<Uint8Array> {
  for (;;) {
    const chunk = Buffer.allocUnsafe(CHUNK_SIZE);
    const length = onFile(file, () => readSync(descriptor, chunk));
    if (length === 0) return;
    yield chunk.subarray(0, length);
  }
}

/** The bytes of a file, or of standard input if there is no name or it is `-`. A missing file fails at once. */
export function openInput(file?: string): Chunks {
  if (isStandard(file) || file === '/dev/stdin') return process.stdin;
  const descriptor = onFile(file, () => openSync(file, 'r'));
  return readChunks(descriptor, file);
}

/** In bytes. It is 0 for a pipe, and for a file that cannot be read, which `openInput` will report. */
export function sizeOfInput(file?: string): number {
  try {
    return (isStandard(file) ? fstatSync(0) : statSync(file)).size;
  } catch {
    return 0;
  }
}

/** Writes to a file, or to standard output if there is no name or it is `-`, no faster than the reader reads. */
export async function writeOutput(pieces: Chunks, file?: string): Promise<void> {
  if (isStandard(file) || file === '/dev/stdout') {
    for await (const piece of pieces) await writeStandardOutput(piece);
    return;
  }
  const descriptor = onFile(file, () => openSync(file, 'w'));
  try {
    for await (const piece of pieces) onFile(file, () => writeFileSync(descriptor, piece));
  } finally {
    closeSync(descriptor);
  }
}

/** Runs `[IN [OUT]]` through a pipeline. */
export async function runFiles(runner: Runner, input?: string, output?: string): Promise<void> {
  const readsStandard = isStandard(input) || input === '/dev/stdin';
  const isTyped = readsStandard && isTerminal(0);
  // A spawned program must be fed and read while we wait for input.
  const chunks =
    readsStandard && !isTyped && runner.parts.every(({ step }) => step) ? readStandardInput() : openInput(input);
  refuseToOverwrite(output, [readsStandard ? 0 : input]);
  if (runner.archive) {
    // Nothing is opened for writing until the document has turned out to be whole.
    for await (const document of runner.streamDocument(chunks, input)) await writeOutput([document], output);
    return;
  }
  try {
    await writeOutput(isTyped ? runTypedLines(runner) : runner.stream(chunks, input, { mayUseThread: true }), output);
  } catch (error) {
    // A stage knows lines but no files, and the lines of the first stage are those of the input.
    const isFirstStage = error instanceof LexpipeError && error.stage === runner.parts[0]?.step?.name;
    throw isFirstStage && error.line && !error.file && !isStandard(input) ? inFile(input, error) : error;
  }
}

/** Someone at a terminal wants each line answered, not held back until the next one shows how it ends. */
async function* runTypedLines(runner: Runner): AsyncGenerator<string> {
  for await (const line of process.stdin) yield* runner.stream([line]);
}
