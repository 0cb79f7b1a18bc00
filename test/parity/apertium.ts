// Runs a mode on the C++ and on lexpipe, and finds the first stage at which they part.

import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { planPipeline } from '../../pipelines/modes/plan.ts';
import { requireProgram } from '../requirements.ts';

const executable = join(import.meta.dirname, '../../dist/bin/lexpipe.js');
const scratch = mkdtempSync(join(tmpdir(), 'lexpipe-parity-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
const options = { reject: false, stripFinalNewline: false, maxBuffer: 2 ** 30 };

requireProgram('apertium');

/** With LEXPIPE_REFERENCES naming a folder, the C++'s output is kept there from run to run. */
export async function apertium(args, input) {
  const key = createHash('sha256')
    .update(JSON.stringify([args, input]))
    .digest('hex');
  const file = join(process.env.LEXPIPE_REFERENCES ?? scratch, key);
  if (!existsSync(file)) {
    // The script opens /dev/stdin, which it cannot do when that is the socket that Node gives a child.
    const inputFile = join(scratch, `${key}.txt`);
    writeFileSync(inputFile, input);
    writeFileSync(file, (await execa('apertium', [...args, inputFile], { ...options, stderr: 'ignore' })).stdout);
  }
  return readFileSync(file, 'utf8');
}

/** With nothing on PATH, so that no C++ tool can do any of the work. */
export function lexpipe(args, input) {
  return execa(process.execPath, [executable, ...args], { ...options, input, env: { PATH: '' } });
}

export function cppNameOf(program) {
  return { 'lexpipe-deformatter': 'apertium-destxt', 'lexpipe-reformatter': 'apertium-retxt' }[program] ?? program;
}

export function describeDifference(expected, actual) {
  let index = 0;
  while (index < expected.length && expected[index] === actual[index]) index++;
  const around = (text) => JSON.stringify(text.slice(Math.max(0, index - 100), index + 100));
  return `line ${expected.slice(0, index).split('\n').length}\n    C++      ${around(expected)}\n    lexpipe  ${around(actual)}`;
}

/** Gives each of our stages what its C++ peer is given, and reports the first whose output differs. */
export async function firstDifferentStage(mode, text) {
  let input = text;
  for (const [name, ...args] of planPipeline(mode).commands) {
    const program = cppNameOf(name);
    const expected = await execa(program, args, { ...options, input });
    const actual = await lexpipe([program, ...args], input);
    if (expected.stdout !== actual.stdout) {
      const crash = expected.failed ? `\n    the C++ failed: ${expected.signal ?? expected.stderr.slice(-200)}` : '';
      return `${program} ${args.join(' ')}, ${describeDifference(expected.stdout, actual.stdout)}${crash}\n${actual.stderr}`;
    }
    input = expected.stdout;
  }
  return 'no stage by itself, so the runner or the flags';
}
