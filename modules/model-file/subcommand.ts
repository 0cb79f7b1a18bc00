/** What the subcommands that train and score models share. */

import type { Command } from 'commander';
import { blame } from '../diagnostics/error.ts';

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
