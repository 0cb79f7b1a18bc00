/** Gets the trace for a state from the server. */

import type { Trace } from '../../trace/model.ts';
import type { State } from './state.ts';

export async function ask<Reply>(path: string, fields: Record<string, string> = {}): Promise<Reply> {
  const response = await fetch(path, { method: 'POST', body: new URLSearchParams(fields) }).catch(() => {
    throw new Error('The server does not answer. Is “lexpipe serve” still running?');
  });
  const reply = await response.json();
  if (!response.ok) throw new Error(reply.explanation);
  return reply;
}

/** With an edit, the layers up to it come from the text and the rest from the edited stream, and no path crosses it. */
export async function traceOf({ pipeline, text, edit }: State): Promise<Trace> {
  const whole = await ask<Trace>('trace', { pipeline, q: text });
  const depth = whole.layers.findIndex(({ name }) => name === edit?.layer);
  const next = whole.layers[depth + 1];
  if (edit === undefined || depth < 1 || next === undefined || edit.stream === whole.layers[depth].text) return whole;
  const rest = await ask<Trace>('trace', { pipeline, q: edit.stream, since: next.name });
  const { name, command } = whole.layers[depth];
  return {
    ...rest,
    layers: [...whole.layers.slice(0, depth), { ...rest.layers[0], name, command }, ...rest.layers.slice(1)],
  };
}
