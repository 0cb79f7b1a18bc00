/**
 * The container of every trained model: named sections, each JSON or a typed array.
 *
 *     lexpipe model KIND VERSION\n      ASCII, so that `head -1` tells what a file is
 *     32 bytes                          SHA-256 of that line and of the body
 *     body, deflated                    a line of JSON, [[name, type, byte length], …], then the sections
 *
 * Numbers are little-endian. The same sections always give the same bytes.
 */

import { createHash } from 'node:crypto';
import { endianness } from 'node:os';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { LexpipeError } from '../diagnostics/error.ts';
import { readBytes, writeFileAtomically } from '../files/bytes.ts';

const ARRAYS = { Int8Array, Uint8Array, Int16Array, Uint16Array, Int32Array, Uint32Array, Float32Array, Float64Array };
const HEADER = /^lexpipe model ([a-z-]+) (\d{1,6})\n/;
const LONGEST_HEADER = 80;
const CHECKSUM_LENGTH = 32;
const LARGEST_BODY = 2 ** 30;

type ArrayName = keyof typeof ARRAYS;

export interface ModelFormat {
  /** Lower-case letters and hyphens, such as `tagger`. */
  readonly kind: string;
  /** The version that is written, and the newest that is read. */
  readonly version: number;
}

/** Typed arrays are stored as they are, and anything else as JSON. */
export type Sections = Readonly<Record<string, unknown>>;

export function encodeModel({ kind, version }: ModelFormat, sections: Sections): Buffer {
  const stored = Object.entries(sections).map(([name, value]) => {
    if (!ArrayBuffer.isView(value)) return { name, type: 'json', bytes: Buffer.from(JSON.stringify(value)) };
    const type = value instanceof Uint8Array ? 'Uint8Array' : (value.constructor.name as ArrayName);
    const bytes = Buffer.from(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    return { name, type, bytes: swapIfBigEndian(bytes, type) };
  });
  const index = JSON.stringify(stored.map(({ name, type, bytes }) => [name, type, bytes.length]));
  const header = Buffer.from(`lexpipe model ${kind} ${version}\n`);
  const body = deflateRawSync(Buffer.concat([Buffer.from(`${index}\n`), ...stored.map(({ bytes }) => bytes)]));
  return Buffer.concat([header, checksum(header, body), body]);
}

export function writeModel(file: string, format: ModelFormat, sections: Sections): void {
  writeFileAtomically(file, encodeModel(format, sections));
}

/** A model that is whole, of the right kind, and no newer than this lexpipe. Its errors name the file. */
export class ModelFile {
  readonly file: string;
  readonly version: number;
  private readonly sections = new Map<string, { type: string; bytes: Buffer }>();

  constructor(file: string, format: ModelFormat, bytes: Buffer = readBytes(file)) {
    this.file = file;
    const [header, kind, version] =
      HEADER.exec(bytes.toString('latin1', 0, LONGEST_HEADER)) ?? this.refuse(`not a lexpipe ${format.kind} model`);
    this.version = Number(version);
    if (kind === format.kind && this.version > format.version) {
      this.refuse(
        `the model is from a newer lexpipe: its format is version ${version}, and this one reads up to ${format.version}`,
      );
    }
    const body = bytes.subarray(header.length + CHECKSUM_LENGTH);
    const expected = bytes.subarray(header.length, header.length + CHECKSUM_LENGTH);
    if (!checksum(bytes.subarray(0, header.length), body).equals(expected)) this.fail('its checksum does not match');
    if (kind !== format.kind) this.refuse(`this is a ${kind} model, not a ${format.kind} model`);
    try {
      this.index(inflateRawSync(body, { maxOutputLength: LARGEST_BODY, chunkSize: 1 << 20 }));
    } catch {
      this.fail('its sections cannot be read');
    }
  }

  /** For a model whose sections do not fit together. */
  fail(cause: string): never {
    return this.refuse(`the model is damaged: ${cause}`);
  }

  json<Value>(name: string): Value {
    const bytes = this.section(name, 'json');
    try {
      return JSON.parse(bytes.toString());
    } catch {
      return this.fail(`the section "${name}" is not JSON`);
    }
  }

  array<Name extends ArrayName>(name: string, type: Name): InstanceType<(typeof ARRAYS)[Name]> {
    // The copy is aligned, and lets the rest of the body go.
    const { buffer } = new Uint8Array(this.section(name, type));
    if (buffer.byteLength % ARRAYS[type].BYTES_PER_ELEMENT !== 0) this.fail(`the section "${name}" is cut short`);
    swapIfBigEndian(Buffer.from(buffer), type);
    return Reflect.construct(ARRAYS[type], [buffer]);
  }

  private index(body: Buffer): void {
    let start = body.indexOf('\n') + 1;
    for (const [name, type, length] of JSON.parse(body.toString('utf8', 0, start))) {
      this.sections.set(name, { type, bytes: body.subarray(start, start + length) });
      start += length;
    }
  }

  private section(name: string, type: string): Buffer {
    const section = this.sections.get(name);
    return section?.type === type ? section.bytes : this.fail(`the section "${name}" is missing`);
  }

  private refuse(cause: string): never {
    throw new LexpipeError(cause, { file: this.file });
  }
}

function checksum(header: Buffer, body: Buffer): Buffer {
  return createHash('sha256').update(header).update(body).digest();
}

function swapIfBigEndian(bytes: Buffer, type: ArrayName): Buffer {
  const width = ARRAYS[type].BYTES_PER_ELEMENT;
  if (endianness() === 'LE' || width === 1) return bytes;
  return width === 2 ? bytes.swap16() : width === 4 ? bytes.swap32() : bytes.swap64();
}
