// Mode files run by the shell, with and without the shims first on PATH. This is where transfer uses its own dictionary.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { findMode } from '../../pipelines/modes/search.ts';
import { describeDifference, lexpipe } from './apertium.ts';
import { textFor } from './texts.ts';

const shims = mkdtempSync(join(tmpdir(), 'lexpipe-shims-'));
process.on('exit', () => rmSync(shims, { recursive: true }));
await lexpipe(['shims', shims], '');

const CASES = [
  ['eng-spa', '-g', ''],
  ['es-pt', '-d', '-m'],
  ['en-gl', '-n', ''],
  ['eu-es', '-g', ''],
  ['oc-ca', '-d', ''],
  ['spa-cat', '-g', ''],
];

for (const [mode, ...flags] of CASES) {
  const script = ['-c', 'apertium-destxt | sh "$@" | apertium-retxt', 'sh', findMode(mode), ...flags];
  const run = async (PATH) => (await execa('sh', script, { input: textFor(mode), env: { PATH } })).stdout;
  const [expected, actual] = await Promise.all([run(process.env.PATH), run(shims + delimiter + process.env.PATH)]);
  const agrees = expected !== '' && actual === expected;
  console.log(agrees ? `ok    ${mode}` : `FAIL  ${mode}: ${describeDifference(expected, actual)}`);
  if (!agrees) process.exitCode = 1;
}
