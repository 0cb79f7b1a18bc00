import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { decodeChunks } from '../../modules/files/decoder.ts';
import type { CommandLine } from '../command-names.ts';

/** Runs text through a program that lexpipe has no stage for. No shell is involved. */
export async function* streamThroughProgram(
  [program, ...args]: CommandLine,
  input: AsyncIterable<string>,
): AsyncGenerator<string> {
  const [{ execa }, { Readable }] = await Promise.all([import('execa'), import('node:stream')]);
  const child = execa(program, args, { stderr: 'inherit', buffer: false, reject: false });
  const source = Readable.from(input);
  let inputError: unknown;
  source.on('error', (error) => {
    inputError = error;
    child.stdin.end();
  });
  source.pipe(child.stdin);
  try {
    yield* decodeChunks(child.stdout, `the output of ${program}`, 'utf-8');
    const { failed, code, exitCode, signal } = await child;
    if (inputError) throw inputError;
    if (code === 'ENOENT') throw new LexpipeError(`lexpipe has no stage "${program}", and no such program is on PATH`);
    if (failed) throw new LexpipeError(`${program} failed (${signal ?? code ?? `exit status ${exitCode}`})`);
  } finally {
    source.destroy();
    child.kill();
  }
}
