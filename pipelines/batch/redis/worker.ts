// Translates the shards that `lexpipe batch --redis` queues, with this machine's own copy of the pipeline.

import { existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { warn } from '../../../modules/diagnostics/warning.ts';
import { stopSignal } from '../../processes.ts';
import type { Reply, Shard } from '../shard.ts';
import { startThreads } from '../threads.ts';
import { connect, QUEUE } from './connection.ts';

/** The threads do the work, so this one is always free to renew its locks, and they can be short. */
const LOCK_MS = 5000;
/** A shard that has been with this many workers as they died is probably what kills them. */
const MAX_DEATHS = 5;
/** A worker that refuses must not take shards faster than those that accept. */
const REFUSAL_DELAY_MS = 500;

/** Runs until SIGINT or SIGTERM, and then finishes the shards in hand. */
export async function runWorker(
  url: string,
  threadCount: number,
  ownData = process.env.APERTIUM_DATADIR,
): Promise<void> {
  const { bullmq, redis, address } = await connect(url);
  const threads = startThreads(threadCount);
  let lastRefusal: string | undefined;

  async function translate({ recipe, inputs }: Shard): Promise<Reply> {
    if (/[/\\]/.test(recipe.pipeline) && !recipe.pipeline.endsWith('.mode')) {
      return { refusal: `${recipe.pipeline} is not a .mode file` };
    }
    const sendersData = recipe.options.dataDirectory;
    const dataDirectory = ownData || (sendersData && existsSync(sendersData) ? sendersData : undefined);
    return threads.run({ recipe: { ...recipe, options: { ...recipe.options, dataDirectory } }, inputs });
  }

  const worker = new bullmq.Worker<Shard, Reply>(
    QUEUE,
    async ({ data }) => {
      const reply = await translate(data);
      if ('refusal' in reply) {
        if (reply.refusal !== lastRefusal) warn(`refusing work: ${reply.refusal}`);
        lastRefusal = reply.refusal;
        await setTimeout(REFUSAL_DELAY_MS);
      }
      return reply;
    },
    {
      connection: redis,
      concurrency: threadCount,
      lockDuration: LOCK_MS,
      stalledInterval: LOCK_MS / 2,
      maxStalledCount: MAX_DEATHS,
    },
  );
  // The connection reports its own troubles, and a shard whose lock is lost goes back to the queue.
  worker.on('error', () => {});
  const stopped = stopSignal();
  await worker.waitUntilReady();
  warn(`waiting for work from ${address}, with ${threadCount} ${threadCount === 1 ? 'thread' : 'threads'}`);
  await stopped;
  await worker.close(redis.status !== 'ready');
  redis.disconnect();
  await threads.destroy();
}
