// Writes a batch's output so that a kill at any moment loses and doubles nothing.
//
// Each output file grows as a draft. A commit appends to drafts, then writes the checkpoint, and then moves finished
// drafts to their places. Resuming finishes those moves, and cuts off whatever the checkpoint does not count.

import {
  appendFileSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { type Checkpoint, firstCheckpoint, type Identity, readCheckpoint, writeCheckpoint } from './checkpoint.ts';
import type { Corpus } from './corpus.ts';
import type { CorpusRecord } from './records.ts';
import type { WorkFolder } from './work-folder.ts';

export class CorpusWriter {
  private readonly corpus: Corpus;
  private readonly work: WorkFolder;
  private readonly state: { -readonly [Key in keyof Checkpoint]: Checkpoint[Key] };
  /** What has been added to the current draft, and to the list of bad records, since the last commit. */
  private output: Buffer[] = [];
  private rejects = '';

  constructor(corpus: Corpus, work: WorkFolder, identity: Identity) {
    this.corpus = corpus;
    this.work = work;
    this.state = readCheckpoint(work.checkpoint, identity) ?? firstCheckpoint(identity);
    const { file, record, draftBytes, rejectsBytes } = this.state;
    this.publish();
    work.removeAllBut(file + record > 0 ? [work.checkpoint, work.draft(file), work.rejects] : []);
    cutTo(work.draft(file), draftBytes);
    cutTo(work.rejects, rejectsBytes);
  }

  get progress(): Checkpoint {
    return { ...this.state };
  }

  add(record: CorpusRecord, outputs: readonly string[]): void {
    this.write(record.print(outputs, this.state.draftBytes === 0 && this.output.length === 0));
    if (outputs.length > 0) this.state.translated++;
    if (record.isLast) {
      this.extendDraft();
      this.state.finished = [...this.state.finished, record.file];
    }
    this.pass(record);
  }

  setAside(record: CorpusRecord, error: string): void {
    const { isLast, standIn = '', original } = record;
    const place = { file: this.corpus.files[record.file].input, record: isLast ? undefined : record.record + 1 };
    this.rejects += `${JSON.stringify({ ...place, error, original })}\n`;
    this.state.rejected++;
    this.write(standIn);
    this.pass(record);
  }

  commit(): void {
    if (this.output.length > 0) this.extendDraft();
    if (this.rejects !== '') this.state.rejectsBytes += append(this.work.rejects, Buffer.from(this.rejects));
    this.rejects = '';
    writeCheckpoint(this.work.checkpoint, this.state);
    this.publish();
  }

  /** Once every record is committed. */
  finish(): void {
    const { rejectsFile } = this.corpus;
    rmSync(rejectsFile, { force: true });
    // Copied, so that the checkpoint is true for as long as it is there.
    if (this.state.rejected > 0) copyFileSync(this.work.rejects, rejectsFile);
    rmSync(this.work.checkpoint, { force: true });
  }

  private write(content: string | Buffer): void {
    if (content.length > 0) this.output.push(Buffer.from(content));
  }

  private pass({ file, record, isLast }: CorpusRecord): void {
    Object.assign(this.state, isLast ? { file: file + 1, record: 0, draftBytes: 0 } : { record: record + 1 });
    if (isLast) this.output = [];
  }

  /** A gzip file may be many, end to end, so it can be cut after any of them. */
  private extendDraft(): void {
    const { file } = this.state;
    const bytes = Buffer.concat(this.output);
    const isPacked = /\.gz$/i.test(this.corpus.files[file].output);
    this.state.draftBytes += append(this.work.draft(file), isPacked ? gzipSync(bytes) : bytes);
    this.output = [];
  }

  private publish(): void {
    for (const file of this.state.finished.filter((each) => existsSync(this.work.draft(each)))) {
      const { output } = this.corpus.files[file];
      mkdirSync(dirname(output), { recursive: true });
      renameSync(this.work.draft(file), output);
    }
    this.state.finished = [];
  }
}

function append(file: string, bytes: Buffer): number {
  appendFileSync(file, bytes, { flush: true });
  return bytes.length;
}

function cutTo(file: string, length: number): void {
  const size = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  if (size > length) truncateSync(file, length);
  if (size < length) {
    throw new LexpipeError(`shorter than the checkpoint says; remove ${dirname(file)} to start afresh`, { file });
  }
}
