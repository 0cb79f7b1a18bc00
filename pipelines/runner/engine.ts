/** V8's flags, each with the number of characters of input from which it pays. */
const FLAGS = [
  // The stages are many short functions, and inlining them costs more time than it saves.
  { after: 10_000, flag: '--no-turbo-inlining' },
  // Left alone, garbage grows to several times the size of the caches before it is collected.
  { after: 1_200_000, flag: '--heap-growing-percent=40' },
];

/** Passes the input on, and tunes V8 as it grows. The flags hold for the whole process, so the library never does this. */
export async function* tuneEngine(input: AsyncIterable<string>): AsyncGenerator<string> {
  let length = 0;
  for await (const text of input) {
    for (const { after, flag } of FLAGS) {
      if (length < after && length + text.length >= after) (await import('node:v8')).setFlagsFromString(flag);
    }
    length += text.length;
    yield text;
  }
}
