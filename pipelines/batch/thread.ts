// The entry of a thread that translates shards.

import { workerData } from 'piscina';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { assumeEncoding } from '../../modules/files/encoding.ts';
import { planPipeline } from '../modes/plan.ts';
import { Runner } from '../runner/runner.ts';
import { fingerprintOf } from './fingerprint.ts';
import type { Input, Outcome, Recipe, Reply, Shard } from './shard.ts';

// The pipeline's own files, such as its rules, may need `--encoding`.
assumeEncoding(workerData?.encoding);

/** Enough for a folder that mixes every format, or for a few batches that share a worker. */
const MAX_LOADED = 6;
const loaded = new Map<string, Runner>();

export default async function translateShard({ recipe, inputs }: Shard): Promise<Reply> {
  const runners = new Map<string | undefined, Runner>();
  try {
    for (const { format } of inputs) if (!runners.has(format)) runners.set(format, await runnerFor(recipe, format));
  } catch (error) {
    return { refusal: (error as Error).message };
  }
  const outcomes: Outcome[] = [];
  for (const input of inputs) outcomes.push(await translate(runners.get(input.format) as Runner, input));
  return { outcomes };
}

async function translate(runner: Runner, { content }: Input): Promise<Outcome> {
  try {
    if (!runner.archive) return await runner.run(content);
    return (await runner.runDocument(Buffer.from(content, 'base64'))).toString('base64');
  } catch (error) {
    return { fault: error instanceof LexpipeError ? error.message : `internal error: ${error}` };
  }
}

/** The files are checked here, as they are loaded, so that no output ever comes from other data than the sender's. */
async function runnerFor(recipe: Recipe, format = recipe.options.format): Promise<Runner> {
  const key = JSON.stringify([recipe, format]);
  let runner = loaded.get(key);
  if (!runner) {
    const { pipeline, options, fingerprint } = recipe;
    if (fingerprintOf(planPipeline(pipeline, options)) !== fingerprint) {
      throw new LexpipeError(`the files of ${pipeline}, or the version of lexpipe, differ from the sender's`);
    }
    runner = await Runner.load(planPipeline(pipeline, { ...options, format }));
  }
  // A map keeps the order of insertion, so the first key is the one that has gone unused the longest.
  loaded.delete(key);
  loaded.set(key, runner);
  if (loaded.size > MAX_LOADED) loaded.delete([...loaded.keys()][0]);
  return runner;
}
