/** What all of APy's routes have in common. */

import { type Answer, json } from '../answer.ts';
import { HttpError } from '../http-error.ts';
import type { Parameters } from '../request.ts';

const MAX_SHORT_TEXT = 100_000;

/** APy makes a space of each control character in a text, so a NUL never reaches a pipeline. */
export function textOf(parameters: Parameters, trims = true): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
  const text = parameters.required('q').replace(/[\0-\x08\x0e-\x1f]/g, ' ');
  return trims ? text.trim() : text;
}

/** For the routes whose replies are many times their text, and are built on the thread that serves all requests. */
export function shortTextOf(parameters: Parameters): string {
  const text = textOf(parameters);
  if (text.length > MAX_SHORT_TEXT) throw new HttpError(413, `This route takes at most ${MAX_SHORT_TEXT} characters`);
  return text;
}

export function envelope(responseData: unknown): Answer {
  return json({ responseData, responseDetails: null, responseStatus: 200 });
}
