/**
 * Hands jobs to worker threads, within the limits on time, waiting and memory.
 *
 * There is one thread more than long jobs may take, so a short job never waits for a long one. Each thread is a Piscina
 * of its own, because a job should go where its pipeline is loaded, and because ending a thread is the only sure way to
 * unload: the words that a thread has interned hold on to what every stage has worked out about them.
 */

import { Piscina } from 'piscina';
import { warn } from '../../modules/diagnostics/warning.ts';
import { assumedEncoding } from '../../modules/files/encoding.ts';
import { HttpError } from './http-error.ts';
import type { Job, Reply, Results } from './job.ts';

export interface PoolLimits {
  /** How many long jobs run at once, and how many short ones. */
  readonly workers: number;
  /** In seconds: for waiting, and again for running. */
  readonly timeout: number;
  readonly maxQueue: number;
  /** In megabytes, for all threads together. */
  readonly maxMemory: number;
}

interface Thread {
  readonly piscina: Piscina<Job, Reply>;
  /** The mode files that it has loaded. */
  readonly files: Set<string>;
  memory: number;
}

interface Waiter {
  readonly job: Job;
  readonly admit: (thread: Thread) => void;
  readonly refuse: (explanation: string) => void;
}

/** In characters: a few paragraphs, which take milliseconds. */
const MAX_SHORT_INPUT = 4096;
/** In megabytes. A job that needs more than this and `maxMemory` ends its thread, and not the server. */
const MIN_HEAP_LIMIT = 512;

function sizeOf({ kind, input }: Job): 'short' | 'long' {
  // A small archive may unpack to any amount of text.
  return kind === 'document' || input.length > MAX_SHORT_INPUT ? 'long' : 'short';
}

export class Pool {
  private readonly filename: string;
  private readonly limits: PoolLimits;
  private readonly threads = new Set<Thread>();
  /** The least recently used is the first. */
  private readonly idle: Thread[] = [];
  private readonly waiting = new Set<Waiter>();
  private readonly running = { short: 0, long: 0 };

  constructor(filename: string, limits: PoolLimits) {
    this.filename = filename;
    this.limits = limits;
  }

  /** A job that is no longer wanted when its turn comes is not run. */
  async run<Kind extends Job['kind']>(job: Job<Kind>, isWanted = () => true): Promise<Results[Kind]> {
    const thread = this.claim(job) ?? (await this.wait(job));
    try {
      if (!isWanted()) throw new HttpError(408, 'The client has gone');
      const reply = await this.runOn(thread, job);
      thread.memory = reply.memory;
      if ('refusal' in reply) throw new HttpError(reply.status, reply.refusal);
      thread.files.add(job.route.file);
      return reply.result as Results[Kind];
    } finally {
      this.release(thread, job);
    }
  }

  get load(): { threads: number; waiting: number; megabytes: number } {
    return { threads: this.threads.size, waiting: this.waiting.size, megabytes: Math.round(this.megabytes()) };
  }

  /** A mode file for each thread that has it loaded. */
  loadedFiles(): string[] {
    return [...this.threads].flatMap(({ files }) => [...files]);
  }

  /** Jobs that still wait or run are refused. */
  async close(): Promise<void> {
    for (const { refuse } of this.waiting) refuse('The server is stopping');
    await Promise.all([...this.threads].map((thread) => this.retire(thread)));
  }

  private claim(job: Job): Thread | undefined {
    const { idle, limits } = this;
    const size = sizeOf(job);
    // More threads than cores would only warm up more caches; but one short job that hangs must not stop all others.
    if (this.running[size] >= (size === 'long' ? limits.workers : Math.max(limits.workers, 2))) return undefined;
    if (idle.length === 0 && this.threads.size > limits.workers) return undefined;
    this.running[size]++;
    const isWarm = ({ files }: Thread): boolean => files.has(job.route.file);
    // A long job leaves the only thread that has its pipeline to the short ones, which would otherwise have to load it.
    const sparesWarm = size === 'long' && [...this.threads].filter(isWarm).length === 1;
    const preferred = sparesWarm ? idle.findIndex((thread) => !isWarm(thread)) : idle.findLastIndex(isWarm);
    const mayStart = this.threads.size <= limits.workers;
    if (idle.length === 0 || (sparesWarm && preferred < 0 && mayStart)) return this.start();
    return idle.splice(Math.max(preferred, 0), 1)[0];
  }

