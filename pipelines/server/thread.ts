/** The entry of a worker thread. It does one job at a time, and each on fresh readers, so no state passes between them. */

import { getHeapStatistics } from 'node:v8';
import { workerData } from 'piscina';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { assumeEncoding } from '../../modules/files/encoding.ts';
import { Runner } from '../runner/runner.ts';
import { traceText } from '../trace/trace.ts';
import { HttpError } from './http-error.ts';
import type { Job, Outcome, Reply, Results, StageOutput } from './job.ts';
import { type Loaded, load } from './loader.ts';

async function outputOfEachStage({ parts }: Runner, input: string): Promise<StageOutput[]> {
  const outputs: StageOutput[] = [];
  for (const part of parts) {
    outputs.push({ command: part.command, text: await new Runner([part]).run(outputs.at(-1)?.text ?? input) });
  }
  return outputs;
}

async function perform({ kind, input }: Job, { runner, outline }: Loaded): Promise<Results[Job['kind']]> {
  if (typeof input !== 'string') return runner.runDocument(input);
  if (kind === 'stages') return outputOfEachStage(runner, input);
  if (kind === 'trace') return JSON.stringify(await traceText(runner, outline, input));
  return runner.run(input);
}

/** A pipeline that does not load is the server's fault; a text that a loaded one refuses is the client's. */
async function attempt(job: Job): Promise<Outcome> {
  let loaded: Loaded | undefined;
  try {
    // `--encoding` is for the pipelines' own files. Each upload is in an encoding of its own.
    assumeEncoding(workerData.encoding);
    loaded = await load(job.route);
    assumeEncoding(undefined);
    return { result: await perform(job, loaded) };
  } catch (error) {
    if (error instanceof HttpError) return { status: error.status, refusal: error.message };
    if (error instanceof LexpipeError) return { status: loaded ? 400 : 500, refusal: error.message };
    throw error;
  }
}

export default async function work(job: Job): Promise<Reply> {
  const outcome = await attempt(job);
  const { total_heap_size, external_memory } = getHeapStatistics();
  return { ...outcome, memory: total_heap_size + external_memory };
}
