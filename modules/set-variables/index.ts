/**
 * Starts each segment with a command that sets variables for the constraint grammars, as `apertium` does with
 * AP_SETVAR; or, with no variables, takes such commands out again.
 *
 *     text  →  [<STREAMCMD:SETVAR:formal>]text
 */

import { InvalidArgumentError } from 'commander';
import type { Output, StageDefinition, TextReader } from '../stream/stage.ts';

function checked(variables: string): string {
  if (/[[\]<>\\^$]/.test(variables)) throw new InvalidArgumentError('Variables cannot hold any of [ ] < > \\ ^ $.');
  return variables;
}

function set(variables: string, output: Output): TextReader {
  output.text(`[<STREAMCMD:SETVAR:${variables}>]`);
  return { text: (text) => output.text(text), end() {} };
}

function remove(output: Output): TextReader {
  return { text: (text) => output.text(text.replace(/\[<STREAMCMD:SETVAR:[^>]*>\]/g, '')), end() {} };
}

export default {
  files: () => [],
  configure: (command) => {
    command.option(
      '--to <variables>',
      'set these, as in a,b=c; without it, take such commands out of the stream',
      checked,
    );
  },
  load: (_, { to }) => ({ reads: 'text', start: (output) => (to === undefined ? remove(output) : set(to, output)) }),
} satisfies StageDefinition<{ to?: string }>;
