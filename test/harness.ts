import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { onTestFinished } from 'vitest';
import { Runner } from '../pipelines/runner/runner.ts';

export const executable = join(import.meta.dirname, '../dist/bin/lexpipe.js');

export function fixture(...parts) {
  return join(import.meta.dirname, 'fixtures', ...parts);
}

/** Runs the built executable. It resolves with `stdout`, `stderr` and `exitCode`, whatever the exit code. */
export function lexpipe(args, options = {}) {
  return execa(process.execPath, [executable, ...args], {
    input: '',
    reject: false,
    stripFinalNewline: false,
    ...options,
  });
}

/** Runs text through one stage in this process: `await through(['analyser', '-w', file], 'text')`. */
export async function through(args, input) {
  return (await Runner.load({ commands: [['lexpipe', ...args]], writesStream: true })).run(input);
}

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'lexpipe-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function scratchFile(name, content) {
  const file = join(scratchFolder(), name);
  writeFileSync(file, content);
  return file;
}
