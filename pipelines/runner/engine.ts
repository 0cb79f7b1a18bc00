/**
 * V8's flags for long runs. They hold for the whole process, so the library never sets them.
 *
 * Under other flags V8 refuses all stored bytecode, Node's own too, so none may be set while a thread is starting. And only
 * a flag that V8 reads once for each job can be changed at all: one such as `--max-inlined-bytecode-size` can crash it.
 */

import { availableParallelism } from 'node:os';

/** Each with the number of characters of input from which it pays. */
const FLAGS = [
  // The stages are many short functions, and inlining them or peeling their loops costs more time than it saves.
  { after: 10_000, flag: '--no-turbo-inlining --no-turbo-loop-peeling' },
  // V8 would take every note for long-lived, and those on chunks that come once would then keep garbage alive.
  { after: 10_000, flag: '--no-allocation-site-pretenuring' },
  // With no core to spare, the collector's helpers only wait for each other.
  { after: 10_000, flag: '--no-parallel-scavenge', maxCores: 2 },
  // Left alone, garbage grows to several times the size of the caches before it is collected.
  { after: 1_200_000, flag: '--heap-growing-percent=40' },
];

/** Sets the flags that pay for `length` characters, and did not yet for `lengthBefore`. */
export async function tuneEngineFor(length: number, lengthBefore = 0): Promise<void> {
  for (const { after, flag, maxCores = Infinity } of FLAGS) {
    if (lengthBefore < after && after <= length && availableParallelism() <= maxCores)
      (await import('node:v8')).setFlagsFromString(flag);
  }
}

/** Passes the input on, and tunes V8 as it grows beyond `tunedLength`. */
export async function* tuneEngine(input: AsyncIterable<string>, tunedLength = 0): AsyncGenerator<string> {
  let length = 0;
  for await (const text of input) {
    await tuneEngineFor(length + text.length, Math.max(length, tunedLength));
    length += text.length;
    yield text;
  }
}
