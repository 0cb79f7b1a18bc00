// Reads a Debian package into memory. No entry is ever written under its own name, so none can land where it likes.

import { posix } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Decompress } from 'fzstd';
import { Parser } from 'tar';
import xz from 'xz-decompress';
import { excerpt, LexpipeError } from '../../modules/diagnostics/error.ts';
import { type Control, parseControl } from './control.ts';

/** For a package, packed or unpacked. Debian's largest pair unpacks to a sixth of this. */
export const MAX_PACKAGE_BYTES = 512 * 2 ** 20;
const TOO_LARGE = `the package unpacks to more than the limit of ${MAX_PACKAGE_BYTES >> 20} MiB`;

const AR_SIGNATURE = '!<arch>\n';
/** A member's name, some fields that do not matter here, and its size in decimal. */
const AR_HEADER = /^(.{16}).{32}(\d+) *`\n$/;
const AR_HEADER_LENGTH = 60;
const MAX_LINKS_FOLLOWED = 8;

export interface PackedFile {
  readonly content: Buffer;
  readonly isExecutable: boolean;
}

export interface DebianPackage {
  readonly control: Control;
  /** By the absolute path at which dpkg would put each. A link to another file of the package is that file. */
  readonly files: ReadonlyMap<string, PackedFile>;
}

export async function readDeb(bytes: Buffer, file: string): Promise<DebianPackage> {
  try {
    const members = readAr(bytes);
    const description = (await readTar(await decompress(members, 'control.tar'))).get('/control');
    const control = parseControl(description?.content.toString() ?? '').at(0);
    if (!control) throw new Error('it has no proper name');
    return { control, files: await readTar(await decompress(members, 'data.tar')) };
  } catch (error) {
    const { message } = error as Error;
    throw new LexpipeError(error instanceof LexpipeError ? message : `not a whole Debian package: ${message}`, {
      file,
    });
  }
}

function readAr(bytes: Buffer): Map<string, Buffer> {
  if (bytes.toString('latin1', 0, AR_SIGNATURE.length) !== AR_SIGNATURE) throw new Error('it does not start like one');
  const members = new Map<string, Buffer>();
  for (let at = AR_SIGNATURE.length; at < bytes.length; ) {
    const start = at + AR_HEADER_LENGTH;
    const header = AR_HEADER.exec(bytes.toString('latin1', at, start));
    const end = start + Number(header?.[2]);
    if (!header || end > bytes.length) throw new Error(`it is cut short or damaged after byte ${at}`);
    members.set(header[1].replace(/\/? *$/, ''), bytes.subarray(start, end));
    at = end + (end % 2);
  }
  return members;
}

async function decompress(members: Map<string, Buffer>, tarName: string): Promise<Buffer> {
  const [name, packed] = [...members].find(([name]) => name.startsWith(tarName)) ?? [];
  if (!packed) throw new Error(`it has no ${tarName}`);
  if (name === tarName) return packed;
  if (name === `${tarName}.gz`) return gunzip(packed);
  const pieces: Buffer[] = [];
  let size = 0;
  const add = (piece: Uint8Array): void => {
    size += piece.length;
    if (size > MAX_PACKAGE_BYTES) throw new LexpipeError(TOO_LARGE);
    pieces.push(Buffer.from(piece));
  };
  if (name === `${tarName}.zst`) new Decompress(add).push(packed, true);
  else if (name !== `${tarName}.xz`) throw new LexpipeError(`${name} is not packed with xz, zstd or gzip`);
  else for await (const piece of new xz.XzReadableStream(new Blob([packed]).stream())) add(piece);
  return Buffer.concat(pieces);
}

function gunzip(packed: Buffer): Buffer {
  try {
    return gunzipSync(packed, { maxOutputLength: MAX_PACKAGE_BYTES });
  } catch (error) {
    throw error instanceof RangeError ? new LexpipeError(TOO_LARGE) : error;
  }
}

async function readTar(tar: Buffer): Promise<Map<string, PackedFile>> {
  if (tar.toString('latin1', 257, 262) !== 'ustar') throw new Error('what it holds is not a tar archive');
  const files = new Map<string, PackedFile>();
  const links = new Map<string, string>();
  await new Promise((resolve, reject) => {
    const parser = new Parser({ strict: true }).on('error', reject).on('end', resolve);
    parser.on('entry', (entry) => {
      if (/^\/|(^|\/)\.\.(\/|$)/.test(entry.path)) {
        reject(new LexpipeError(`the entry ${excerpt(entry.path)} leads outside the package`));
      }
      const path = posix.join('/', entry.path);
      const isExecutable = (entry.mode & 0o100) > 0;
      const pieces: Buffer[] = [];
      if (entry.type === 'SymbolicLink') links.set(path, posix.resolve(path, '..', entry.linkpath));
      if (entry.type === 'Link') links.set(path, posix.join('/', entry.linkpath));
      if (entry.type === 'File')
        entry.on('end', () => files.set(path, { content: Buffer.concat(pieces), isExecutable }));
      entry.on('data', (piece: Buffer) => pieces.push(piece));
    });
    parser.end(tar);
  });
  for (let round = 0; round < MAX_LINKS_FOLLOWED; round++) {
    for (const [path, target] of links) {
      const file = files.get(target);
      if (file) files.set(path, file);
    }
  }
  return files;
}
