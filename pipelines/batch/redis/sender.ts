// Hands shards to `lexpipe worker` processes. A shard's id names its job, so a resumed batch finds its jobs again.

import type { Job } from 'bullmq';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { warn } from '../../../modules/diagnostics/warning.ts';
import type { Reply, Shard, Translator } from '../shard.ts';
import { connect, QUEUE } from './connection.ts';

/** Keeps some hundred cores busy. */
const CAPACITY = 256;
/** How often a job is looked at, in case the news of it was missed or Redis has lost it. */
const RECHECK_MS = 2000;
/** How long workers may refuse a batch, with none accepting it, before it stops. */
const PATIENCE_MS = 10_000;
/** Redis drops the results of a batch that is never resumed. */
const KEPT = { age: 24 * 60 * 60 };

export async function redisTranslator(url: string): Promise<Translator> {
  const { bullmq, redis, address } = await connect(url);
  const queue = new bullmq.Queue<Shard, Reply>(QUEUE, {
    connection: redis,
    defaultJobOptions: { removeOnComplete: KEPT, removeOnFail: KEPT },
    // Each event holds a result.
    streams: { events: { maxLen: 4 * CAPACITY } },
  });
  const events = new bullmq.QueueEvents(QUEUE, { connection: redis });
  // The connection reports its own troubles, once.
  queue.setMaxListeners(0).on('error', () => {});
  events.on('error', () => {});
  if ((await queue.getWorkersCount().catch(() => 1)) === 0) warn(`waiting for a "lexpipe worker" at ${address}`);

  const underWay = new Set<string>();
  let isClosed = false;
  let isAccepted = false;
  let refusal: { cause: string; time: number } | undefined;

  function checkPatience(): void {
    if (refusal && !isAccepted && Date.now() - refusal.time > PATIENCE_MS) {
      throw new LexpipeError(`no worker accepts the work: ${refusal.cause}`);
    }
  }

  async function ask(shard: Shard, jobId: string): Promise<Reply> {
    let job: Job<Shard, Reply> | undefined;
    while (!isClosed) {
      checkPatience();
      job ??= await queue.add('shard', shard, { jobId });
      const reply = await job.waitUntilFinished(events, RECHECK_MS).catch((error: Error) => error);
      if (!(reply instanceof Error)) {
        await queue.remove(jobId);
        return reply;
      }
      const state = await job.getState();
      if (state === 'failed') throw new LexpipeError(`a worker failed: ${reply.message}`);
      if (state === 'unknown') job = undefined;
    }
    throw new LexpipeError('the batch has stopped');
  }

  return {
    capacity: CAPACITY,
    async translate(shard, id) {
      underWay.add(id);
      let reply = await ask(shard, id);
      for (; 'refusal' in reply; reply = await ask(shard, id)) {
        if (!refusal) warn(`a worker refuses the work: ${reply.refusal}`);
        refusal ??= { cause: reply.refusal, time: Date.now() };
      }
      isAccepted = true;
      underWay.delete(id);
      return reply.outcomes;
    },
    async close() {
      isClosed = true;
      if (redis.status === 'ready') await Promise.allSettled([...underWay].map((id) => queue.remove(id)));
      await Promise.allSettled([events.close(), queue.close()]);
      redis.disconnect();
    },
  };
}
