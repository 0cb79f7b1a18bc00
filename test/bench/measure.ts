// Times whole processes. A figure means something only as a ratio to a peer measured in the same run.

import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { requireProgram } from '../requirements.ts';

export const lexpipe = [process.execPath, join(import.meta.dirname, '../../dist/bin/lexpipe.js')];

// With this set, Node parses every certificate in the file before it runs any script, which takes 65 ms.
delete process.env.NODE_EXTRA_CA_CERTS;

/** A folder that lasts as long as the suite. */
export const scratch = mkdtempSync(join(tmpdir(), 'lexpipe-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** The median of some runs: seconds by the clock, seconds of CPU, and megabytes of the largest process. */
export function measure(command, { input = '/dev/null', output = '/dev/null', runs = 3 } = {}) {
  requireProgram('time');
  const report = join(scratch, 'time');
  const samples = Array.from({ length: runs }, () => {
    const redirected = ['sh', '-c', 'i=$1 o=$2; shift 2; exec "$@" <"$i" >"$o"', 'sh', input, output, ...command];
    const start = performance.now();
    execaSync('time', ['-f', '%U %S %M', '-o', report, ...redirected]);
    const clock = (performance.now() - start) / 1000;
    const [user, system, kilobytes] = readFileSync(report, 'utf8').trim().split(' ').map(Number);
    return { clock, cpu: user + system, megabytes: kilobytes / 1024 };
  });
  const median = (key) => samples.map((sample) => sample[key]).sort((a, b) => a - b)[runs >> 1];
  return { clock: median('clock'), cpu: median('cpu'), megabytes: median('megabytes') };
}

/** Prints a Markdown table, ready for the docs. */
export function printTable(header, rows) {
  for (const row of [header, header.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
  console.log();
}
