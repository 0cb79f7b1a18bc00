import { LexpipeError } from '../diagnostics/error.ts';
import { readBytes } from './bytes.ts';

/** A cursor over one of Apertium's binary files. It never reads past the end, and its errors name the file. */
export class ByteReader {
  readonly bytes: Buffer;
  readonly file: string;
  position = 0;
  private readonly kind: string;

  /** `kind` completes "not a whole …", as in "compiled dictionary". */
  constructor(file: string, kind: string, bytes: Buffer = readBytes(file)) {
    this.file = file;
    this.kind = kind;
    this.bytes = bytes;
  }

  get remaining(): number {
    return this.bytes.length - this.position;
  }

  /** A second cursor over the same bytes. */
  copy(): ByteReader {
    return new ByteReader(this.file, this.kind, this.bytes);
  }

  fail(cause: string): never {
    const isXml = /^\ufeff?\s*<[?!a-z]/.test(this.bytes.toString('utf8', 0, 64));
    const reason = isXml ? 'it is XML, which must be compiled first' : `${cause} at byte ${this.position}`;
    throw new LexpipeError(`not a whole ${this.kind}: ${reason}`, { file: this.file });
  }

  /** Steps over `length` bytes and returns where they start. */
  skip(length: number): number {
    if (length > this.remaining) this.fail('the file ends too soon');
    this.position += length;
    return this.position - length;
  }

  /** Steps over an ASCII signature if it comes next. */
  accept(signature: string): boolean {
    for (let index = 0; index < signature.length; index++) {
      if (this.bytes[this.position + index] !== signature.charCodeAt(index)) return false;
    }
    this.position += signature.length;
    return true;
  }

  byte(): number {
    if (this.position >= this.bytes.length) this.fail('the file ends too soon');
    return this.bytes[this.position++];
  }

  /** lttoolbox's 30-bit integer: big-endian, with the number of further bytes in the top two bits. */
  varint(): number {
    const { bytes } = this;
    let { position } = this;
    const end = position + 1 + (position < bytes.length ? bytes[position] >> 6 : 0);
    if (end > bytes.length) this.fail('the file ends too soon');
    let value = bytes[position] & 0x3f;
    while (++position < end) value = (value << 8) | bytes[position];
    this.position = end;
    return value;
  }

  /** A `varint` that counts what follows. Checked against the file's size, so that it is safe to allocate. */
  count(): number {
    const count = this.varint();
    if (count > this.remaining) this.fail(`a list of ${count} items cannot fit in the rest of the file`);
    return count;
  }

  list<Item>(readItem: () => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.count(); left > 0; left--) items.push(readItem());
    return items;
  }

  /** A counted string. Some versions of lttoolbox store code points and others UTF-16 units; this reads both. */
  string(): string {
    let text = '';
    for (let left = this.count(); left > 0; left--) {
      const code = this.varint();
      if (code > 0x10ffff) this.fail('a string holds something that is no character');
      text += String.fromCodePoint(code);
    }
    return text;
  }

  /** lttoolbox's floating-point number: a mantissa scaled by 2³⁰, then a binary exponent. */
  weight(): number {
    const mantissa = this.signedWord();
    const exponent = this.signedWord();
    if (mantissa === -1 && exponent === -1) return Number.POSITIVE_INFINITY;
    if (mantissa === -1 && exponent === -2) return Number.NEGATIVE_INFINITY;
    return (mantissa / 2 ** 30) * 2 ** exponent;
  }

  /** 32 bits in one `varint`, or in two when bit 26 of the first is set. */
  private signedWord(): number {
    const high = this.varint();
    return high < 1 << 26 ? high : (high << 26) | this.varint();
  }
}
