/** Reads a request's parameters from its query and its body, within the limits on size. */

import { isUtf8 } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { HttpError } from './http-error.ts';
import { parseUrlEncoded } from './url-encoding.ts';

export class Parameters {
  private readonly values = new Map<string, string>();
  /** The content of the form's field `file`. */
  upload?: Uint8Array;

  /** Of several with one name, the last counts. */
  optional(name: string): string | undefined {
    return this.values.get(name);
  }

  required(name: string): string {
    const value = this.values.get(name);
    if (value === undefined) throw new HttpError(400, `Missing argument ${name}`);
    return value;
  }

  /** For a switch that is on unless the request says otherwise. */
  isOn(name: string): boolean {
    return ['yes', 'true', '1'].includes(this.values.get(name)?.trim().toLowerCase() ?? 'yes');
  }

  addQuery(query: Buffer): void {
    for (const [name, value] of parseUrlEncoded(query)) this.values.set(name, value);
  }

  async addBody(body: Buffer, contentType = ''): Promise<void> {
    const type = contentType.replace(/;.*/s, '').trim().toLowerCase();
    if (type === 'multipart/form-data') return this.addForm(body, contentType);
    if (!isUtf8(body)) throw new HttpError(400, 'Invalid unicode in the body: it must be UTF-8');
    if (type === 'application/x-www-form-urlencoded') this.addQuery(body);
    else if (type === 'application/json') this.addJson(body.toString());
    else if (type === 'text/plain') this.values.set('q', body.toString());
    else throw new HttpError(415, 'The body must be a form, JSON or text/plain, and Content-Type must say which');
  }

  private async addForm(body: Buffer, contentType: string): Promise<void> {
    const form = await new Response(body, { headers: { 'content-type': contentType } }).formData().catch(() => {
      throw new HttpError(400, 'The body is not valid multipart/form-data');
    });
    for (const [name, value] of form) {
      if (typeof value === 'string') this.values.set(name, value);
      else if (name === 'file') this.upload = new Uint8Array(await value.arrayBuffer());
    }
  }

  private addJson(text: string): void {
    let fields: unknown;
    try {
      fields = JSON.parse(text);
    } catch (error) {
      throw new HttpError(400, `The body is not valid JSON: ${(error as Error).message}`);
    }
    if (typeof fields !== 'object' || fields === null || Array.isArray(fields)) {
      throw new HttpError(400, 'The body must be a JSON object');
    }
    for (const [name, value] of Object.entries(fields)) {
      if (value === null) continue;
      if (typeof value === 'object') throw new HttpError(400, `The argument ${name} must be a string`);
      this.values.set(name, String(value));
    }
  }
}

/** In bytes. Bodies up to this size are always let in, as the limits on connections and the queue bound them. */
const SMALL_BODY = 1 << 16;
/** How many of the largest bodies may be in memory at once. */
const LARGE_BODIES_AT_ONCE = 8;

/** Reads bodies, and bounds both each one and all that are held at a time. */
export class BodyReader {
  private readonly maxBytes: number;
  private heldBytes = 0;

  constructor(maxBytes: number) {
    this.maxBytes = maxBytes;
  }

  /** The body counts as held until `use` is done. */
  async read<Result>(
    request: IncomingMessage,
    tooLarge: string,
    use: (body: Buffer) => Promise<Result>,
  ): Promise<Result> {
    if (Number(request.headers['content-length']) > this.maxBytes) throw new HttpError(413, tooLarge);
    const chunks: Buffer[] = [];
    let length = 0;
    try {
      await new Promise((resolve, reject) => {
        const take = (chunk: Buffer): void => {
          chunks.push(chunk);
          length += chunk.length;
          this.heldBytes += chunk.length;
          const isCrowded = length > SMALL_BODY && this.heldBytes > LARGE_BODIES_AT_ONCE * this.maxBytes;
          if (length <= this.maxBytes && !isCrowded) return;
          // The rest flows past unread, so that the client can finish sending and get our answer.
          request.off('data', take);
          reject(
            isCrowded
              ? new HttpError(503, 'The server is busy with other large requests. Try again')
              : new HttpError(413, tooLarge),
          );
        };
        request.on('data', take).on('end', resolve);
        request.on('error', () => reject(new HttpError(400, 'The request was cut short')));
      });
      return await use(Buffer.concat(chunks.splice(0)));
    } finally {
      this.heldBytes -= length;
    }
  }
}
