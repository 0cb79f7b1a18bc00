// The ZIP archive that an office document is. It is unpacked in memory only, so its names are never paths.

import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import { type Zippable, zipSync } from 'fflate';
import yauzl from 'yauzl';
import { LexpipeError } from '../../diagnostics/error.ts';

export const MAX_UNPACKED_BYTES = 256 * 2 ** 20;
export const TOO_LARGE = `the document unpacks to more than the limit of ${MAX_UNPACKED_BYTES >> 20} MiB`;
const MAX_PARTS = 20_000;
/** Starts the container of Word's older format, which also wraps a password-protected document. */
const COMPOUND_FILE = Buffer.from('d0cf11e0', 'hex');
/** Stamped on every part, so that one input always gives the same bytes. */
const NO_DATE = new Date(1980, 0, 2);

export interface Part {
  content: Buffer;
  readonly isCompressed: boolean;
}

/** The parts by name, in the archive's order. */
export async function unpack(archive: Buffer): Promise<Map<string, Part>> {
  if (archive.subarray(0, COMPOUND_FILE.length).equals(COMPOUND_FILE)) {
    throw new LexpipeError('the document has a password or is in the old .doc format; save it as a plain .docx');
  }
  try {
    const zip = await yauzl.fromBufferPromise(archive, { lazyEntries: true });
    if (zip.entryCount > MAX_PARTS) throw new LexpipeError(`the document has more than ${MAX_PARTS} parts`);
    const entries: yauzl.Entry[] = [];
    for await (const entry of zip.eachEntry()) entries.push(entry);
    // The stated sizes can be trusted, as yauzl stops a part that outgrows its own.
    if (entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > MAX_UNPACKED_BYTES) {
      throw new LexpipeError(TOO_LARGE);
    }
    const parts = new Map<string, Part>();
    for (const entry of entries) {
      const content = await buffer(await zip.openReadStreamPromise(entry));
      if (crc32(content) !== entry.crc32) throw new Error(`${entry.fileName} fails its checksum`);
      if (parts.has(entry.fileName)) throw new Error(`${entry.fileName} is there twice`);
      parts.set(entry.fileName, { content, isCompressed: entry.compressionMethod !== 0 });
    }
    return parts;
  } catch (error) {
    if (error instanceof LexpipeError) throw error;
    throw new LexpipeError(`not a whole ZIP archive, as an office document is: ${(error as Error).message}`);
  }
}

/** OpenDocument wants its `mimetype` first and uncompressed. */
export function pack(parts: ReadonlyMap<string, Part>): Buffer {
  const files: Zippable = parts.has('mimetype') ? { mimetype: new Uint8Array() } : {};
  for (const [name, { content, isCompressed }] of parts) {
    files[name] = [content, { level: isCompressed && name !== 'mimetype' ? 6 : 0 }];
  }
  const archive = zipSync(files, { mtime: NO_DATE });
  return Buffer.from(archive.buffer, archive.byteOffset, archive.length);
}
