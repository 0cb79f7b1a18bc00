/** V8's flags, each with the number of characters of input from which it pays. */
const FLAGS = [
  // The stages are many short functions, and inlining them or peeling their loops costs more time than it saves.
  { after: 10_000, flag: '--no-turbo-inlining --no-turbo-loop-peeling' },
  // V8 would take every note for long-lived, and those on chunks that come once would then keep garbage alive.
  { after: 10_000, flag: '--no-allocation-site-pretenuring' },
  // Left alone, garbage grows to several times the size of the caches before it is collected.
  { after: 1_200_000, flag: '--heap-growing-percent=40' },
];

/**
 * Passes the input on, and tunes V8 as it grows. The flags hold for the whole process, so the library never does this.
 * Under other flags V8 refuses all stored bytecode, Node's own too, so this waits while `isStartingThread`.
 */
export async function* tuneEngine(
  input: AsyncIterable<string>,
  isStartingThread = () => false,
): AsyncGenerator<string> {
  const waiting = [...FLAGS];
  let length = 0;
  for await (const text of input) {
    length += text.length;
    while (waiting.length > 0 && length >= waiting[0].after && !isStartingThread()) {
      (await import('node:v8')).setFlagsFromString(waiting[0].flag);
      waiting.shift();
    }
    yield text;
  }
}
