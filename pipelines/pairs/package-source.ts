// A pair that comes as a Debian package: from apt, a file or a URL.

import { readdirSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { warn } from '../../modules/diagnostics/warning.ts';
import { readBytes } from '../../modules/files/bytes.ts';
import type { Apt } from './apt.ts';
import { type DebianPackage, MAX_PACKAGE_BYTES, readDeb } from './deb.ts';
import { choosePackage, withoutPrefix } from './names.ts';
import { NOTICE, type PairSource, type SourceFile } from './source.ts';

const SILENCE_LIMIT_MS = 60_000;

export async function sourceFromApt(name: string, apt: Apt): Promise<PairSource> {
  const chosen = choosePackage(name, await apt.catalogue());
  return packageSource(await apt.download(chosen.name), (other) => apt.download(other));
}

/** Packages that it needs are looked for beside it first, so that a folder of them serves where there is no apt. */
export async function sourceFromDeb(file: string, apt: Apt): Promise<PairSource> {
  return packageSource(await readDeb(readBytes(file), file), (other) => {
    const beside = readdirSync(dirname(file)).filter(
      (each) => each.endsWith('.deb') && each.split(/_|\.deb$/)[0] === other,
    );
    const newest = beside.sort(new Intl.Collator('en', { numeric: true }).compare).at(-1);
    return newest ? readDeb(readBytes(join(dirname(file), newest)), newest) : apt.download(other);
  });
}

export async function sourceFromUrl(url: string, apt: Apt): Promise<PairSource> {
  return packageSource(await readDeb(await download(url), url), (other) => apt.download(other));
}

function packageSource(own: DebianPackage, getPackage: (name: string) => Promise<DebianPackage>): PairSource {
  const files = Array.from(own.files, ([path, file]) => ({ path, ...file }));
  const dependencies = new Map<string, DebianPackage>();
  const fileOf = (deb: DebianPackage | undefined, path: string): SourceFile | undefined => {
    const file = deb?.files.get(posix.normalize(path));
    return file && { path: posix.normalize(path), ...file };
  };
  return {
    name: withoutPrefix(own.control.name),
    release: own.control.version,
    modes: files.filter(({ path }) => /\/modes\/[^/]+\.mode$/.test(path)),
    notices: files.filter(({ path }) => NOTICE.test(posix.basename(path))),
    findOwn: (word) => fileOf(own, word),
    async findElsewhere(path) {
      // Apertium's packages keep their data in a folder of their own name.
      const owner = path.split('/').find((folder) => own.control.depends.includes(folder) && folder !== 'apertium');
      if (owner && !dependencies.has(owner)) dependencies.set(owner, await getPackage(owner));
      if (owner) return fileOf(dependencies.get(owner), path);
      // The modes of some packages, such as apertium-eo-ca, misname the package's own folder.
      const namesakes = files.filter((file) => posix.basename(file.path) === posix.basename(path));
      return namesakes.length === 1 ? namesakes[0] : undefined;
    },
  };
}

async function download(url: string): Promise<Buffer> {
  warn(`downloading ${url}`);
  const silence = new AbortController();
  const timer = setTimeout(() => silence.abort(new Error('the server has stopped answering')), SILENCE_LIMIT_MS);
  try {
    const response = await fetch(url, { signal: silence.signal });
    if (!response.ok) throw new Error(`the server answers ${response.status} ${response.statusText}`);
    const pieces: Uint8Array[] = [];
    let size = 0;
    for await (const piece of response.body ?? []) {
      size += piece.length;
      if (size > MAX_PACKAGE_BYTES) throw new Error(`it is larger than the limit of ${MAX_PACKAGE_BYTES >> 20} MiB`);
      pieces.push(piece);
      timer.refresh();
    }
    return Buffer.concat(pieces);
  } catch (error) {
    const { cause, message } = error as Error;
    throw new LexpipeError(`cannot download: ${(cause instanceof Error && cause.message) || message}`, { file: url });
  } finally {
    clearTimeout(timer);
    silence.abort();
  }
}
