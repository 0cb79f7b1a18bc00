/**
 * Standard input and output. Node's own streams for them take a tenth of a short run to load, so plain reads and
 * writes are used for as long as they will do.
 */

import { once } from 'node:events';
import { fstatSync, readSync, writeSync } from 'node:fs';
import { fileError } from '../../modules/diagnostics/error.ts';
import { warn } from '../../modules/diagnostics/warning.ts';

/** So much input starts no second thread, which a read that blocks would keep waiting. */
const SHORT_INPUT = 8192;

export function isTerminal(descriptor: 0 | 1): boolean {
  return (
    fstatSync(descriptor).isCharacterDevice() && (descriptor === 0 ? process.stdin : process.stdout).isTTY === true
  );
}

/** As `process.stdin`, for a reader that has nothing else to do while it waits. */
export async function* readStandardInput(): AsyncGenerator<Uint8Array> {
  const buffer = Buffer.allocUnsafe(SHORT_INPUT * 8);
  for (let start = 0, end = 0; end < SHORT_INPUT; start = end) {
    try {
      end += readSync(0, buffer, start, buffer.length - start, null);
    } catch (error) {
      // The stream can wait for a descriptor that does not block, and knows that Windows ends a pipe with an error.
      if (['EAGAIN', 'EOF'].includes((error as NodeJS.ErrnoException).code ?? '')) break;
      throw fileError(error, 'standard input');
    }
    if (end === start) return;
    yield buffer.subarray(start, end);
  }
  yield* process.stdin;
}

function leave(error: NodeJS.ErrnoException): never {
  // A reader that has had enough, such as `head`, is no fault.
  if (error.code === 'EPIPE') process.exit();
  warn((fileError(error, 'standard output') as Error).message);
  process.exit(1);
}

let watched: NodeJS.WriteStream | undefined;

/** `process.stdout`, whose failure from now on ends the process in good order. */
export function watchStandardOutput(): NodeJS.WriteStream {
  watched ??= process.stdout.on('error', leave);
  return watched;
}

/** No faster than the reader reads. */
export async function writeStandardOutput(piece: string | Uint8Array): Promise<void> {
  const rest = watched || isTerminal(1) ? piece : writeAtOnce(typeof piece === 'string' ? Buffer.from(piece) : piece);
  if (rest.length > 0 && !watchStandardOutput().write(rest)) await once(process.stdout, 'drain');
}

/** Returns what a descriptor that does not block had no room for. */
function writeAtOnce(bytes: Uint8Array): Uint8Array {
  let written = 0;
  try {
    while (written < bytes.length) written += writeSync(1, bytes, written);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') leave(error as NodeJS.ErrnoException);
  }
  return bytes.subarray(written);
}
