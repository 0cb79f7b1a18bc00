/** Runs some stages of a pipeline on a second thread, when the input is large enough to pay for starting it. */

import { type Fault, inFile } from '../../modules/diagnostics/error.ts';
import { assumedEncoding } from '../../modules/files/encoding.ts';
import { streamSteps } from '../../modules/stream/chain.ts';
import type { CommandLine } from '../command-names.ts';
import { type FusedPart, type Share, shareOfSecondThread } from './division.ts';
import { tuneEngine } from './engine.ts';
import { type Destination, type Parcel, Receiver, Sender } from './handover.ts';
import { LARGE_INPUT, paysForThread, takeThread } from './thread-start.ts';

/** The first message to the thread. */
export interface Assignment {
  readonly commands: readonly CommandLine[];
  /** The stage that follows them on the first thread, if any. */
  readonly destination: Destination | undefined;
  readonly encoding: ReturnType<typeof assumedEncoding>;
}

/** After that the thread is sent parcels and then `null`, and answers each once. */
export interface Reply extends Parcel {
  readonly isLast: boolean;
  readonly fault?: Fault;
}

/** Enough to even out the threads' pace. With more, the second works on alone for longer at the end. */
const MAX_PARCELS_UNDER_WAY = 4;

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
  const share = !first.done && paysForThread(first.value.length) ? shareOfSecondThread(parts) : undefined;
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
  const assignment: Assignment = {
    commands: parts.slice(start, end).map(({ command }) => command),
    destination: end < steps.length ? destinationOf(steps[end]) : undefined,
    encoding: assumedEncoding(),
  };
  const { worker, messages } = await takeThread();
  worker.postMessage(assignment);
  const replies = messages as AsyncIterable<[Reply]>;
  const sender = new Sender(destinationOf(steps[start]));
  const receiver = new Receiver();
  // The first is thrown, but only when the later stages have finished what came before it.
  const errors: unknown[] = [];
  let underWay = 0;
  let wake = (): void => {};

  async function feed(): Promise<void> {
    try {
      const tuned = tuneEngine(input, LARGE_INPUT);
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
    yield* assignment.destination ? streamSteps([receiver.step, ...steps.slice(end)], returned()) : returned();
    if (errors.length > 0) throw errors[0];
  } finally {
    void worker.terminate();
  }
}
