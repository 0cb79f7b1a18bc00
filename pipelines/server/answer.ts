/** What a route is given, and what it gives back. */

import { STATUS_CODES } from 'node:http';
import type { HttpError } from './http-error.ts';
import type { Job, Results } from './job.ts';
import type { Parameters } from './request.ts';

export interface Exchange {
  readonly parameters: Parameters;
  /** Has a worker do a job for this request. */
  run<Kind extends Job['kind']>(job: Job<Kind>): Promise<Results[Kind]>;
}

export interface Answer {
  readonly status?: number;
  readonly type: string;
  readonly body: string | Uint8Array;
  readonly headers?: Readonly<Record<string, string>>;
}

export type Routes = Readonly<Record<string, (exchange: Exchange) => Answer | Promise<Answer>>>;

export const JSON_TYPE = 'application/json; charset=UTF-8';

export function json(value: unknown): Answer {
  // As APy does, so that a reply that is pasted into a <script> cannot close it.
  return { type: JSON_TYPE, body: JSON.stringify(value).replaceAll('</', '<\\/') };
}

const REFUSAL_HEADERS: Record<number, Answer['headers']> = {
  405: { allow: 'GET, HEAD, POST, OPTIONS' },
  503: { 'retry-after': '1' },
};

/** In APy's shape, which every route uses. */
export function refusal({ status, message: explanation }: HttpError): Answer {
  // APy has this name from an older standard.
  const message = status === 413 ? 'Request Entity Too Large' : STATUS_CODES[status];
  return { ...json({ status: 'error', code: status, message, explanation }), status, headers: REFUSAL_HEADERS[status] };
}

export function isCallbackName(name: string): boolean {
  return /^[A-Za-z_$][\w$.[\]]{0,127}$/.test(name);
}

/** JSONP: the answer as the argument of a call. */
export function withCallback(answer: Answer, callback: string | undefined): Answer {
  if (answer.type !== JSON_TYPE || !callback || !isCallbackName(callback)) return answer;
  return { ...answer, type: 'application/javascript; charset=UTF-8', body: `${callback}(${answer.body})` };
}
