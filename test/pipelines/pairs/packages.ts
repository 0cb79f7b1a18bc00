// Makes small Debian packages.

import { gzipSync } from 'node:zlib';
import { Header } from 'tar';

/** An entry is a file's text, or `{ link }` for a symbolic link. */
function tarOf(entries) {
  const blocks = Object.entries(entries).flatMap(([path, entry]) => {
    const isLink = typeof entry === 'object';
    const content = Buffer.from(isLink ? '' : entry);
    const header = new Header({
      path,
      mode: 0o644,
      size: content.length,
      type: isLink ? 'SymbolicLink' : 'File',
      linkpath: isLink ? entry.link : undefined,
    });
    header.encode();
    return [header.block, content, Buffer.alloc(-content.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

export function debOf(control, entries, { extension = '.gz', compress = gzipSync } = {}) {
  const members = Object.entries({
    'debian-binary': Buffer.from('2.0\n'),
    'control.tar.gz': gzipSync(tarOf({ './control': control })),
    [`data.tar${extension}`]: compress(tarOf(entries)),
  }).flatMap(([name, content]) => [
    Buffer.from(`${name.padEnd(48)}${String(content.length).padEnd(10)}\`\n`),
    content,
    Buffer.alloc(content.length % 2, '\n'),
  ]);
  return Buffer.concat([Buffer.from('!<arch>\n'), ...members]);
}
