/** The entry of the thread that `second-thread.ts` starts. */

import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { assumeEncoding } from '../../modules/files/encoding.ts';
import { Chain } from '../../modules/stream/chain.ts';
import { Receiver } from './handover.ts';
import { Runner } from './runner.ts';
import type { Parcel, Reply } from './second-thread.ts';

const port = parentPort as MessagePort;
assumeEncoding(workerData.encoding);
const { parts } = await Runner.load({ commands: workerData.commands, writesStream: false });
const receiver = new Receiver();
const chain = new Chain([{ name: 'handover', stage: receiver.stage }, ...parts.flatMap(({ step }) => step ?? [])]);

function answer(parcel: Parcel | null): Reply {
  try {
    if (parcel === null) chain.end();
    else {
      receiver.expect(parcel.items);
      chain.write(parcel.text);
    }
    return { text: chain.take(), isLast: parcel === null };
  } catch (error) {
    if (!(error instanceof LexpipeError)) throw error;
    return { text: chain.take(), isLast: true, error: error.message };
  }
}

port.on('message', (parcel: Parcel | null) => port.postMessage(answer(parcel)));
