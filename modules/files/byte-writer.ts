/** Builds one of Apertium's binary files. See `ByteReader` for how each kind of value is stored. */
export class ByteWriter {
  private buffer = Buffer.alloc(4096);
  private length = 0;

  get bytes(): Buffer {
    return this.buffer.subarray(0, this.length);
  }

  byte(value: number): void {
    if (this.length === this.buffer.length) this.buffer = Buffer.concat([this.buffer], this.length * 2);
    this.buffer[this.length++] = value;
  }

  raw(bytes: Uint8Array): void {
    for (const byte of bytes) this.byte(byte);
  }

  varint(value: number): void {
    if (value >>> 30 !== 0) throw new RangeError(`${value} does not fit in 30 bits`);
    const further = value < 1 << 6 ? 0 : value < 1 << 14 ? 1 : value < 1 << 22 ? 2 : 3;
    this.byte((further << 6) | (value >> (8 * further)));
    for (let left = further - 1; left >= 0; left--) this.byte((value >> (8 * left)) & 0xff);
  }

  list<Item>(items: Iterable<Item>, writeItem: (item: Item) => void): void {
    const all = [...items];
    this.varint(all.length);
    for (const item of all) writeItem(item);
  }

  string(text: string): void {
    this.list(text, (character) => this.varint(character.codePointAt(0) ?? 0));
  }

  double(value: number): void {
    const bytes = Buffer.alloc(8);
    bytes.writeDoubleBE(value);
    this.raw(bytes);
  }

  weight(value: number): void {
    const [mantissa, exponent] = splitWeight(value);
    this.signedWord(mantissa);
    this.signedWord(exponent);
  }

  private signedWord(word: number): void {
    if (word >>> 26 !== 0) this.varint((word >>> 26) | (1 << 26));
    this.varint(word & ((1 << 26) - 1));
  }
}

/** As C's `frexp`, with the fraction scaled by 2³⁰ and cut to an integer. */
function splitWeight(value: number): [mantissa: number, exponent: number] {
  if (!Number.isFinite(value)) return [-1, value > 0 ? -1 : -2];
  let fraction = value;
  let exponent = 0;
  for (; Math.abs(fraction) >= 1; exponent++) fraction /= 2;
  for (; fraction !== 0 && Math.abs(fraction) < 0.5; exponent--) fraction *= 2;
  return [Math.trunc(fraction * 2 ** 30), exponent];
}
