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

/** The shell reads the clock itself, so that starting it and `time` does not count. */
const TIMED = 'i=$1 o=$2 r=$3; shift 3; s=$EPOCHREALTIME; "$@" <"$i" >"$o" || exit; echo "$s $EPOCHREALTIME" >"$r"';

function sample(command, { input = '/dev/null', output = '/dev/null' }) {
  requireProgram('time');
  const [usage, instants] = [join(scratch, 'usage'), join(scratch, 'instants')];
  const numbersIn = (file) => readFileSync(file, 'utf8').replaceAll(',', '.').trim().split(' ').map(Number);
  execaSync('time', ['-f', '%U %S %M', '-o', usage, 'bash', '-c', TIMED, 'bash', input, output, instants, ...command]);
  const [[user, system, kilobytes], [start, end]] = [numbersIn(usage), numbersIn(instants)];
  return { clock: end - start, cpu: user + system, megabytes: kilobytes / 1024 };
}

/**
 * For each `[command, files]`, the median of some runs: seconds by the clock, seconds of CPU, and megabytes of the
 * largest process. The commands take turns, so that a slow minute of the machine slows them alike.
 */
export function measureInTurn(rivals, runs) {
  const rounds = Array.from({ length: runs }, () => rivals.map(([command, files]) => sample(command, files)));
  return rivals.map((_, rival) => {
    const median = (key) => rounds.map((round) => round[rival][key]).sort((a, b) => a - b)[runs >> 1];
    return { clock: median('clock'), cpu: median('cpu'), megabytes: median('megabytes') };
  });
}

export function measure(command, { runs = 3, ...files } = {}) {
  return measureInTurn([[command, files]], runs)[0];
}

/** Prints a Markdown table, ready for the docs. */
export function printTable(header, rows) {
  for (const row of [header, header.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
  console.log();
}
