/** The routes that APy lacks: the page, any pipeline by its name, traces and the health check. */

import { readFileSync } from 'node:fs';
import { excerpt } from '../../modules/diagnostics/error.ts';
import { packagePath } from '../../modules/files/folders.ts';
import { formats } from '../modes/formats.ts';
import { type Answer, JSON_TYPE, json, type Routes } from './answer.ts';
import { HttpError } from './http-error.ts';
import type { Route } from './job.ts';
import type { Pool } from './pool.ts';
import type { Parameters } from './request.ts';

/** In characters. A trace is about a kilobyte of JSON for each word. */
const MAX_TRACE_INPUT = 50_000;

/** The page may load nothing but its own script and style, and talk to none but this server. */
const PAGE_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self'; base-uri 'none'; frame-ancestors 'none'";

function asset(name: string, type: string): () => Answer {
  const headers = { 'content-security-policy': PAGE_POLICY, 'cache-control': 'no-cache' };
  return () => ({ type: `${type}; charset=UTF-8`, body: readFileSync(packagePath('dist', 'page', name)), headers });
}

export function ownRoutes(modes: ReadonlyMap<string, string>, pool: Pool): Routes {
  const textFormats = [...formats].filter(([, { archive }]) => !archive).map(([name]) => name);

  function routeOf(parameters: Parameters): Route {
    const name = parameters.required('pipeline');
    const file = modes.get(name);
    if (file === undefined) throw new HttpError(400, `There is no pipeline ${excerpt(name)}; /pipelines lists them`);
    const [format, since, until] = ['format', 'since', 'until'].map((key) => parameters.optional(key) || undefined);
    if (format !== undefined && !textFormats.includes(format)) {
      throw new HttpError(400, `There is no format ${excerpt(format)}; choose from ${textFormats.join(', ')}`);
    }
    return { file, format, since, until, markUnknown: parameters.isOn('markUnknown') };
  }

  return {
    '/': asset('index.html', 'text/html'),
    '/page.js': asset('page.js', 'text/javascript'),
    '/page.css': asset('page.css', 'text/css'),
    '/icon.svg': asset('icon.svg', 'image/svg+xml'),
    '/health': () => json({ status: 'ok', ...pool.load }),
    '/pipelines': () => json({ pipelines: [...modes.keys()] }),
    '/run': async ({ parameters, run }) =>
      json({ output: await run({ kind: 'run', route: routeOf(parameters), input: parameters.required('q') }) }),
    '/trace': async ({ parameters, run }) => {
      const [route, input] = [routeOf(parameters), parameters.required('q')];
      if (input.length > MAX_TRACE_INPUT)
        throw new HttpError(413, `A trace takes at most ${MAX_TRACE_INPUT} characters`);
      return { type: JSON_TYPE, body: await run({ kind: 'trace', route, input }) };
    },
  };
}
