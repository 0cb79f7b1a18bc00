import { startStep } from './chain.ts';
import type { Inlet } from './parser.ts';
import type { Stage } from './stage.ts';

/** One stage that does the work of several in a row, such as a format's reader, a tagger and a format's writer. */
export function fuse(name: string, stages: readonly Stage[]): Stage {
  if (stages.length === 1) return stages[0];
  return {
    reads: 'raw',
    start: (output) => {
      const inlets: Inlet[] = [];
      for (const stage of stages.toReversed()) inlets.unshift(startStep({ name, stage }, inlets[0] ?? output));
      return {
        text: (text) => inlets[0].text(text),
        end: () => {
          for (const inlet of inlets) inlet.end();
        },
      };
    },
  };
}
