import { isAscii, isUtf8 } from 'node:buffer';
import { detectCodePage, iconv } from './code-page.ts';
import { byteOrderMark, declaredCodePage, HEAD_LENGTH, mayBecomeMark, unmarkedUtf16 } from './encoding.ts';

/** Stands for bytes that could not be decoded. It is half a surrogate pair, which no decoded text holds. */
export const UNDECODABLE = '\udfff';
export const UNDECODABLE_PATTERN = /\udfff/u;
/** A code page is detected from this many bytes, counted from the first that is not ASCII. */
const SAMPLE_BYTES = 1 << 16;

/**
 * The last byte of what can only be UTF-8, in bytes read as Latin-1: an accented letter after a small one, a dash or a
 * quotation mark, or three Cyrillic letters. A code page would make "niÃ±o", "â€™" and "РґРѕРј" of them.
 */
const SURE_UTF8 = /(?<=[a-z][\xc3-\xc5]|\xe2\x80|(?:[\xd0\xd1][\x80-\xbf]){2}[\xd0\xd1])[\x80-\xbf]/g;
const SURE_UTF8_LOOKBEHIND = 5;

/** Finds the encoding as late as it can: ASCII reads the same in all, so it is passed on while the question is open. */
export class ByteDecoder {
  encoding: string | undefined;
  hasFailed = false;
  private isAtStart = true;
  private head = '';
  /** Bytes that wait for more: the start of a mark or of a UTF-8 character, or a sample that is still short. */
  private held = Buffer.alloc(0);
  private transcoder: Transcoder | undefined;
  /** Whether the encoding is a guess from a sample, which the rest of the input may belie. */
  private isDetected = false;

  constructor(encoding: string | undefined) {
    this.encoding = encoding;
  }

  get isTranscoding(): boolean {
    return this.transcoder !== undefined;
  }

  /** What to tell the user of an `UNDECODABLE`. */
  get complaint(): string {
    const fix = this.isDetected
      ? 'the text seems to mix encodings; save it in one, or name that one with --encoding'
      : 'if the text is in another encoding, name it with --encoding, such as --encoding windows-1252';
    return `bytes that are not ${(this.encoding ?? 'utf-8').toUpperCase()}; ${fix}`;
  }

  decode(chunk: Uint8Array, isLast: boolean): string {
    let bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    if (this.held.length > 0) bytes = Buffer.concat([this.held, bytes]);
    this.hold(bytes, bytes.length);
    if (this.isAtStart) {
      if (!isLast && mayBecomeMark(bytes)) return this.hold(bytes, 0).toString();
      this.isAtStart = false;
      const marked = byteOrderMark(bytes);
      this.encoding = marked?.encoding ?? this.encoding ?? unmarkedUtf16(bytes);
      bytes = bytes.subarray(marked?.mark.length);
    }
    if (this.encoding === undefined) {
      if (this.head.length < HEAD_LENGTH) this.head += bytes.toString('latin1', 0, HEAD_LENGTH - this.head.length);
      const whole = isLast ? bytes : bytes.subarray(0, endOfWholeCharacters(bytes));
      if (isAscii(whole)) return this.hold(bytes, whole.length).toString();
      if (isUtf8(whole)) this.encoding = 'utf-8';
      else {
        const start = bytes.findIndex((byte) => byte >= 0x80);
        // Whoever sent a NUL waits for an answer, and will send no more.
        const isSampled = isLast || bytes.length - start >= SAMPLE_BYTES || bytes.includes(0, start);
        const lineStart = Math.max(bytes.lastIndexOf(0x0a, start) + 1, start - HEAD_LENGTH);
        if (!isSampled) return this.hold(bytes, lineStart).toString();
        this.encoding = this.identify(bytes.subarray(lineStart, start + SAMPLE_BYTES));
      }
    }
    if (this.encoding === 'utf-8') {
      return this.decodeUtf8(isLast ? bytes : this.hold(bytes, endOfWholeCharacters(bytes)));
    }
    this.transcoder ??= this.isDetected ? refusingUtf8(startTranscoder(this.encoding)) : startTranscoder(this.encoding);
    const text = this.transcoder(bytes, isLast);
    return text.includes('\ufffd') ? this.markFaults(text) : text;
  }

  /** Keeps a copy of the bytes from `start` on for the next call, and returns those before. */
  private hold(bytes: Buffer, start: number): Buffer {
    this.held = Buffer.from(bytes.subarray(start));
    return bytes.subarray(0, start);
  }

  /** A sample that is UTF-8 for the most part, or in no sure code page, is read as UTF-8 with faults in it. */
  private identify(sample: Buffer): string {
    const beyondAscii = sample.toString().replace(/\p{ASCII}+/gu, '');
    const isMostlyUtf8 = 2 * beyondAscii.replaceAll('\ufffd', '').length >= beyondAscii.length;
    const known = isMostlyUtf8 ? 'utf-8' : declaredCodePage(this.head);
    if (known !== undefined) return known;
    const detected = detectCodePage(sample);
    this.isDetected = detected !== undefined;
    return detected ?? 'utf-8';
  }

  /** Goes line by line through damaged input, so that a real U+FFFD on a sound line is not taken for a fault. */
  private decodeUtf8(bytes: Buffer): string {
    if (isUtf8(bytes)) return bytes.toString();
    let text = '';
    for (let start = 0; start < bytes.length; ) {
      const line = bytes.subarray(start, bytes.indexOf(0x0a, start) + 1 || bytes.length);
      text += isUtf8(line) ? line.toString() : this.markFaults(line.toString());
      start += line.length;
    }
    return text;
  }

  private markFaults(text: string): string {
    this.hasFailed = true;
    return text.replaceAll('\ufffd', UNDECODABLE);
  }
}

/** Decodes the next bytes of a stream, with U+FFFD for those that mean nothing. */
type Transcoder = (bytes: Buffer, isLast: boolean) => string;

function startTranscoder(encoding: string): Transcoder {
  if (encoding.startsWith('utf-16')) {
    // Unlike iconv-lite's, this decoder notices half a character.
    const decoder = new TextDecoder(encoding);
    return (bytes, isLast) => decoder.decode(bytes, { stream: !isLast });
  }
  const decoder = iconv().getDecoder(encoding as 'utf8');
  return (bytes, isLast) => decoder.write(bytes) + ((isLast && decoder.end()) || '');
}

/** For a code page that has one byte for each character. */
function refusingUtf8(transcode: Transcoder): Transcoder {
  let before = '';
  return (bytes, isLast) => {
    const text = transcode(bytes, isLast);
    const seen = before + bytes.toString('latin1');
    const faults = Array.from(seen.matchAll(SURE_UTF8), ({ index }) => index - before.length).filter((at) => at >= 0);
    before = seen.slice(-SURE_UTF8_LOOKBEHIND);
    return [-1, ...faults].map((after, index) => text.slice(after + 1, faults[index])).join('\ufffd');
  };
}

/** Where the UTF-8 character starts that the end of `bytes` cuts short; or that end. */
function endOfWholeCharacters(bytes: Buffer): number {
  for (let length = 1; length <= 3; length++) {
    const byte = bytes[bytes.length - length] ?? 0;
    if (byte < 0x80) break;
    // A first byte has as many leading ones as its character has bytes.
    if (byte >= 0xc0) return Math.clz32(~byte << 24) > length ? bytes.length - length : bytes.length;
  }
  return bytes.length;
}