  private wait(job: Job): Promise<Thread> {
    const { maxQueue, timeout } = this.limits;
    // Long jobs are counted apart, or a queue full of them would turn short ones away.
    const isAlike = (waiter: Waiter): boolean => sizeOf(waiter.job) === sizeOf(job);
    const isFull = this.waiting.size >= maxQueue && [...this.waiting].filter(isAlike).length >= maxQueue;
    if (isFull) throw new HttpError(503, `The server is busy: its queue of ${maxQueue} requests is full. Try again`);
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        clearTimeout(timer);
        this.waiting.delete(waiter);
      };
      const waiter: Waiter = {
        job,
        admit(thread) {
          leave();
          resolve(thread);
        },
        refuse(explanation) {
          leave();
          reject(new HttpError(503, explanation));
        },
      };
      const tooLong = `The server is busy: no worker was free within ${timeout} s. Try again`;
      const timer = setTimeout(() => waiter.refuse(tooLong), timeout * 1000);
      this.waiting.add(waiter);
    });
  }

  private async runOn(thread: Thread, job: Job): Promise<Reply> {
    const { timeout } = this.limits;
    let isLate = false;
    const timer = setTimeout(() => {
      isLate = true;
      this.retire(thread);
    }, timeout * 1000);
    try {
      return await thread.piscina.run(job);
    } catch (error) {
      if (isLate) throw new HttpError(503, `The request took longer than the limit of ${timeout} s`);
      if (!this.threads.has(thread)) throw new HttpError(503, 'The server is stopping');
      this.retire(thread);
      warn(`a worker failed on ${job.route.file}, and is replaced: ${(error as Error).message}`);
      const isOutOfMemory = (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
      throw new HttpError(500, `The worker ${isOutOfMemory ? 'ran out of memory' : 'failed'} on this request`);
    } finally {
      clearTimeout(timer);
    }
  }

  private release(thread: Thread, job: Job): void {
    this.running[sizeOf(job)]--;
    if (this.threads.has(thread)) this.idle.push(thread);
    while (this.idle.length > 0 && this.megabytes() > this.limits.maxMemory) this.retire(this.idle[0]);
    for (const waiter of this.waiting) {
      if (this.idle.length === 0 && this.threads.size > this.limits.workers) break;
      const claimed = this.claim(waiter.job);
      if (claimed) waiter.admit(claimed);
    }
  }

  private start(): Thread {
    const piscina = new Piscina<Job, Reply>({
      filename: this.filename,
      workerData: { encoding: assumedEncoding() },
      minThreads: 1,
      maxThreads: 1,
      idleTimeout: Number.POSITIVE_INFINITY,
      recordTiming: false,
      // A thread that waits in `Atomics.wait` would hold back its warnings.
      atomics: 'disabled',
      resourceLimits: { maxOldGenerationSizeMb: Math.max(this.limits.maxMemory, MIN_HEAP_LIMIT) },
    });
    const thread = { piscina, files: new Set<string>(), memory: 0 };
    piscina.on('error', (error: Error) => {
      warn(`an idle worker failed, and is replaced: ${error.message}`);
      this.retire(thread);
    });
    this.threads.add(thread);
    return thread;
  }

  private async retire(thread: Thread): Promise<void> {
    if (!this.threads.delete(thread)) return;
    if (this.idle.includes(thread)) this.idle.splice(this.idle.indexOf(thread), 1);
    await thread.piscina.destroy();
  }

  private megabytes(): number {
    let bytes = 0;
    for (const { memory } of this.threads) bytes += memory;
    return bytes / 2 ** 20;
  }
}
