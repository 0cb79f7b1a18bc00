import { BoundedCache } from '../cache/bounded-cache.ts';

/** What one `UnitCache` remembers of a unit. A unit meets few caches, so its notes are a linked list. */
interface Note {
  readonly cache: number;
  readonly value: unknown;
  readonly next: Note | undefined;
}

/**
 * A lexical unit or a chunk: all that stands between `^` and `$`, escapes included.
 *
 * Units are interned, so a word that comes again is the same object and carries what the stages worked out about it
 * the last time. The table is bounded and may forget a unit: compare `text`, never identity.
 */
export class Unit {
  private static readonly interned = new BoundedCache(160_000, (text) => new Unit(text));

  readonly text: string;
  /** For `UnitCache` alone. */
  notes: Note | undefined = undefined;
  /** For `StreamParser` alone: a bit for each grammar in which `^text$` is known to be one whole unit. */
  wholeIn = 0;

  private constructor(text: string) {
    this.text = text;
  }

  static of(text: string): Unit {
    return Unit.interned.get(text);
  }
}

let cacheCount = 0;

/**
 * Remembers a stage's context-free work on each unit. The results hang on the units themselves, so a hit needs no
 * hashing, and the bound on interned units is the bound of every such cache. Make one when a stage loads.
 */
export class UnitCache<Value> {
  private readonly id = cacheCount++;
  private readonly compute: (unit: Unit) => Value;

  constructor(compute: (unit: Unit) => Value) {
    this.compute = compute;
  }

  get(unit: Unit): Value {
    for (let note = unit.notes; note !== undefined; note = note.next) {
      if (note.cache === this.id) return note.value as Value;
    }
    const value = this.compute(unit);
    unit.notes = { cache: this.id, value, next: unit.notes };
    return value;
  }
}
