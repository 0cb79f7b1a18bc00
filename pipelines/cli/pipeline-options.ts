/** The flags of `apertium`, for every command that takes a pipeline. */

import type { Command } from 'commander';
import { formats } from '../modes/formats.ts';
import type { PipelineOptions } from '../modes/plan.ts';

export const PIPELINE_HELP = 'a built-in pipeline, an installed mode or a .mode file';

export function addDataFlag(command: Command): Command {
  const help = 'the folder that holds modes/ (default: APERTIUM_DATADIR, or the usual ones)';
  return command.option('-d, --data-directory <folder>', help);
}

export function addPipelineFlags(command: Command): Command {
  return addDataFlag(command)
    .option('-f, --format <format>', `the document format: ${[...formats.keys()].join(', ')} (default: txt)`)
    .option('--from <format>', 'read a corpus format, as "convert" does')
    .option('--to <format>', 'write a corpus format, as "convert" does')
    .option('-u', 'put no *, @ or # on words that could not be translated')
    .option('-a', 'mark ambiguous words')
    .option('-n', 'supply no period where a paragraph ends')
    .option('-z, --null-flush', 'accepted as Apertium has it: a NUL always flushes');
}

export function pipelineOptionsOf(command: Command): PipelineOptions {
  const { dataDirectory, format, from, to, u, a, n, nullFlush } = command.opts();
  return { dataDirectory, format, from, to, markUnknown: !u, markAmbiguity: a, addPeriods: n && false, nullFlush };
}
