import { warn } from '../../modules/diagnostics/warning.ts';
import { type Chunks, decodeChunks } from '../../modules/files/decoder.ts';
import { streamSteps } from '../../modules/stream/chain.ts';
import { type CommandLine, inLexpipeTerms } from '../command-names.ts';
import type { Plan } from '../modes/plan.ts';
import { stages } from '../registry.ts';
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
  private readonly closingNuls: string;

  constructor(parts: readonly Part[], writesStream = true) {
    this.parts = parts;
    this.closingNuls = writesStream ? '\0'.repeat(parts.filter(({ step }) => step?.closesWithNul).length) : '';
  }

  static async load({ commands, writesStream }: Omit<Plan, 'file'>): Promise<Runner> {
    const parts: Part[] = [];
    for (const command of commands) parts.push(await loadPart(command));
    return new Runner(parts, writesStream);
  }

  /** Yields output as soon as the input decides it. `file` names the input in errors. */
  async *stream(input: Chunks, file?: string): AsyncGenerator<string> {
    let text: AsyncIterable<string> = decodeChunks(input, file);
    let fused: LoadedStep[] = [];
    for (const { command, step } of this.parts) {
      if (step) fused.push(step);
      else {
        text = streamThroughProgram(command, streamSteps(fused, text));
        fused = [];
      }
    }
    for await (const piece of streamSteps(fused, text)) if (piece !== '') yield piece;
    if (this.closingNuls !== '') yield this.closingNuls;
  }

  async run(input: string | Uint8Array): Promise<string> {
    let output = '';
    for await (const piece of this.stream([input])) output += piece;
    return output;
  }
}

async function loadPart(command: CommandLine): Promise<Part> {
  const [name, ...args] = inLexpipeTerms(command) ?? [];
  const entry = stages.find((stage) => stage.name === name);
  if (entry) return { command, step: await loadStep(entry, args) };
  warn(`"${command[0]}" is not one of lexpipe's stages, so it runs as a separate process`);
  return { command };
}
