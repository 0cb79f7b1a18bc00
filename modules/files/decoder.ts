import { LexpipeError } from '../diagnostics/error.ts';

export type Chunks = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;

/** Decodes input as it arrives. No piece ends inside a character, wherever the chunks were cut. */
export async function* decodeChunks(chunks: Chunks, file?: string): AsyncGenerator<string> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  const decode = (bytes?: Uint8Array): string => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw new LexpipeError('the input is not UTF-8 text', { file });
    }
  };
  let highSurrogate = '';
  for await (const chunk of chunks) {
    const text = highSurrogate + (typeof chunk === 'string' ? chunk : decode(chunk));
    highSurrogate = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800 ? text.slice(-1) : '';
    yield highSurrogate ? text.slice(0, -1) : text;
  }
  yield highSurrogate + decode();
}
