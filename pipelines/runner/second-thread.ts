/** Runs the later stages of a pipeline on a second thread, when the input is large enough to pay for starting it. */

import { on } from 'node:events';
import { availableParallelism } from 'node:os';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { assumedEncoding } from '../../modules/files/encoding.ts';
import { packagePath } from '../../modules/files/folders.ts';
import { type Step, streamSteps } from '../../modules/stream/chain.ts';
import type { CommandLine } from '../command-names.ts';
import { tuneEngine } from './engine.ts';
import { type Items, Sender } from './handover.ts';
import type { LoadedStep } from './stage-command.ts';

export interface FusedPart {
  readonly command: CommandLine;
  readonly step: LoadedStep;
}

/** The thread is sent these and then `null`, and answers each once. */
export interface Parcel {
  readonly text: string;
  readonly items: Items;
}

export interface Reply {
  readonly text: string;
  readonly isLast: boolean;
  /** The message of a `LexpipeError`. */
  readonly error?: string;
}

/** Roughly how the time divides, by profiles of eng-spa, spa-cat and eng-cat. Any other stage counts 1. */
// biome-ignore format: a table
const COSTS: Readonly<Record<string, number | undefined>> = {
  analyser: 12, 'constraint-grammar': 40, disambiguator: 6, separable: 4, bilingual: 7, 'lexical-selection': 9, anaphora: 5,
  transfer: 12, interchunk: 8, postchunk: 10, 'recursive-transfer': 40, generator: 6, 'post-generator': 5,
};
/** What the second thread spends on starting and warming up. */
const COST_OF_A_THREAD = 20;
const MIN_SAVING = 10;
/** A first piece of this many characters filled a buffer, so much more is likely to follow. */
const LARGE_PIECE = 30_000;
const MAX_PIECES_UNDER_WAY = 6;

/** How many parts stay on this thread: all, or so many that the two threads have most nearly the same work. */
function splitPoint(parts: readonly FusedPart[]): number {
  const costs = parts.map(({ step }) => COSTS[step.name] ?? 1);
  const sum = (some: number[]): number => some.reduce((total, cost) => total + cost, 0);
  const times = parts.map(({ step: { stage } }, index) =>
    stage.reads === 'text' || stage.reads === 'raw'
      ? Infinity
      : Math.max(sum(costs.slice(0, index)), sum(costs.slice(index)) + COST_OF_A_THREAD),
  );
  const best = Math.min(...times);
  const isWorthIt =
    best <= sum(costs) - MIN_SAVING && availableParallelism() > 1 && process.env.LEXPIPE_THREADS !== '1';
  return isWorthIt ? times.indexOf(best) : parts.length;
}

/** As `streamSteps`. The bytes are the same. */
export async function* streamOnTwoThreads(
  parts: readonly FusedPart[],
  input: AsyncIterable<string>,
): AsyncGenerator<string> {
  const pieces = input[Symbol.asyncIterator]();
  let first = await pieces.next();
  while (!first.done && first.value === '') first = await pieces.next();
  const all = (async function* () {
    if (!first.done) yield first.value;
    yield* { [Symbol.asyncIterator]: () => pieces };
  })();
  const isLarge = !first.done && first.value.length >= LARGE_PIECE;
  const split = isLarge ? splitPoint(parts) : parts.length;
  const here: Step[] = parts.slice(0, split).map(({ step }) => step);
  if (split === parts.length) return yield* streamSteps(here, tuneEngine(all));
  const sender = new Sender();
  const { name, stage } = parts[split].step;
  here.push({ name, stage: sender.stage(stage.reads === 'chunks' ? 'chunks' : 'units') });
  const commands = parts.slice(split).map(({ command }) => command);
  yield* streamThroughThread(commands, streamSteps(here, tuneEngine(all)), sender);
}

async function* streamThroughThread(
  commands: readonly CommandLine[],
  input: AsyncIterable<string>,
  sender: Sender,
): AsyncGenerator<string> {
  const { Worker } = await import('node:worker_threads');
  const worker = new Worker(packagePath('dist', 'stage-thread.js'), {
    workerData: { commands, encoding: assumedEncoding() },
    // Half of the default, which saves 24 MB.
    resourceLimits: { maxYoungGenerationSizeMb: 24 },
  });
  const replies = on(worker, 'message') as AsyncIterable<[Reply]>;
  let underWay = 0;
  let wake = (): void => {};
  let inputError: unknown;

  async function feed(): Promise<void> {
    try {
      for await (const text of input) {
        worker.postMessage({ text, items: sender.take() } satisfies Parcel);
        if (++underWay === MAX_PIECES_UNDER_WAY) await new Promise<void>((resolve) => (wake = resolve));
      }
    } catch (error) {
      inputError = error;
    }
    worker.postMessage(null);
  }

  try {
    void feed();
    for await (const [{ text, isLast, error }] of replies) {
      yield text;
      if (isLast && inputError) throw inputError;
      if (error !== undefined) throw new LexpipeError(error);
      if (isLast) return;
      underWay--;
      wake();
    }
  } finally {
    void worker.terminate();
  }
}
