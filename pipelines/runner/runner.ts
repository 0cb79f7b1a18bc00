import { warn } from '../../modules/diagnostics/warning.ts';
import { type Chunks, decodeChunks } from '../../modules/files/decoder.ts';
import type { ArchiveKind } from '../../modules/format/office/dialects.ts';
import { runSteps, streamSteps } from '../../modules/stream/chain.ts';
import { type CommandLine, inLexpipeTerms } from '../command-names.ts';
import type { Plan } from '../modes/plan.ts';
import { stages } from '../registry.ts';
import type { FusedPart } from './division.ts';
import { streamOnTwoThreads } from './second-thread.ts';
import { streamThroughProgram } from './spawn.ts';
import { type LoadedStep, loadStep } from './stage-command.ts';

/** A command of a pipeline, and the stage that does its work here. Without a stage it is spawned. */
export interface Part {
  readonly command: CommandLine;
  readonly step?: LoadedStep;
}

/** A loaded pipeline. It holds no state of any stream, so it can run any number of them, also at once. */
export class Runner {
  readonly parts: readonly Part[];
  /** Set for a format whose documents are not text. `stream` and `run` then take one paragraph. */
  readonly archive?: ArchiveKind;
  private readonly closingNuls: string;

  constructor(parts: readonly Part[], writesStream = true, archive?: ArchiveKind) {
    this.archive = archive;
    this.parts = parts;
    this.closingNuls = writesStream ? '\0'.repeat(parts.filter(({ step }) => step?.closesWithNul).length) : '';
  }

  static async load({ commands, writesStream, archive }: Omit<Plan, 'file'>): Promise<Runner> {
    const parts: Part[] = [];
    for (const command of commands) parts.push(await loadPart(command));
    return new Runner(parts, writesStream, archive);
  }

  /** Yields output as soon as the input decides it. `file` names the input in errors. */
  async *stream(input: Chunks, file?: string, { mayUseThread = false } = {}): AsyncGenerator<string> {
    let text: AsyncIterable<string> = decodeChunks(input, file);
    let fused: FusedPart[] = [];
    const steps = (): LoadedStep[] => fused.map(({ step }) => step);
    for (const { command, step } of this.parts) {
      if (step) fused.push({ command, step });
      else {
        text = streamThroughProgram(command, streamSteps(steps(), text));
        fused = [];
      }
    }
    text = mayUseThread ? streamOnTwoThreads(fused, text) : streamSteps(steps(), text);
    for await (const piece of text) if (piece !== '') yield piece;
    if (this.closingNuls !== '') yield this.closingNuls;
  }

  async run(input: string | Uint8Array): Promise<string> {
    // A batch calls this once a line, and the generators of `stream` would cost more than a short line does.
    const steps = this.parts.map(({ step }) => step).filter((step) => step !== undefined);
    if (typeof input === 'string' && steps.length === this.parts.length)
      return runSteps(steps, input) + this.closingNuls;
    let output = '';
    for await (const piece of this.stream([input])) output += piece;
    return output;
  }

  /** As `stream`, for a document of any format. An archive is read to its end, and yielded whole. */
  async *streamDocument(input: Chunks, file?: string): AsyncGenerator<string | Buffer> {
    if (!this.archive) return yield* this.stream(input, file);
    const { translateArchive } = await import('../../modules/format/office/document.ts');
    yield await translateArchive(input, this.archive, (text) => this.run(text), file);
  }

  async runDocument(document: Uint8Array): Promise<Buffer> {
    const pieces: Buffer[] = [];
    for await (const piece of this.streamDocument([document])) pieces.push(Buffer.from(piece));
    return Buffer.concat(pieces);
  }
}

async function loadPart(command: CommandLine): Promise<Part> {
  const [name, ...args] = inLexpipeTerms(command) ?? [];
  const entry = stages.find((stage) => stage.name === name);
  if (entry) return { command, step: await loadStep(entry, args) };
  warn(`"${command[0]}" is not one of lexpipe's stages, so it runs as a separate process`);
  return { command };
}
