/** The entry of the thread that `second-thread.ts` shares a pipeline with. */

import { on } from 'node:events';
import { type MessagePort, parentPort } from 'node:worker_threads';
import { type Fault, LexpipeError } from '../../modules/diagnostics/error.ts';
import { assumeEncoding } from '../../modules/files/encoding.ts';
import { Chain } from '../../modules/stream/chain.ts';
import { tuneEngineFor } from './engine.ts';
import { EMPTY_PARCEL, type Parcel, Receiver, Sender } from './handover.ts';
import { Runner } from './runner.ts';
import type { Assignment, Reply } from './second-thread.ts';
import { LARGE_INPUT } from './thread-start.ts';

const port = parentPort as MessagePort;

async function serve(): Promise<void> {
  const messages = on(port, 'message');
  const [{ commands, destination, encoding }]: [Assignment] = (await messages.next()).value;
  assumeEncoding(encoding);
  const { parts } = await Runner.load({ commands, writesStream: false });
  const receiver = new Receiver();
  const sender = destination && new Sender(destination);
  const chain = new Chain([
    receiver.step,
    ...parts.flatMap(({ step }) => step ?? []),
    ...(sender ? [sender.step] : []),
  ]);

  function run(parcel: Parcel | null): Fault | undefined {
    try {
      if (parcel === null) chain.end();
      else chain.write(receiver.unpack(parcel));
      return undefined;
    } catch (error) {
      if (!(error instanceof LexpipeError)) throw error;
      const { reason, file, line, stage } = error;
      return { reason, file, line, stage };
    }
  }

  for await (const [parcel] of messages) {
    const fault = run(parcel);
    const output = sender?.pack(chain.take()) ?? { ...EMPTY_PARCEL, text: chain.take() };
    const isLast = parcel === null || fault !== undefined;
    port.postMessage({ ...output, isLast, fault } satisfies Reply);
    // The thread takes a while to end, which it can do while the first one finishes.
    if (isLast) return;
  }
}

// This is the first moment at which the flags can be set, and V8 is about to optimise the first thread's stages.
void tuneEngineFor(LARGE_INPUT);
void serve();
