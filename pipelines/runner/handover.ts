/**
 * Passes units from one thread to another without printing and parsing them. Each is sent once, and after that only its
 * number. The text between the two steps holds the NULs, so segments work as ever, and a `RUN` for the items of each.
 */

import { withRoomFor } from '../../modules/fst/growth.ts';
import type { Step } from '../../modules/stream/chain.ts';
import type { Output } from '../../modules/stream/stage.ts';
import { Unit, UnitCache } from '../../modules/stream/unit.ts';

/** The stage that the units are for. */
export interface Destination {
  readonly name: string;
  readonly readsChunks: boolean;
}

export interface Parcel {
  readonly text: string;
  /** One for each item: what follows its blank, shifted left, and in the low bits the kind of that blank. */
  readonly codes: Int32Array;
  /** The blanks and the new units that the codes call for, in order. */
  readonly texts: readonly string[];
}

export const EMPTY_PARCEL: Parcel = { text: '', codes: new Int32Array(), texts: [] };

/** Stands for the items up to the end of a segment or of the parcel. */
const RUN = '.';
// The kinds of blank.
const SPACE = 0;
const EMPTY = 1;
const SPELLED_OUT = 2;
const BLANK_BITS = 2;
// What follows it, if not the number of a known unit.
const NEW_UNIT = -1;
const END_OF_SEGMENT = -2;

/** Both ends remember this many of the latest new units, and no long ones. */
const REMEMBERED = 1 << 16;
const NEVER_SENT = -REMEMBERED - 1;
const MAX_REMEMBERED_LENGTH = 1000;

export class Sender {
  readonly step: Step;
  private codes = new Int32Array(1 << 10);
  private count = 0;
  private readonly texts: string[] = [];
  private sent = 0;
  private readonly numbers = new UnitCache(() => NEVER_SENT);

  constructor({ name, readsChunks }: Destination) {
    this.step = {
      name,
      stage: {
        reads: readsChunks ? 'chunks' : 'units',
        start: (output) => ({
          unit: (blank, unit) => this.add(blank, unit),
          end: (blank) => {
            this.add(blank, undefined);
            output.text(RUN);
          },
        }),
      },
    };
  }

  /** The items since the last call, with the text that the step wrote for them. */
  pack(text: string): Parcel {
    const codes = this.codes.slice(0, this.count);
    const endsInSegment = codes.length > 0 && codes[codes.length - 1] >> BLANK_BITS !== END_OF_SEGMENT;
    this.count = 0;
    return { text: endsInSegment ? text + RUN : text, codes, texts: this.texts.splice(0) };
  }

  private add(blank: string, unit: Unit | undefined): void {
    const kind = blank === ' ' ? SPACE : blank === '' ? EMPTY : SPELLED_OUT;
    if (kind === SPELLED_OUT) this.texts.push(blank);
    const item = unit === undefined ? END_OF_SEGMENT : this.abbreviate(unit);
    if (this.count === this.codes.length) this.codes = withRoomFor(this.codes, this.count + 1);
    this.codes[this.count++] = (item << BLANK_BITS) | kind;
  }

  private abbreviate(unit: Unit): number {
    const number = this.numbers.get(unit);
    if (number >= this.sent - REMEMBERED) return number % REMEMBERED;
    if (unit.text.length <= MAX_REMEMBERED_LENGTH) this.numbers.revise(unit, this.sent++);
    this.texts.push(unit.text);
    return NEW_UNIT;
  }
}

export class Receiver {
  private parcel = EMPTY_PARCEL;
  private nextCode = 0;
  private nextText = 0;
  private received = 0;
  private readonly units: Unit[] = [];

  readonly step: Step = {
    name: 'handover',
    stage: {
      reads: 'raw',
      start: (output) => ({
        text: (text) => {
          if (text === RUN) output.text(this.writeRun(output));
        },
        end() {},
      }),
    },
  };

  /** Returns the text to write to the step. */
  unpack(parcel: Parcel): string {
    this.parcel = parcel;
    this.nextCode = this.nextText = 0;
    return parcel.text;
  }

  /** Returns the blank that ends the segment, if the run does. */
  private writeRun(output: Output): string {
    const { codes, texts } = this.parcel;
    while (this.nextCode < codes.length) {
      const code = codes[this.nextCode++];
      const kind = code & ((1 << BLANK_BITS) - 1);
      const blank = kind === SPACE ? ' ' : kind === EMPTY ? '' : texts[this.nextText++];
      const item = code >> BLANK_BITS;
      if (item === END_OF_SEGMENT) return blank;
      output.unit(blank, item === NEW_UNIT ? this.remember(texts[this.nextText++]) : this.units[item]);
    }
    return '';
  }

  private remember(text: string): Unit {
    const unit = new Unit(text);
    if (text.length <= MAX_REMEMBERED_LENGTH) this.units[this.received++ % REMEMBERED] = unit;
    return unit;
  }
}
