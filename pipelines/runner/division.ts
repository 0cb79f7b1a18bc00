/** Decides which stages of a pipeline go to a second thread. */

import { type CommandLine, inLexpipeTerms } from '../command-names.ts';
import type { LoadedStep } from './stage-command.ts';

export interface FusedPart {
  readonly command: CommandLine;
  readonly step: LoadedStep;
}

/** The parts from `start` up to `end`. */
export interface Share {
  readonly start: number;
  readonly end: number;
}

/** Roughly how the time divides, by profiles of eng-spa, es-pt, spa-cat and eng-cat. Any other stage counts 1. */
// biome-ignore format: a table
const COSTS: Readonly<Record<string, number | undefined>> = {
  analyser: 13, 'constraint-grammar': 40, disambiguator: 6, separable: 4, bilingual: 7, 'lexical-selection': 8, anaphora: 5,
  transfer: 22, interchunk: 12, postchunk: 16, 'recursive-transfer': 40, generator: 7, 'post-generator': 3,
};
/** Transfer with no dictionary before it only prepares for the real one. */
const COST_OF_MONOLINGUAL_TRANSFER = 4;
/** A chunk crosses as text, which the other side must parse. */
const COST_OF_SENDING_CHUNKS = 10;
/** A thread that takes less off the first does not pay for its start and its warming up. */
const MIN_SAVING = 18;

function costOf(command: CommandLine, name = inLexpipeTerms(command)?.[0] ?? ''): number {
  return name === 'transfer' && command.includes('-n') ? COST_OF_MONOLINGUAL_TRANSFER : (COSTS[name] ?? 1);
}

/** Whether commands that are not yet loaded have work enough for two threads. */
export function mayBeShared(commands: readonly CommandLine[]): boolean {
  return commands.reduce((total, command) => total + costOf(command), 0) > 2 * MIN_SAVING;
}

/**
 * The run of parts that leaves the two threads most nearly the same work; none if that would save too little.
 * It is often the middle, which has the further merit that only one thread compiles the code of dictionaries.
 */
export function shareOfSecondThread(parts: readonly FusedPart[]): Share | undefined {
  const costs = parts.map(({ command, step }) => costOf(command, step.name));
  const sum = (start: number, end: number): number => costs.slice(start, end).reduce((total, cost) => total + cost, 0);
  const costOfCut = (index: number): number => {
    const reads = parts[index]?.step.stage.reads ?? 'units';
    return reads === 'units' ? 0 : reads === 'chunks' ? COST_OF_SENDING_CHUNKS : Infinity;
  };
  const total = sum(0, parts.length);
  let best: Share | undefined;
  let bestTime = total - MIN_SAVING;
  for (let start = 1; start < parts.length; start++) {
    for (let end = parts.length; end > start; end--) {
      const there = sum(start, end);
      const time = Math.max(total - there, there) + costOfCut(start) + costOfCut(end);
      if (time < bestTime) [best, bestTime] = [{ start, end }, time];
    }
  }
  return best;
}
