import { blame } from '../diagnostics/error.ts';
import { type Inlet, StreamParser, TextParser } from './parser.ts';
import type { Output, Stage } from './stage.ts';
import { Unit } from './unit.ts';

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

/**
 * Gathers what one stage writes, so that the next takes it all in one go. Taking turns at every word instead, the
 * stages would push each other's code and tables out of the processor's cache.
 */
interface Batch extends Output {
  release(inlet: Inlet): void;
}

class TextBatch extends Printer implements Batch {
  release(inlet: Inlet): void {
    inlet.text(this.take());
  }
}

const NO_UNIT = new Unit('');

class UnitBatch implements Batch {
  /** The first `count` of each are in use. The arrays are kept, as growing them again would cost more than the stage. */
  private readonly blanks: string[] = [];
  private readonly units: Unit[] = [];
  private count = 0;
  private trailing = '';

  unit(blank: string, unit: Unit): void {
    this.blanks[this.count] = this.trailing === '' ? blank : this.trailing + blank;
    this.units[this.count++] = unit;
    this.trailing = '';
  }

  text(text: string): void {
    this.trailing += text;
  }

  release(inlet: StreamParser): void {
    const { blanks, units, count, trailing } = this;
    this.count = 0;
    this.trailing = '';
    inlet.units(blanks, units, count);
    // Most chunks are garbage now. Left here, they would outlive a collection and be copied.
    units.fill(NO_UNIT, 0, count);
    inlet.text(trailing);
  }
}

/** A stage at work on a segment, and what waits for it. */
interface Link {
  readonly batch: Batch;
  readonly inlet: Inlet;
}

/** In characters: enough that a stage gets to warm the cache, and not so much that its batch outlives a collection. */
const BATCH_LENGTH = 1 << 15;
/**
 * Batches start this short and double. So V8 sees every stage before it optimises the code that they share, which it
 * would otherwise do again for each.
 */
const FIRST_BATCH_LENGTH = 1 << 8;
/** Short segments are gathered into so much input before their output is passed on. */
const MIN_PIECE_LENGTH = 1 << 11;

/** One stream on its way through stages that are fused in this thread. Each NUL ends a segment, and is passed on. */
export class Chain {
  private readonly steps: readonly Step[];
  private readonly printer = new Printer();
  /** Those of the current segment, in order; none between a NUL and the next character. */
  private links: Link[] | undefined;
  private batchLength = FIRST_BATCH_LENGTH;

  constructor(steps: readonly Step[]) {
    this.steps = steps;
    this.links = this.startSegment();
  }

  write(text: string): void {
    for (let start = 0; start < text.length; ) start = this.writeBatch(text, start);
  }

  /** Takes one batch of `text` from `start` on, and returns where the next starts. */
  writeBatch(text: string, start: number): number {
    const end = start + this.batchLength;
    const slice = text.slice(start, (text.codePointAt(end - 1) ?? 0) > 0xffff ? end + 1 : end);
    this.batchLength = Math.min(2 * this.batchLength, BATCH_LENGTH);
    const nul = slice.indexOf('\0');
    this.links ??= this.startSegment();
    (this.links[0]?.batch ?? this.printer).text(nul < 0 ? slice : slice.slice(0, nul));
    this.advance(nul >= 0);
    if (nul >= 0) this.printer.text('\0');
    return start + (nul < 0 ? slice.length : nul + 1);
  }

  end(): void {
    this.advance(true);
  }

  /** The output since the last call. */
  take(): string {
    return this.printer.take();
  }

  /** Gives each stage its batch. After one fails, those that follow still finish what it wrote, so nothing is lost. */
  private advance(endsSegment: boolean): void {
    const { links = [] } = this;
    const errors: unknown[] = [];
    for (const { batch, inlet } of links) {
      try {
        batch.release(inlet);
        if (endsSegment || errors.length > 0) inlet.end();
      } catch (error) {
        errors.push(error);
      }
    }
    if (endsSegment || errors.length > 0) this.links = undefined;
    if (errors.length > 0) throw errors[0];
  }

  private startSegment(): Link[] {
    const links: Link[] = [];
    for (const step of this.steps.toReversed()) {
      const batch = step.stage.reads === 'text' || step.stage.reads === 'raw' ? new TextBatch() : new UnitBatch();
      links.unshift({ batch, inlet: startStep(step, links[0]?.batch ?? this.printer) });
    }
    return links;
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
      // Output goes on in small pieces at first, so that a second thread soon has work to warm up on.
      for (let start = 0, taken = 0; start < text.length; ) {
        start = chain.writeBatch(text, start);
        if (start < text.length && start - taken < MIN_PIECE_LENGTH) continue;
        taken = start;
        yield chain.take();
      }
    }
    chain.end();
  } catch (error) {
    yield chain.take();
    throw error;
  }
  yield chain.take();
}
