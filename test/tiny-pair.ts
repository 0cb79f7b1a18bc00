// The pair in fixtures/pair, and tables of examples for its stages.

import { expect, test } from 'vitest';
import { fixture, through } from './harness.ts';

export const pairFolder = fixture('pair');
process.env.TINY_PAIR = pairFolder;

/** The words of a command line. A word with an extension is a file of the pair. */
export function words(command) {
  return command.split(' ').map((word) => (/^[\w.-]+\.(bin|prob|t\dx)$/.test(word) ? fixture('pair', word) : word));
}

/** A test for each row: what it shows, what goes in, and what comes out. */
export function examples(command, rows) {
  test.each(rows)(`${command}: %s`, async (_, input, output) => {
    expect(await through(words(command), input)).toBe(output);
  });
}
