import type { Command } from 'commander';
import type { Place } from '../diagnostics/error.ts';
import type { Unit } from './unit.ts';

/**
 * A stage with its data loaded. It is synchronous and does no I/O.
 *
 * `start` is called anew for each segment: the input up to a NUL or to the end. What must not cross a NUL lives in the
 * reader that it returns; tables and caches live in the stage, which may serve several streams at once.
 */
export type Stage = UnitStage | TextStage;

export interface UnitStage {
  /** With `chunks`, a unit may hold others in braces: `^name<tags>{^a$ ^b$}$`. */
  readonly reads: 'units' | 'chunks';
  start(output: Output): UnitReader;
}

export interface TextStage {
  /**
   * `text` is a stream that has no units yet, never cut inside an escape or a superblank.
   * `raw` is any characters at all, cut anywhere between them.
   */
  readonly reads: 'text' | 'raw';
  start(output: Output): TextReader;
}

export interface UnitReader {
  /** The next unit, with all that stands between it and the one before, exactly as written. */
  unit(blank: string, unit: Unit): void;
  /** The segment ends with this blank: write all that is held back. */
  end(blank: string): void;
}

export interface TextReader {
  text(text: string): void;
  /** The segment ends: write all that is held back. */
  end(): void;
}

/** Where a stage writes. Only the characters count: `unit(b, u)` is the fast way to say `text(b + '^' + u.text + '$')`. */
export interface Output {
  unit(blank: string, unit: Unit): void;
  text(text: string): void;
  /** Present only in a trace, so `output.explain?.({ … })` costs nothing in any other run. */
  readonly explain?: (explanation: Explanation) => void;
}

/**
 * Accounts for what a stage wrote since it last explained itself. A stage that calls `explain` does so for every unit
 * that it reads, in order; one that writes one unit for each that it reads, and has no reasons to give, need not.
 */
export interface Explanation {
  /** How many of the units read it came from. */
  readonly consumed: number;
  readonly reasons?: readonly Reason[];
}

/** Such as "removed saw<n><sg>", with the place of the rule that did it. */
export interface Reason extends Place {
  readonly text: string;
}

/** What a stage's entry file exports by default: its command line, which is also how a mode file calls it. */
export interface StageDefinition<Options = Record<string, unknown>> {
  /** Names, for the usage line, of the data files that come before the input and the output. */
  files(options: Options): readonly string[];
  /** Adds the stage's flags, and any subcommands such as `train`. Every stage already has `-z`. */
  configure?(command: Command): void;
  load(files: readonly string[], options: Options): Stage | Promise<Stage>;
  /** Under `-z`, some of Apertium's tools write one more NUL when their input ends. */
  readonly closesWithNul?: boolean | ((stage: Stage) => boolean);
}

/** A stage that turns each unit into one other, whatever its context. */
export function mapUnits(results: { get(unit: Unit): Unit }): UnitStage {
  return {
    reads: 'units',
    start: (output) => ({
      unit: (blank, unit) => output.unit(blank, results.get(unit)),
      end: (blank) => output.text(blank),
    }),
  };
}
