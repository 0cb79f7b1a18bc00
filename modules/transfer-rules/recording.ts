import type { Unit } from '../stream/unit.ts';

/** A linked list, because one is short and is only ever read from its start. */
export interface Binding {
  readonly variable: number;
  readonly value: string;
  readonly next: Binding | undefined;
}

/** What a rule wrote: text, and then a unit unless it is the last piece. */
export interface Piece {
  readonly text: string;
  readonly unit: Unit | undefined;
  next: Piece | undefined;
}

/**
 * All that one run of a rule on one unit did. Four rules in five take a single unit, and when that comes again and the
 * variables that the rule read are the same, playing this back does the same without building a string.
 */
export class Recording {
  readonly rule: number;
  /** The variables that it read before it had set them. */
  reads: Binding | undefined = undefined;
  writes: Binding | undefined = undefined;
  firstPiece: Piece | undefined = undefined;
  /** Another recording for the same unit. */
  next: Recording | undefined = undefined;
  private lastPiece: Piece | undefined = undefined;

  constructor(rule: number) {
    this.rule = rule;
  }

  noteRead(variable: number, value: string): void {
    if (!binds(this.writes, variable) && !binds(this.reads, variable))
      this.reads = { variable, value, next: this.reads };
  }

  noteWrite(variable: number, value: string): void {
    this.writes = { variable, value, next: without(this.writes, variable) };
  }

  noteOutput(text: string, unit: Unit | undefined): void {
    const piece = { text, unit, next: undefined };
    if (this.lastPiece) this.lastPiece.next = piece;
    else this.firstPiece = piece;
    this.lastPiece = piece;
  }
}

/** What a level keeps for each unit has room for these. */
export interface Recorded {
  recording: Recording | undefined;
  /** How often a rule has had to run on the unit alone. */
  runs: number;
}

function binds(list: Binding | undefined, variable: number): boolean {
  return list !== undefined && (list.variable === variable || binds(list.next, variable));
}

function without(list: Binding | undefined, variable: number): Binding | undefined {
  if (!list || !binds(list, variable)) return list;
  return list.variable === variable ? list.next : { ...list, next: without(list.next, variable) };
}
