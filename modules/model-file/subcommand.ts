/** What the subcommands that train and score models share. */

import { statSync } from 'node:fs';
import type { Command } from 'commander';
import { blame, LexpipeError } from '../diagnostics/error.ts';

/** Loads a subcommand's code only when it is called, as its stage must start fast. Its errors name it: `tagger train`. */
export function lazyAction<Options>(
  load: () => Promise<{ default: (args: string[], options: Options) => void | Promise<void> }>,
): (this: Command) => Promise<void> {
  return async function () {
    try {
      await (await load()).default(this.args, this.opts() as Options);
    } catch (error) {
      throw blame(`${this.parent?.name()} ${this.name()}`, error);
    }
  };
}

export function refuseToOverwrite(output: string, inputs: readonly string[]): void {
  const target = identityOf(output);
  if (target && inputs.some((input) => identityOf(input) === target)) {
    throw new LexpipeError('the output would overwrite an input', { file: output });
  }
}

/** The same for every path to one file. A path that cannot be examined is reported when it is opened. */
function identityOf(file: string): string | undefined {
  try {
    const stats = statSync(file);
    return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}
