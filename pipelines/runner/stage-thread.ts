/** The entry of the thread that `second-thread.ts` starts. */

import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { type Fault, LexpipeError } from '../../modules/diagnostics/error.ts';
import { assumeEncoding } from '../../modules/files/encoding.ts';
import { Chain } from '../../modules/stream/chain.ts';
import { type Parcel, Receiver, Sender } from './handover.ts';
import { Runner } from './runner.ts';
import type { Reply, ThreadData } from './second-thread.ts';

const port = parentPort as MessagePort;
const { commands, destination, encoding, hasStarted } = workerData as ThreadData;

function serve({ parts }: Runner): void {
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

  port.on('message', (parcel: Parcel | null) => {
    const fault = run(parcel);
    const output = sender?.pack(chain.take()) ?? { text: chain.take(), codes: [], texts: [] };
    port.postMessage({ ...output, isLast: parcel === null || fault !== undefined, fault } satisfies Reply);
  });
}

Atomics.store(hasStarted, 0, 1);
assumeEncoding(encoding);
void Runner.load({ commands, writesStream: false }).then(serve);
