import { fstatSync, statSync } from 'node:fs';
import { LexpipeError } from '../diagnostics/error.ts';

/** A slip of the hand must not cost a source, whatever name or link it goes by. An input may be a descriptor. */
export function refuseToOverwrite(output: string | undefined, inputs: readonly (string | number | undefined)[]): void {
  const target = identityOf(output);
  if (target !== undefined && inputs.some((input) => identityOf(input) === target)) {
    throw new LexpipeError('the output would overwrite the input', { file: output });
  }
}

/** Only a regular file has one. What is wrong with a name is for whoever opens it to say. */
function identityOf(file: string | number | undefined): string | undefined {
  if (file === undefined || file === '-') return undefined;
  try {
    const stats = typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
    return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}
