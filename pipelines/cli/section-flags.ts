/** The flags that look inside a pipeline: `--since`, `--until` and `--profile`. */

import type { Command } from 'commander';
import type { Plan } from '../modes/plan.ts';
import { mayBeShared } from '../runner/division.ts';
import { Runner } from '../runner/runner.ts';
import { prepareThreadFor } from '../runner/thread-start.ts';
import { cutPlan } from '../trace/section.ts';
import { runFiles, sizeOfInput } from './io.ts';

export function addSectionFlags(command: Command): Command {
  return command
    .option('--since <stage>', 'start with this stage; the input is the stream that it reads')
    .option('--until <stage>', 'stop after this stage');
}

/** Runs `[IN [OUT]]` through as much of a plan as the command's flags ask for. */
export async function runSection(command: Command, whole: Plan, input?: string, output?: string): Promise<void> {
  const { since, until, profile } = command.opts();
  const plan = cutPlan(whole, { since, until });
  if (!profile) {
    if (!plan.archive && mayBeShared(plan.commands)) await prepareThreadFor(sizeOfInput(input));
    return runFiles(await Runner.load(plan), input, output);
  }
  // A stage that moved to a second thread would leave its clock behind.
  process.env.LEXPIPE_THREADS = '1';
  const { runner, report } = await (await import('../trace/profile.ts')).loadProfiled(plan, plan.labels);
  await runFiles(runner, input, output);
  process.stderr.write(report());
}
