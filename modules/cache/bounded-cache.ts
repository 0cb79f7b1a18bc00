/** Keys longer than this are rare enough, and large enough, not to be worth keeping. */
const MAX_KEY_LENGTH = 1000;

/**
 * Remembers a pure function of a string, for at most `capacity` keys.
 *
 * It keeps two generations. When the young one fills, the old one is dropped; a key that is asked for again moves
 * from old to young. So frequent keys stay, and a hit costs one `Map` lookup with no bookkeeping.
 */
export class BoundedCache<Value> {
  private young = new Map<string, Value>();
  private old = new Map<string, Value>();
  private readonly generationSize: number;
  private readonly compute: (key: string) => Value;

  constructor(capacity: number, compute: (key: string) => Value) {
    this.generationSize = capacity / 2;
    this.compute = compute;
  }

  get(key: string): Value {
    const value = this.young.get(key);
    return value === undefined ? this.admit(key) : value;
  }

  private admit(slice: string): Value {
    if (slice.length > MAX_KEY_LENGTH) return this.compute(slice);
    const key = detach(slice);
    const value = this.old.get(key) ?? this.compute(key);
    if (this.young.size >= this.generationSize) {
      this.old = this.young;
      this.young = new Map();
    }
    this.young.set(key, value);
    return value;
  }
}

/** Copies a string. V8 makes a slice of 13 characters or more a view, which would keep a whole input chunk alive. */
function detach(slice: string): string {
  return slice.length < 13 ? slice : [slice[0], slice.slice(1)].join('');
}
