import { Piscina } from 'piscina';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { assumedEncoding } from '../../modules/files/encoding.ts';
import { packagePath } from '../../modules/files/folders.ts';
import type { Reply, Shard, Translator } from './shard.ts';

/** Threads start as work comes, and then stay, as each has loaded the pipeline. */
export function startThreads(count: number): Piscina<Shard, Reply> {
  return new Piscina({
    filename: packagePath('dist', 'batch-thread.js'),
    workerData: { encoding: assumedEncoding() },
    minThreads: 1,
    maxThreads: count,
    idleTimeout: Number.POSITIVE_INFINITY,
    // A thread that waits in `Atomics.wait` would hold back its warnings.
    atomics: 'disabled',
  });
}

export function localTranslator(threadCount: number): Translator {
  const threads = startThreads(threadCount);
  return {
    capacity: 4 * threadCount,
    async translate(shard) {
      const reply = await threads.run(shard);
      if ('refusal' in reply) throw new LexpipeError(reply.refusal);
      return reply.outcomes;
    },
    close: () => threads.destroy(),
  };
}
