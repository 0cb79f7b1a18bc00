/** The HTTP server. This thread only reads requests and writes answers; all work on text is done in the pool. */

import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { warn } from '../../modules/diagnostics/warning.ts';
import { packagePath } from '../../modules/files/folders.ts';
import { type Answer, isCallbackName, type Routes, refusal, withCallback } from './answer.ts';
import { apyRoutes } from './apy/routes.ts';
import { HttpError } from './http-error.ts';
import { ownRoutes } from './own-routes.ts';
import { Pool, type PoolLimits } from './pool.ts';
import { BodyReader, Parameters } from './request.ts';

export interface ServerOptions extends PoolLimits {
  readonly host: string;
  readonly port: number;
  /** In megabytes. */
  readonly maxBody: number;
}

export interface RunningServer {
  readonly url: string;
  /** Takes no more requests, and resolves when those in flight have their answers. */
  close(): Promise<void>;
}

const COMMON_HEADERS = {
  'access-control-allow-origin': '*',
  'access-control-allow-methods': 'GET,POST,OPTIONS',
  'access-control-allow-headers': 'accept, cache-control, origin, x-requested-with, x-file-name, content-type',
  'x-content-type-options': 'nosniff',
};

/** In bytes, with the URL: APy's clients send whole paragraphs by GET. */
const MAX_HEADER_SIZE = 1 << 16;
const MAX_CONNECTIONS = 4096;
/** In milliseconds. Longer than clients and proxies keep a connection, so that none sends on one that we are closing. */
const KEEP_ALIVE = 75_000;

/** Serves the modes, which map each name that a request may use to its file. */
export async function startServer(modes: ReadonlyMap<string, string>, options: ServerOptions): Promise<RunningServer> {
  const pool = new Pool(packagePath('dist', 'server-thread.js'), options);
  const routes: Routes = { ...apyRoutes(modes, pool), ...ownRoutes(modes, pool) };
  const bodies = new BodyReader(options.maxBody * 1e6);
  let isClosing = false;

  async function dispatch(request: IncomingMessage, parameters: Parameters): Promise<Answer> {
    const [, path, query] = /^([^?]*)\??(.*)/s.exec(request.url ?? '') as RegExpExecArray;
    if (!Object.hasOwn(routes, path))
      throw new HttpError(404, 'Resource requested does not exist. URL may have been mistyped');
    if (request.method === 'OPTIONS') return { status: 204, type: 'text/plain', body: '' };
    const follow = async (): Promise<Answer> => {
      const callback = parameters.optional('callback');
      if (callback && !isCallbackName(callback))
        throw new HttpError(400, 'The callback must be the name of a function');
      return routes[path]({ parameters, run: (job) => pool.run(job, () => !request.socket.destroyed) });
    };
    parameters.addQuery(Buffer.from(query, 'latin1'));
    if (request.method === 'GET' || request.method === 'HEAD') return follow();
    if (request.method !== 'POST') throw new HttpError(405, 'Use GET or POST');
    // APy's clients show this explanation of a document as it is.
    const tooLarge =
      path === '/translateDoc'
        ? 'That file is too large'
        : `The body is larger than the limit of ${options.maxBody} MB`;
    return bodies.read(request, tooLarge, async (body) => {
      if (body.length > 0) await parameters.addBody(body, request.headers['content-type']);
      return follow();
    });
  }

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const parameters = new Parameters();
    const answer = await dispatch(request, parameters).catch((error) => {
      if (error instanceof HttpError) return refusal(error);
      warn(`internal error: ${error}`);
      return refusal(new HttpError(500, 'Unexpected condition on server. Request could not be fulfilled.'));
    });
    const { status = 200, type, body, headers } = withCallback(answer, parameters.optional('callback'));
    const content = status === 204 ? {} : { 'content-type': type, 'content-length': Buffer.byteLength(body) };
    response.writeHead(status, {
      ...COMMON_HEADERS,
      ...content,
      ...headers,
      ...(isClosing && { connection: 'close' }),
    });
    response.end(body);
  }

  const timeout = options.timeout * 1000;
  const server = createServer(
    {
      maxHeaderSize: MAX_HEADER_SIZE,
      requestTimeout: timeout,
      headersTimeout: timeout,
      connectionsCheckingInterval: 1000,
    },
    respond,
  );
  server.keepAliveTimeout = KEEP_ALIVE;
  server.maxConnections = MAX_CONNECTIONS;
  try {
    await once(server.listen(options.port, options.host), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'the port is in use; choose another with --port' : message;
    throw new LexpipeError(`cannot listen on ${options.host}:${options.port}: ${cause}`);
  }

  const { address, port } = server.address() as AddressInfo;
  return {
    url: `http://${address.includes(':') ? `[${address}]` : address}:${port}/`,
    async close() {
      isClosing = true;
      // By then each request has had its time to arrive, to wait and to run; what is left is a client that has stalled.
      const deadline = setTimeout(() => server.closeAllConnections(), 3 * timeout);
      await new Promise((resolve) => server.close(resolve));
      clearTimeout(deadline);
      await pool.close();
    },
  };
}
