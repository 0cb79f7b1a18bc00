/** Runs some stages of a pipeline on a second thread, when the input is large enough to pay for starting it. */

import { on } from 'node:events';
import { availableParallelism } from 'node:os';
import { type Fault, inFile } from '../../modules/diagnostics/error.ts';
import { assumedEncoding } from '../../modules/files/encoding.ts';
import { packagePath } from '../../modules/files/folders.ts';
import { streamSteps } from '../../modules/stream/chain.ts';
import type { CommandLine } from '../command-names.ts';
import { type FusedPart, type Share, shareOfSecondThread } from './division.ts';
import { tuneEngine } from './engine.ts';
import { type Destination, type Parcel, Receiver, Sender } from './handover.ts';

export interface ThreadData {
  readonly commands: readonly CommandLine[];
  /** The stage that follows them on the first thread, if any. */
  readonly destination: Destination | undefined;
  readonly encoding: ReturnType<typeof assumedEncoding>;
  /** Shared memory, because reading a file gives messages no turn. */
  readonly hasStarted: Int32Array;
}

/** The thread is sent parcels and then `null`, and answers each once. */
export interface Reply extends Parcel {
  readonly isLast: boolean;
  readonly fault?: Fault;
}

/** A first piece of this many characters filled a buffer, so much more is likely to follow. */
const LARGE_PIECE = 30_000;
const MAX_PARCELS_UNDER_WAY = 8;

/** As `streamSteps`. The bytes are the same. */
export async function* streamOnTwoThreads(
  parts: readonly FusedPart[],
  input: AsyncIterable<string>,
): AsyncGenerator<string> {
  const pieces = input[Symbol.asyncIterator]();
  let first = await pieces.next();
  while (!first.done && first.value === '') first = await pieces.next();
  const all = (async function* () {
    if (!first.done) yield first.value;
    yield* { [Symbol.asyncIterator]: () => pieces };
  })();
  const isLarge = !first.done && first.value.length >= LARGE_PIECE;
  const hasCore = isLarge && availableParallelism() > 1 && process.env.LEXPIPE_THREADS !== '1';
  const share = hasCore ? shareOfSecondThread(parts) : undefined;
  const steps = parts.map(({ step }) => step);
  yield* share ? streamShared(parts, share, all) : streamSteps(steps, tuneEngine(all));
}

async function* streamShared(
  parts: readonly FusedPart[],
  { start, end }: Share,
  input: AsyncIterable<string>,
): AsyncGenerator<string> {
  const steps = parts.map(({ step }) => step);
  const destinationOf = ({ name, stage }: FusedPart['step']): Destination => ({
    name,
    readsChunks: stage.reads === 'chunks',
  });
  const data: ThreadData = {
    commands: parts.slice(start, end).map(({ command }) => command),
    destination: end < steps.length ? destinationOf(steps[end]) : undefined,
    encoding: assumedEncoding(),
    hasStarted: new Int32Array(new SharedArrayBuffer(4)),
  };
  const { Worker } = await import('node:worker_threads');
  // Half of the default young generation, which saves 24 MB.
  const worker = new Worker(packagePath('dist', 'bin', 'thread.js'), {
    workerData: data,
    resourceLimits: { maxYoungGenerationSizeMb: 24 },
  });
  const replies = on(worker, 'message') as AsyncIterable<[Reply]>;
  const sender = new Sender(destinationOf(steps[start]));
  const receiver = new Receiver();
  // The first is thrown, but only when the later stages have finished what came before it.
  const errors: unknown[] = [];
  let underWay = 0;
  let wake = (): void => {};

  async function feed(): Promise<void> {
    try {
      const tuned = tuneEngine(input, () => Atomics.load(data.hasStarted, 0) === 0);
      for await (const text of streamSteps([...steps.slice(0, start), sender.step], tuned)) {
        worker.postMessage(sender.pack(text));
        if (++underWay === MAX_PARCELS_UNDER_WAY) await new Promise<void>((resolve) => (wake = resolve));
      }
    } catch (error) {
      errors.push(error);
    }
    worker.postMessage(null);
  }

  async function* returned(): AsyncGenerator<string> {
    for await (const [reply] of replies) {
      yield receiver.unpack(reply);
      if (reply.fault) errors.push(inFile(reply.fault.file, reply.fault));
      if (reply.isLast) return;
      underWay--;
      wake();
    }
  }

  try {
    void feed();
    yield* data.destination ? streamSteps([receiver.step, ...steps.slice(end)], returned()) : returned();
    if (errors.length > 0) throw errors[0];
  } finally {
    void worker.terminate();
  }
}
