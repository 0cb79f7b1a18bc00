// Pairs that are added through the real apt translate as the installed ones do.

import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { corpus, requireProgram } from '../requirements.ts';
import { apertium, lexpipe } from './apertium.ts';
import { runChecks } from './checks.ts';

requireProgram('apt-get', 'apt');
const home = mkdtempSync(join(tmpdir(), 'lexpipe-pairs-'));
process.env.XDG_DATA_HOME = join(home, 'my data');
const input = `${readFileSync(corpus('text/spa.txt'), 'utf8').slice(0, 5000)}\n`;

async function addsAndTranslates(source, mode) {
  await execa(process.execPath, [join(import.meta.dirname, '../../dist/bin/lexpipe.js'), 'pairs', 'add', source]);
  const expected = await apertium([mode], input);
  const { stdout: command } = await lexpipe(['pairs', 'show', mode], '');
  assert(command.includes('my data') && !command.includes('/usr/share'), command);
  assert.equal((await lexpipe(['run', mode], input)).stdout, expected);
  assert.equal((await execa('sh', ['-c', command], { input, stripFinalNewline: false })).stdout, expected);
}

await runChecks([
  ["by a mode's name", () => addsAndTranslates('spa-eng', 'spa-eng')],
  ['by other language codes', () => addsAndTranslates('por-spa', 'es-pt')],
  ["from an installed pair's folder", () => addsAndTranslates('/usr/share/apertium/apertium-spa-ita', 'spa-ita')],
]);
rmSync(home, { recursive: true });
