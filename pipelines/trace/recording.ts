/** Runs one stage alone, and keeps what it wrote with all that it said about it. */

import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { Chain, type Step } from '../../modules/stream/chain.ts';
import type { Explanation, Output, Stage, UnitReader } from '../../modules/stream/stage.ts';
import { type Part, Runner } from '../runner/runner.ts';

export interface Recording {
  text: string;
  /** Each with the length that the text had by then. */
  readonly explanations: (Explanation & { readonly end: number })[];
  /** For each unit read: the blank before it, and where the text lies that the stage wrote at once. */
  readonly responses: { readonly blank: string; readonly start: number; readonly end: number }[];
  error?: string;
}

export async function record(part: Part, input: string): Promise<Recording> {
  const recording: Recording = { text: '', explanations: [], responses: [] };
  const chain = part.step && new Chain([observed(part.step, recording)]);
  try {
    if (chain) {
      chain.write(input);
      chain.end();
    } else for await (const piece of new Runner([part]).stream([input])) recording.text += piece;
  } catch (error) {
    if (!(error instanceof LexpipeError)) throw error;
    recording.error = error.message;
  }
  if (chain) recording.text = chain.take();
  return recording;
}

function observed({ name, stage }: Step, { explanations, responses }: Recording): Step {
  // Each segment but the first starts after a NUL, which the chain writes.
  let length = -1;
  const tap = (output: Output): Output => {
    length++;
    return {
      unit(blank, unit) {
        length += blank.length + unit.text.length + '^$'.length;
        output.unit(blank, unit);
      },
      text(text) {
        length += text.length;
        output.text(text);
      },
      explain: ({ consumed, reasons }) => void explanations.push({ consumed, reasons, end: length }),
    };
  };
  const watch = (reader: UnitReader): UnitReader => ({
    unit(blank, unit) {
      const start = length;
      reader.unit(blank, unit);
      responses.push({ blank, start, end: length });
    },
    end: (blank) => reader.end(blank),
  });
  const watched: Stage =
    stage.reads === 'units' || stage.reads === 'chunks'
      ? { reads: stage.reads, start: (output) => watch(stage.start(tap(output))) }
      : ({ reads: stage.reads, start: (output: Output) => stage.start(tap(output)) } as Stage);
  return { name, stage: watched };
}
