/**
 * Follows a text through a pipeline. The stages run one after another, each on all that the one before wrote, which
 * gives the same bytes as running them together.
 */

import type { Part, Runner } from '../runner/runner.ts';
import { align, tokenise } from './alignment.ts';
import { describeEdit } from './descent.ts';
import { type Layer, TRACE_VERSION, type Trace } from './model.ts';
import { record } from './recording.ts';
import { dataPathOf } from './syntax.ts';
import type { Notation } from './tokens.ts';

/** What a trace needs to know of a plan. */
export interface Outline {
  readonly labels: readonly string[];
  readonly writesStream: boolean;
}

function documentNotation({ step }: Part): Notation {
  return step?.name.startsWith('html-') ? 'html' : 'plain';
}

export async function traceText({ parts }: Runner, { labels, writesStream }: Outline, text: string): Promise<Trace> {
  const inputNotation = parts[0]?.step?.stage.reads === 'raw' ? documentNotation(parts[0]) : 'stream';
  const layers: Layer[] = [{ name: 'input', command: [], text, tokens: tokenise(text, inputNotation), edits: [] }];
  for (const [index, part] of parts.entries()) {
    const before = layers[index];
    const recording = await record(part, before.text);
    const notation = index === parts.length - 1 && !writesStream ? documentNotation(part) : 'stream';
    const { tokens, pieces } = align(before.tokens, recording, notation);
    const dataFile = dataPathOf(part.command);
    const edits = pieces
      .filter(({ read, wrote }) => read[0] < read[1] || wrote[0] < wrote[1])
      .map((piece) => describeEdit(piece, before.tokens, tokens, dataFile));
    layers.push({ name: labels[index], command: part.command, text: recording.text, tokens, edits });
    if (recording.error !== undefined) return { version: TRACE_VERSION, layers, error: recording.error };
  }
  return { version: TRACE_VERSION, layers };
}
