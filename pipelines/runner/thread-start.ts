/** Starts the second thread, if possible while the first is still loading the stages. */

import { on } from 'node:events';
import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import { packagePath } from '../../modules/files/folders.ts';

/** A file or a first piece of this many characters pays for a thread: such a piece filled a buffer, so more will follow. */
export const LARGE_INPUT = 30_000;

interface Thread {
  readonly worker: Worker;
  readonly messages: AsyncIterable<unknown[]>;
}

let prepared: Thread | undefined;

export function paysForThread(length: number): boolean {
  return length >= LARGE_INPUT && availableParallelism() > 1 && process.env.LEXPIPE_THREADS !== '1';
}

/** For a caller that knows the size of its input beforehand. A thread that nobody takes does not keep the process alive. */
export async function prepareThreadFor(length: number): Promise<void> {
  if (!paysForThread(length)) return;
  prepared = await startThread();
  prepared.worker.unref();
}

export async function takeThread(): Promise<Thread> {
  const thread = prepared ?? (await startThread());
  prepared = undefined;
  thread.worker.ref();
  return thread;
}

async function startThread(): Promise<Thread> {
  const { Worker } = await import('node:worker_threads');
  // Half of the default young generation, which saves 24 MB.
  const resourceLimits = { maxYoungGenerationSizeMb: 24 };
  const worker = new Worker(packagePath('dist', 'bin', 'thread.js'), { resourceLimits });
  return { worker, messages: on(worker, 'message') };
}
