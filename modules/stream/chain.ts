import { blame } from '../diagnostics/error.ts';
import { type Inlet, StreamParser, TextParser } from './parser.ts';
import type { Output, Stage } from './stage.ts';
import type { Unit } from './unit.ts';

/** A stage in its place in a pipeline, under the name by which messages know it. */
export interface Step {
  readonly name: string;
  readonly stage: Stage;
}

/** Starts a stage on one segment. */
export function startStep({ name, stage }: Step, output: Output): Inlet {
  switch (stage.reads) {
    case 'units':
    case 'chunks':
      return new StreamParser(name, stage.start(output), stage.reads);
    case 'text':
      return new TextParser(name, stage.start(output));
    case 'raw': {
      const reader = stage.start(output);
      const attempt = (text?: string): void => {
        try {
          if (text === undefined) reader.end();
          else reader.text(text);
        } catch (error) {
          throw blame(name, error);
        }
      };
      return { unit: (blank, unit) => attempt(`${blank}^${unit.text}$`), text: attempt, end: () => attempt() };
    }
  }
}

class Printer implements Output {
  private printed = '';

  unit(blank: string, unit: Unit): void {
    this.printed += `${blank}^${unit.text}$`;
  }

  text(text: string): void {
    this.printed += text;
  }

  take(): string {
    const { printed } = this;
    this.printed = '';
    return printed;
  }
}

/** Gathers what one stage writes a word at a time, for a stage that reads text and is faster on much of it at once. */
class Batch extends Printer implements Inlet {
  private readonly inlet: Inlet;

  constructor(inlet: Inlet) {
    super();
    this.inlet = inlet;
  }

  release(): void {
    this.inlet.text(this.take());
  }

  end(): void {
    this.release();
    this.inlet.end();
  }
}

/** One stream on its way through stages that are fused in this thread. Each NUL ends a segment, and is passed on. */
export class Chain {
  private readonly steps: readonly Step[];
  private readonly printer = new Printer();
  /** Those of the current segment, in order; none between a NUL and the next character. */
  private inlets: Inlet[] | undefined;

  constructor(steps: readonly Step[]) {
    this.steps = steps;
    this.inlets = this.startSegment();
  }

  write(text: string): void {
    for (let start = 0; start < text.length; ) {
      const nul = text.indexOf('\0', start);
      this.inlets ??= this.startSegment();
      (this.inlets[0] ?? this.printer).text(text.slice(start, nul < 0 ? text.length : nul));
      if (nul < 0) break;
      this.end();
      this.printer.text('\0');
      start = nul + 1;
    }
    for (const inlet of this.inlets ?? []) if (inlet instanceof Batch) inlet.release();
  }

  /** Ends the segment. Every stage gets to write what it holds, even after one before it has failed. */
  end(): void {
    const { inlets = [] } = this;
    this.inlets = undefined;
    const errors: unknown[] = [];
    for (const inlet of inlets) {
      try {
        inlet.end();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }

  /** The output since the last call. */
  take(): string {
    return this.printer.take();
  }

  private startSegment(): Inlet[] {
    const inlets: Inlet[] = [];
    for (const step of this.steps.toReversed()) {
      const inlet = startStep(step, inlets[0] ?? this.printer);
      inlets.unshift(step.stage.reads === 'text' || step.stage.reads === 'raw' ? new Batch(inlet) : inlet);
    }
    return inlets;
  }
}

/** Runs a whole text through some stages. */
export function runSteps(steps: readonly Step[], text: string): string {
  const chain = new Chain(steps);
  chain.write(text);
  chain.end();
  return chain.take();
}

/** Runs text through some stages as it arrives. What was done before an error is yielded before it is thrown. */
export async function* streamSteps(steps: readonly Step[], input: AsyncIterable<string>): AsyncGenerator<string> {
  const chain = new Chain(steps);
  try {
    for await (const text of input) {
      chain.write(text);
      yield chain.take();
    }
    chain.end();
  } catch (error) {
    yield chain.take();
    throw error;
  }
  yield chain.take();
}
