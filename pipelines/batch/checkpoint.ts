// How far a batch has come. It is written after the output that it counts, so it never claims more than is there.

import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { warn } from '../../modules/diagnostics/warning.ts';
import { readVersioned, writeVersioned } from '../versioned-json.ts';
import type { Start } from './records.ts';

const FORMAT_VERSION = 2;

/** Digests of all that decides the output. */
export interface Identity {
  /** The pipeline's files and the flags. */
  readonly task: string;
  /** The input's names, sizes and times. */
  readonly corpus: string;
}

/** Its position is that of the first record that is still to do. */
export interface Checkpoint extends Identity, Start {
  /** How much of that file's draft, and of the list of bad records, is final. */
  readonly draftBytes: number;
  readonly rejectsBytes: number;
  readonly translated: number;
  readonly rejected: number;
  /** The files whose drafts are whole, and may not have been moved to their places yet. */
  readonly finished: readonly number[];
}

const START = { file: 0, record: 0, draftBytes: 0, rejectsBytes: 0, translated: 0, rejected: 0 };

export function firstCheckpoint(identity: Identity): Checkpoint {
  return { ...identity, ...START, finished: [], cuts: FORMAT_VERSION };
}

/** The checkpoint to go on from, if there is one that fits. */
export function readCheckpoint(file: string, { task, corpus }: Identity): Checkpoint | undefined {
  if (!existsSync(file)) return undefined;
  const remedy = `remove ${dirname(file)} to start afresh`;
  const isSound = (read: Checkpoint): boolean =>
    Array.isArray(read.finished) &&
    (Object.keys(START) as (keyof typeof START)[]).every((key) => Number.isSafeInteger(read[key]) && read[key] >= 0);
  const { version, ...stored } = readVersioned(file, FORMAT_VERSION, isSound, remedy);
  const checkpoint: Checkpoint = version === 1 ? { ...stored, cuts: 1 } : stored;
  // Work on an input that has changed is worthless, but a forgotten flag should not cost hours.
  if (checkpoint.corpus !== corpus) warn('the input has changed since the batch was stopped, so it starts afresh');
  else if (checkpoint.task === task) return checkpoint;
  else
    throw new LexpipeError(`this batch began with another pipeline or other flags; use those, or ${remedy}`, { file });
  return undefined;
}

export function writeCheckpoint(file: string, checkpoint: Checkpoint): void {
  writeVersioned(file, FORMAT_VERSION, checkpoint);
}
