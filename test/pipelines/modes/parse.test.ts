import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { parseMode } from '../../../pipelines/modes/parse.ts';
import { fuzzRuns } from '../../fuzz.ts';

const parse = (text) => parseMode(text, 'x.mode', { 1: '-g', DATA: '/my data' });

// biome-ignore format: a table
test.each([
  ['a $1 $2 "$DATA/x" | b', [['a', '-g', '/my data/x'], ['b']]],
  ['#!/bin/sh\na \\\n  x | \\ \n  b\n', [['a', 'x'], ['b']]],
  ["a |  # it's the first\n#\n  b # and the last\n", [['a'], ['b']]],
  ['sed s/#//g | b', [['sed', 's/#//g'], ['b']]],
  ['sed "s/ #//" \'\n#`\' | b', [['sed', 's/ #//', '\n#`'], ['b']]],
  ['sed s/a$/b/ "s/c$/d/" e$', [['sed', 's/a$/b/', 's/c$/d/', 'e$']]],
  ['a "" $2 \'\' x""y \'z\'\'z\' | b', [['a', '', '', 'xy', 'zz'], ['b']]],
])('%j is read as a shell would read it', (text, commands) => {
  expect(parse(text)).toEqual(commands);
});

test.each([
  ['a `pwd`/x', 'x.mode: a mode cannot run a command in backquotes'],
  [`a \${1:--g}`, `x.mode: a mode can have plain variables only, and not \${1:--g}`],
])('%j is refused', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

test('any text gives commands or a clear error', () => {
  const marks = fc.constantFrom(...'a1 \n|#\\\'"`$(){}*;<');
  const parses = fc.property(fc.string({ unit: marks }), (text) => {
    let commands = [];
    try {
      commands = parse(text);
    } catch (error) {
      if (!(error instanceof LexpipeError)) throw error;
    }
    for (const word of commands.flat()) expect(word).toBeTypeOf('string');
  });
  fc.assert(parses, fuzzRuns(500));
});
