/** What all of APy's routes have in common. */

import { type Answer, json } from '../answer.ts';
import type { Parameters } from '../request.ts';

/** APy makes a space of each control character in a text, so a NUL never reaches a pipeline. */
export function textOf(parameters: Parameters, trims = true): string {
  const text = parameters.required('q').replace(/(?![\t-\r\x7f-\x9f])\p{Cc}/gu, ' ');
  return trims ? text.trim() : text;
}

export function envelope(responseData: unknown): Answer {
  return json({ responseData, responseDetails: null, responseStatus: 200 });
}
