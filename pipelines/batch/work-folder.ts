// The folder in which a batch keeps its unfinished work, for one process at a time.

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { isRunning } from '../processes.ts';

/** All that we put there, with the drafts of `writeFileAtomically`. */
const OWN_FILE = /^(lock|rejected|draft-\d+|checkpoint\.json.*)$/;

export class WorkFolder {
  readonly checkpoint: string;
  readonly rejects: string;
  private readonly lock: string;
  private readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
    this.checkpoint = join(folder, 'checkpoint.json');
    this.rejects = join(folder, 'rejected');
    this.lock = join(folder, 'lock');
    mkdirSync(folder, { recursive: true });
    if (!readdirSync(folder).every((name) => OWN_FILE.test(name))) {
      throw new LexpipeError('the batch needs this name for its unfinished work, but other files are here', {
        file: folder,
      });
    }
    const holder = existsSync(this.lock) ? Number(readFileSync(this.lock, 'latin1')) : undefined;
    if (holder !== undefined && isRunning(holder)) {
      throw new LexpipeError(`process ${holder} is running this batch; if it is not, remove this file`, {
        file: this.lock,
      });
    }
    if (holder !== undefined) rmSync(this.lock);
    writeFileSync(this.lock, `${process.pid}\n`, { flag: 'wx' });
  }

  /** The unfinished output for a file of the corpus. */
  draft(file: number): string {
    return join(this.folder, `draft-${file}`);
  }

  removeAllBut(kept: readonly string[]): void {
    const paths = readdirSync(this.folder).map((name) => join(this.folder, name));
    for (const path of paths) if (path !== this.lock && !kept.includes(path)) rmSync(path);
  }

  /** The folder stays only if there is a checkpoint to resume from. */
  leave(): void {
    rmSync(existsSync(this.checkpoint) ? this.lock : this.folder, { recursive: true, force: true });
  }
}
