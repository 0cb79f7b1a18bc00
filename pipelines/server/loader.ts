/** The pipelines that one worker thread has loaded. Nothing is dropped here: the pool bounds memory by ending threads. */

import { statSync } from 'node:fs';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import type { CommandLine } from '../command-names.ts';
import { formatNamed } from '../modes/formats.ts';
import { type Plan, planPipeline } from '../modes/plan.ts';
import { type Part, Runner } from '../runner/runner.ts';
import { cutPlan } from '../trace/section.ts';
import type { Outline } from '../trace/trace.ts';
import { HttpError } from './http-error.ts';
import type { Route } from './job.ts';

export interface Loaded {
  readonly runner: Runner;
  readonly outline: Outline;
  readonly checkedAt: number;
}

/** How long, in milliseconds, a pipeline is used before its files are looked at again. */
const CHECK_INTERVAL = 1000;

const routes = new Map<string, Loaded>();
/** By command, so that the formats of a mode, and the modes of a pair, share their stages. */
const parts = new Map<string, { readonly part: Part; readonly stamp: string }>();

/** Loads what is not loaded yet, and any stage whose files have changed since it was. */
export async function load(route: Route): Promise<Loaded> {
  const key = JSON.stringify(route);
  const known = routes.get(key);
  if (known && performance.now() - known.checkedAt < CHECK_INTERVAL) return known;
  const plan = planOf(route);
  const loadedParts: Part[] = [];
  for (const command of plan.commands) loadedParts.push(await loadPart(command));
  const runner = new Runner(loadedParts, plan.writesStream, plan.archive);
  const loaded = { runner, outline: plan, checkedAt: performance.now() };
  routes.set(key, loaded);
  return loaded;
}

function planOf({ file, format, ends, markUnknown, since, until }: Route): Plan & Outline {
  const whole = planPipeline(file, { format: ends ? 'none' : format, markUnknown });
  let plan: Plan & Outline;
  try {
    plan = cutPlan(whole, { since, until });
  } catch (error) {
    throw error instanceof LexpipeError ? new HttpError(400, error.message) : error;
  }
  if (!ends) return plan;
  const [{ deformatter }, { reformatter }] = ends.map(formatNamed);
  const commands = [deformatter, ...plan.commands, reformatter].filter((command) => command !== undefined);
  return cutPlan({ file, commands, writesStream: !reformatter }, {});
}

async function loadPart(command: CommandLine): Promise<Part> {
  const key = JSON.stringify(command);
  const stamp = command.slice(1).map(stampOf).join();
  const known = parts.get(key);
  if (known?.stamp === stamp) return known.part;
  const [part] = (await Runner.load({ commands: [command], writesStream: true })).parts;
  parts.set(key, { part, stamp });
  return part;
}

function stampOf(argument: string): string {
  try {
    const { mtimeMs, size } = statSync(argument);
    return `${mtimeMs} ${size}`;
  } catch {
    // A flag; or a missing file, of which the stage will complain.
    return '';
  }
}
