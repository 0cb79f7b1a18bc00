/** `run --profile`: where the time of a run goes. */

import type { Output, Stage, TextReader, UnitReader } from '../../modules/stream/stage.ts';
import type { Plan } from '../modes/plan.ts';
import { type Part, Runner } from '../runner/runner.ts';

/** In milliseconds. A spawned program works beside us, so its running time cannot be told from here. */
interface Timing {
  readonly label: string;
  readonly loading: number;
  running?: number;
}

export interface ProfiledRunner {
  readonly runner: Runner;
  /** A table of the time spent so far. */
  report(): string;
}

/** The chain gives each stage its input in batches, so no stage's time includes that of the next. */
function timed(stage: Stage, timing: Timing): Stage {
  let total = 0;
  const clocked =
    <Args extends unknown[]>(call: (...args: Args) => void) =>
    (...args: Args): void => {
      const start = performance.now();
      call(...args);
      total += performance.now() - start;
      timing.running = total;
    };
  const start = (output: Output): UnitReader & TextReader => {
    const reader = stage.start(output) as UnitReader & TextReader;
    return {
      unit: clocked((blank, unit) => reader.unit(blank, unit)),
      text: clocked((text) => reader.text(text)),
      end: clocked((blank?: string) => reader.end(blank as string)),
    };
  };
  return { reads: stage.reads, start };
}

export async function loadProfiled(plan: Plan, labels: readonly string[]): Promise<ProfiledRunner> {
  const timings: Timing[] = [];
  const parts: Part[] = [];
  for (const [index, command] of plan.commands.entries()) {
    const start = performance.now();
    const [{ step }] = (await Runner.load({ commands: [command], writesStream: true })).parts;
    const timing = { label: labels[index], loading: performance.now() - start, running: step && 0 };
    timings.push(timing);
    parts.push({ command, step: step && { ...step, stage: timed(step.stage, timing) } });
  }
  const loadedAt = performance.now();
  return {
    runner: new Runner(parts, plan.writesStream, plan.archive),
    report: () => printTimings(timings, performance.now() - loadedAt),
  };
}

function printTimings(timings: readonly Timing[], elapsed: number): string {
  const sum = (key: 'loading' | 'running'): number => timings.reduce((total, each) => total + (each[key] ?? 0), 0);
  const cells = (running?: number): string[] =>
    running === undefined ? ['spawned', ''] : [running.toFixed(1), `${((100 * running) / elapsed).toFixed(0)}%`];
  const rows = [
    ['stage', 'load ms', 'run ms', 'share'],
    ...timings.map(({ label, loading, running }) => [label, loading.toFixed(1), ...cells(running)]),
    ['(parsing, I/O, waiting)', '', ...cells(elapsed - sum('running'))],
    ['total', sum('loading').toFixed(1), ...cells(elapsed)],
  ];
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows
    .map(([label, ...figures]) => `${label.padEnd(width)}${figures.map((each) => each.padStart(10)).join('')}\n`)
    .join('');
}
