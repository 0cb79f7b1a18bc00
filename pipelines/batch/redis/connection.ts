// What the sender and the workers share: the optional packages, the queue's name, and the connection.

import type { Redis } from 'ioredis';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { warn } from '../../../modules/diagnostics/warning.ts';

/** The number is the version of `Shard` and `Reply`, so that a worker never takes a job that it would misread. */
export const QUEUE = 'lexpipe-shards-1';

const RECONNECT_DELAY_MS = 500;

export interface Connection {
  readonly bullmq: typeof import('bullmq');
  readonly redis: Redis;
  /** The server, without any password, for messages. */
  readonly address: string;
}

/** Fails at once if the server is not there. A connection that is lost later is tried for as long as it takes. */
export async function connect(url: string): Promise<Connection> {
  if (!URL.canParse(url) || !/^rediss?:\/\/./.test(url)) {
    throw new LexpipeError('--redis takes a URL, such as redis://127.0.0.1:6379');
  }
  const address = new URL(url).host;
  const [bullmq, { Redis }] = await Promise.all([import('bullmq'), import('ioredis')]).catch((error) => {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new LexpipeError('--redis needs two optional packages: install bullmq and ioredis beside lexpipe');
  });
  const redis = new Redis(url, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => RECONNECT_DELAY_MS,
  });
  try {
    await new Promise((resolve, reject) => {
      // Another kind of server may accept the connection and never answer.
      setTimeout(reject, redis.options.connectTimeout, new Error('no answer')).unref();
      redis.on('error', reject).connect().then(resolve, reject);
    });
  } catch (error) {
    redis.disconnect();
    const { message, code } = error as NodeJS.ErrnoException;
    throw new LexpipeError(`cannot use Redis at ${address}: ${message || code}`);
  }
  const warnOfLoss = (): void =>
    void redis.once('reconnecting', () => warn(`lost Redis at ${address}; waiting for it`));
  warnOfLoss();
  redis.on('ready', warnOfLoss);
  return { bullmq, redis, address };
}
