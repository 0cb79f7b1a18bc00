/** The entry of the thread that `second-thread.ts` starts. */

import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { assumeEncoding } from '../../modules/files/encoding.ts';
import { Chain } from '../../modules/stream/chain.ts';
import { Runner } from './runner.ts';
import type { Reply } from './second-thread.ts';

const port = parentPort as MessagePort;
assumeEncoding(workerData.encoding);
const { parts } = await Runner.load({ commands: workerData.commands, writesStream: false });
const chain = new Chain(parts.flatMap(({ step }) => step ?? []));

function answer(text: string | null): Reply {
  try {
    if (text === null) chain.end();
    else chain.write(text);
    return { text: chain.take(), isLast: text === null };
  } catch (error) {
    if (!(error instanceof LexpipeError)) throw error;
    return { text: chain.take(), isLast: true, error: error.message };
  }
}

port.on('message', (text: string | null) => port.postMessage(answer(text)));
