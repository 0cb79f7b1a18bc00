import type { Transform } from 'node:stream';
import { transform } from 'through2';
import type { Runner } from './runner.ts';

interface Write {
  readonly chunk: Uint8Array | string;
  readonly done: () => void;
}

/**
 * A Node stream over a runner. A write completes only when the runner asks for the next chunk, which is what gives
 * back-pressure; through2's own generator form queues thousands of chunks.
 */
export function createTransform(runner: Runner): Transform {
  let deliver: (write?: Write) => void;
  const expectWrite = (): Promise<Write | undefined> => new Promise((resolve) => (deliver = resolve));
  let nextWrite = expectWrite();

  async function* written(): AsyncGenerator<Uint8Array | string> {
    for (let write = await nextWrite; write; write = await nextWrite) {
      nextWrite = expectWrite();
      yield write.chunk;
      if (stream.destroyed) return;
      write.done();
    }
  }

  async function pump(): Promise<void> {
    for await (const piece of runner.streamDocument(written())) {
      if (stream.destroyed) return;
      stream.push(piece);
    }
  }

  const stream = transform(
    { decodeStrings: false },
    (chunk: Write['chunk'], encoding: BufferEncoding, done: Write['done']) => {
      // A UTF-8 string stays one, so that a cut between two surrogates does no harm.
      deliver({ chunk: typeof chunk === 'string' && encoding !== 'utf8' ? Buffer.from(chunk, encoding) : chunk, done });
    },
    (done: () => void) => {
      deliver();
      pumped.then(done);
    },
  ) as unknown as Transform;
  const pumped = pump().catch((error) => void stream.destroy(error));
  return stream.once('close', () => deliver());
}
