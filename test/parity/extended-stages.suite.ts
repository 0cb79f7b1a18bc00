// The stages beyond the core against their C++ peers, one at a time: on the examples of the unit tests, and on the
// C++'s own streams in the installed modes, with superblanks, word-bound blanks and NULs. Whole modes would hide a
// difference that a later stage drops.

import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { execa } from 'execa';
import { planPipeline } from '../../pipelines/modes/plan.ts';
import { Runner } from '../../pipelines/runner/runner.ts';
import { examples as anaphora } from '../modules/anaphora/examples.ts';
import { examples as taggers } from '../modules/disambiguator/model-examples.ts';
import { examples as recursiveTransfer } from '../modules/recursive-transfer/examples.ts';
import { examples as separable } from '../modules/separable/examples.ts';
import { requireProgram } from '../requirements.ts';
import { describeDifference } from './apertium.ts';
import { textFor } from './texts.ts';

const MODES = '/usr/share/apertium/modes';
const EXTENDED = /\b(lsx-proc|rtx-proc|apertium-anaphora|apertium-posttransfer|apertium-tagger -gx)\b/;

requireProgram('lsx-proc', 'apertium-separable');
requireProgram('rtx-proc', 'apertium-recursive');
requireProgram('apertium-anaphora');

const cpp = async ([program, ...args], input) =>
  (await execa(program, args, { input, stripFinalNewline: false, stderr: 'ignore' })).stdout;

let [checks, failures] = [0, 0];
function check(name, expected, actual) {
  checks++;
  if (actual === expected) return;
  failures++;
  console.log(`FAIL  ${name}: ${describeDifference(expected, actual)}`);
}

const fixture = (path) => join(import.meta.dirname, '../fixtures', path);
for (const [examples, commandFor] of [
  [separable, (flags) => ['lsx-proc', ...flags, fixture('separable/rules.bin')]],
  [anaphora, (flags) => ['apertium-anaphora', ...flags, fixture('anaphora/rules.arx')]],
  [recursiveTransfer, (flags) => ['rtx-proc', ...flags, fixture('recursive-transfer/grammar.bin')]],
  [taggers, ([model, ...flags]) => ['apertium-tagger', '-g', ...flags, fixture(`disambiguator/${model}`)]],
]) {
  for (const [name, input, output, ...args] of examples) check(name, await cpp(commandFor(args), input), output);
}

/** The untidy end of the mode's text as a stream, with markup on some words and between others. */
async function markedUp(mode) {
  let count = 0;
  const stream = await cpp(['apertium-destxt'], textFor(mode).slice(-7000));
  return stream.replace(
    /(?<= )\p{L}+(?= )/gu,
    (word) => [`[[t:${++count}]]${word}[[/]]`, `[<br>]${word}`][count % 5] ?? word,
  );
}

/** By the source language and the commands so far. Variants of a pair share their first stages. */
const streams = new Map();
const modes = readdirSync(MODES).filter((file) => EXTENDED.test(readFileSync(join(MODES, file), 'utf8')));
for (const mode of modes.map((file) => basename(file, '.mode'))) {
  const commands = planPipeline(mode, { format: 'none' }).commands;
  let key = mode.split(/[-_]/)[0];
  let input = await markedUp(mode);
  for (const command of commands.slice(0, commands.findLastIndex((words) => EXTENDED.test(words.join(' '))) + 1)) {
    key += command;
    if (!streams.has(key)) {
      streams.set(key, await cpp(command, input));
      if (EXTENDED.test(command.join(' '))) await compare(mode, command, input);
    }
    input = streams.get(key);
  }
  console.log(`ran   ${mode}`);
}

async function compare(mode, [program, ...args], stream) {
  for (const [command, input] of [
    [[program, ...args], stream],
    [[program, '-z', ...args], stream.replaceAll('\n]', '\n]\0')],
  ]) {
    const runner = await Runner.load({ commands: [command], writesStream: true });
    check(`${mode}, ${command.join(' ')}`, await cpp(command, input), await runner.run(input));
  }
}

console.log(`${checks - failures} passed, ${failures} failed, in ${modes.length} modes`);
if (modes.length === 0)
  console.error(`No mode in ${MODES} uses these stages: install the pairs, as in docs/checks.md.`);
process.exitCode = failures > 0 || modes.length === 0 ? 1 : 0;
