/**
 * Passes units from one thread to another without printing and parsing them. Each is sent once, and after that only its
 * number. The text between the two steps holds one character for each item, and the NULs, so segments work as ever.
 */

import type { Step } from '../../modules/stream/chain.ts';
import { Unit, UnitCache } from '../../modules/stream/unit.ts';

/** The stage that the units are for. */
export interface Destination {
  readonly name: string;
  readonly readsChunks: boolean;
}

export interface Parcel {
  readonly text: string;
  /** One for each item: what follows its blank, shifted left, and in the low bits the kind of that blank. */
  readonly codes: readonly number[];
  /** The blanks and the new units that the codes call for, in order. */
  readonly texts: readonly string[];
}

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
const MAX_REMEMBERED_LENGTH = 1000;

export class Sender {
  readonly step: Step;
  private codes: number[] = [];
  private texts: string[] = [];
  private sent = 0;
  private readonly numbers = new UnitCache(() => ({ number: -1 }));

  constructor({ name, readsChunks }: Destination) {
    this.step = {
      name,
      stage: {
        reads: readsChunks ? 'chunks' : 'units',
        start: (output) => ({
          unit: (blank, unit) => {
            this.add(blank, unit);
            output.text('.');
          },
          end: (blank) => {
            this.add(blank, undefined);
            output.text('.');
          },
        }),
      },
    };
  }

  /** The items since the last call, with the text that the step wrote for them. */
  pack(text: string): Parcel {
    const { codes, texts } = this;
    this.codes = [];
    this.texts = [];
    return { text, codes, texts };
  }

  private add(blank: string, unit: Unit | undefined): void {
    const kind = blank === ' ' ? SPACE : blank === '' ? EMPTY : SPELLED_OUT;
    if (kind === SPELLED_OUT) this.texts.push(blank);
    this.codes.push(((unit === undefined ? END_OF_SEGMENT : this.abbreviate(unit)) << BLANK_BITS) | kind);
  }

  private abbreviate(unit: Unit): number {
    const known = this.numbers.get(unit);
    if (known.number >= 0 && known.number >= this.sent - REMEMBERED) return known.number % REMEMBERED;
    if (unit.text.length <= MAX_REMEMBERED_LENGTH) known.number = this.sent++;
    this.texts.push(unit.text);
    return NEW_UNIT;
  }
}

export class Receiver {
  private parcel: Parcel = { text: '', codes: [], texts: [] };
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
          const { codes, texts } = this.parcel;
          for (let left = text.length; left > 0; left--) {
            const code = codes[this.nextCode++];
            const kind = code & ((1 << BLANK_BITS) - 1);
            const blank = kind === SPACE ? ' ' : kind === EMPTY ? '' : texts[this.nextText++];
            const item = code >> BLANK_BITS;
            if (item === END_OF_SEGMENT) output.text(blank);
            else output.unit(blank, item === NEW_UNIT ? this.remember(texts[this.nextText++]) : this.units[item]);
          }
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

  private remember(text: string): Unit {
    const unit = new Unit(text);
    if (text.length <= MAX_REMEMBERED_LENGTH) this.units[this.received++ % REMEMBERED] = unit;
    return unit;
  }
}
