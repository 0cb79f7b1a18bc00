/**
 * Passes units from one thread to another without printing and parsing them. Each is sent once, and after that only its
 * number. The text between the two stages holds one character for each item, and the NULs, so segments work as ever.
 */

import type { TextStage, UnitStage } from '../../modules/stream/stage.ts';
import { Unit, UnitCache } from '../../modules/stream/unit.ts';

/** Pairs of a blank and what follows it: a new unit's text, a known unit's number, or `null` at a segment's end. */
export type Items = (string | number | null)[];

/** Both ends remember this many of the latest new units, and no long ones. */
const REMEMBERED = 1 << 16;
const MAX_REMEMBERED_LENGTH = 1000;

export class Sender {
  private items: Items = [];
  private sent = 0;
  private readonly numbers = new UnitCache(() => ({ number: -1 }));

  stage(reads: UnitStage['reads']): UnitStage {
    return {
      reads,
      start: (output) => ({
        unit: (blank, unit) => {
          this.items.push(blank, this.abbreviate(unit));
          output.text('.');
        },
        end: (blank) => {
          this.items.push(blank, null);
          output.text('.');
        },
      }),
    };
  }

  /** The items since the last call. */
  take(): Items {
    const { items } = this;
    this.items = [];
    return items;
  }

  private abbreviate(unit: Unit): string | number {
    const known = this.numbers.get(unit);
    if (known.number >= 0 && known.number >= this.sent - REMEMBERED) return known.number % REMEMBERED;
    if (unit.text.length <= MAX_REMEMBERED_LENGTH) known.number = this.sent++;
    return unit.text;
  }
}

export class Receiver {
  private items: Items = [];
  private position = 0;
  private received = 0;
  private readonly units: Unit[] = [];

  readonly stage: TextStage = {
    reads: 'raw',
    start: (output) => ({
      text: (text) => {
        for (let left = text.length; left > 0; left--) {
          const blank = this.items[this.position++] as string;
          const item = this.items[this.position++];
          if (item === null) output.text(blank);
          else output.unit(blank, typeof item === 'number' ? this.units[item] : this.remember(item));
        }
      },
      end() {},
    }),
  };

  /** Call this before the text that goes with the items is written. */
  expect(items: Items): void {
    this.items = items;
    this.position = 0;
  }

  private remember(text: string): Unit {
    const unit = new Unit(text);
    if (text.length <= MAX_REMEMBERED_LENGTH) this.units[this.received++ % REMEMBERED] = unit;
    return unit;
  }
}
