// Gets packages through apt, which checks their signatures. Nothing here needs root or changes the system.

import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { warn } from '../../modules/diagnostics/warning.ts';
import { readBytes } from '../../modules/files/bytes.ts';
import { type Control, parseControl } from './control.ts';
import { type DebianPackage, readDeb } from './deb.ts';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** A session with apt. `close` removes all that it fetched, and so does an interrupt. */
export class Apt {
  private scratch: string | undefined;
  /** The flags that turn apt to an index of our own, once there is one. */
  private ownIndex: string[] = [];

  /** The packages whose names start with `apertium-`. */
  async catalogue(): Promise<Control[]> {
    const found = await this.run('apt-cache', ['search', '--full', '--names-only', '^apertium-']);
    // A fresh container has no index, and knows only the installed packages, which have no file to download.
    if (/^Filename:/m.test(found) || !(await this.fetchOwnIndex())) return parseControl(found);
    return this.catalogue();
  }

  async download(name: string): Promise<DebianPackage> {
    const cwd = this.folder(name);
    warn(`downloading ${name}`);
    try {
      await this.run('apt-get', ['download', name], cwd);
    } catch (error) {
      // An index that is out of date names files that the mirror has dropped.
      if (!(await this.fetchOwnIndex())) throw error;
      await this.run('apt-get', ['download', name], cwd);
    }
    const file = readdirSync(cwd).find((each) => each.endsWith('.deb'));
    if (file === undefined) throw new LexpipeError(`apt-get gave no file for ${name}`);
    return readDeb(readBytes(join(cwd, file)), file);
  }

  close(): void {
    for (const signal of SIGNALS) process.off(signal, this.interrupt);
    if (this.scratch) rmSync(this.scratch, { recursive: true, force: true });
  }

  private readonly interrupt = (signal: NodeJS.Signals): void => {
    this.close();
    process.kill(process.pid, signal);
  };

  /** The system's index belongs to root, so this one is kept in the scratch folder. False if it is there already. */
  private async fetchOwnIndex(): Promise<boolean> {
    if (this.ownIndex.length > 0) return false;
    this.folder('lists', 'partial');
    this.ownIndex = ['-o', `Dir::State::Lists=${this.folder('lists')}`, '-o', `Dir::Cache=${this.folder('cache')}`];
    warn("fetching apt's index of packages");
    await this.run('apt-get', ['update', '-o', 'APT::Update::Error-Mode=any']);
    return true;
  }

  private folder(...parts: string[]): string {
    if (this.scratch === undefined) {
      this.scratch = mkdtempSync(join(tmpdir(), 'lexpipe-apt-'));
      for (const signal of SIGNALS) process.on(signal, this.interrupt);
    }
    const folder = join(this.scratch, ...parts);
    mkdirSync(folder, { recursive: true });
    return folder;
  }

  private async run(program: string, args: string[], cwd?: string): Promise<string> {
    const result = await execa(program, [...args, ...this.ownIndex], { cwd, reject: false, env: { LC_ALL: 'C' } });
    if (result.code === 'ENOENT') {
      throw new LexpipeError(
        `there is no ${program} here to find a package with; give a .deb file, its URL or a folder`,
      );
    }
    if (!result.failed) return result.stdout;
    const cause = /^E: (.*)/m.exec(result.stderr)?.[1] ?? result.shortMessage;
    throw new LexpipeError(`${program} ${args[0]} failed: ${cause}`);
  }
}
