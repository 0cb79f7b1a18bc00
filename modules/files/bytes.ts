import { closeSync, fsyncSync, openSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { onFile } from '../diagnostics/error.ts';

export function readBytes(file: string): Buffer {
  return onFile(file, () => readFileSync(file));
}

/** Replaces a file in one step, so that a kill or a full disk leaves the old one whole. */
export function writeFileAtomically(file: string, content: string | Uint8Array): void {
  const draft = `${file}.${process.pid}-${Math.random().toString(36).slice(2)}.part`;
  onFile(file, () => {
    // A device or a pipe, such as /dev/stdout, must be written to and not replaced.
    if (statSync(file, { throwIfNoEntry: false })?.isFile() === false) {
      writeFileSync(file, content);
      return;
    }
    const descriptor = openSync(draft, 'wx');
    try {
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
      renameSync(draft, file);
    } finally {
      closeSync(descriptor);
      rmSync(draft, { force: true });
    }
  });
}
