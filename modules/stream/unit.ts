import { BoundedCache } from '../cache/bounded-cache.ts';

/** What one `UnitCache` remembers of a unit. A unit meets few caches, so its notes are a linked list. */
interface Note {
  cache: number;
  value: unknown;
  next: Note | undefined;
}

const NO_CACHE = -1;

// The bits of `traits`: the grammars in which `^text$` is known to be one whole unit, and what `isPlain` found.
export const WHOLE_AS_UNIT = 1;
export const WHOLE_AS_CHUNK = 2;
const PLAIN = 4;

/**
 * A lexical unit or a chunk: all that stands between `^` and `$`, escapes included.
 *
 * A word that comes again should be the same object, because that carries what the stages worked out about it the last
 * time. So get a unit from `Unit.of`, which interns it, or make a new one only to keep it in a cache of your own.
 * Every such table is bounded and may forget a unit: compare `text`, never identity.
 */
export class Unit implements Note {
  private static readonly interned = new BoundedCache(80_000, (text) => new Unit(text));

  readonly text: string;
  /** What has been found out about the text. */
  traits = 0;
  // For `UnitCache` alone. A unit is its own first note, which saves a trip to memory.
  cache = NO_CACHE;
  value: unknown = undefined;
  next: Note | undefined = undefined;

  constructor(text: string) {
    this.text = text;
  }

  static of(text: string): Unit {
    return Unit.interned.get(text);
  }

  /** Whether it has no escape, brace or `$`, and so is one whole unit wherever it stands. */
  isPlain(): boolean {
    if ((this.traits & PLAIN) !== 0) return true;
    if (/[\\${}]/.test(this.text)) return false;
    this.traits = PLAIN | WHOLE_AS_UNIT | WHOLE_AS_CHUNK;
    return true;
  }
}

let cacheCount = 0;

/**
 * Remembers a stage's context-free work on each unit. The results hang on the units themselves, so a hit needs no
 * hashing, and a result lives no longer than its unit. Make one when a stage loads.
 */
export class UnitCache<Value> {
  private readonly id = cacheCount++;
  private readonly compute: (unit: Unit) => Value;

  constructor(compute: (unit: Unit) => Value) {
    this.compute = compute;
  }

  get(unit: Unit): Value {
    for (let note: Note | undefined = unit; note !== undefined; note = note.next) {
      if (note.cache === this.id) return note.value as Value;
    }
    const value = this.compute(unit);
    if (unit.cache !== NO_CACHE) unit.next = { cache: this.id, value, next: unit.next };
    else {
      unit.cache = this.id;
      unit.value = value;
    }
    return value;
  }

  /** Replaces what `get` has given. */
  revise(unit: Unit, value: Value): void {
    for (let note: Note | undefined = unit; note !== undefined; note = note.next) {
      if (note.cache === this.id) note.value = value;
    }
  }
}
