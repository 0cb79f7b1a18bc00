/** Where a fault lies. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
}

/** A fault in what the user gave us, as opposed to a bug of ours. It prints as `stage: file:line: reason`. */
export class LexpipeError extends Error {
  override readonly name = 'LexpipeError';
  /** The message without the stage and the place. */
  readonly reason: string;
  readonly file?: string;
  readonly line?: number;
  stage?: string;

  constructor(reason: string, { file, line }: Place = {}) {
    const place = file === undefined ? line && `line ${line}` : line ? `${file}:${line}` : file;
    super(place ? `${place}: ${reason}` : reason);
    this.reason = reason;
    this.file = file;
    this.line = line;
  }
}

/** What is left of a `LexpipeError` when it is sent to another thread. */
export type Fault = Pick<LexpipeError, 'reason' | 'file' | 'line' | 'stage'>;

/** Names the stage in which an error arose. The innermost stage is the first to see it, and keeps the blame. */
export function blame(stage: string, error: unknown): unknown {
  if (error instanceof LexpipeError && error.stage === undefined) {
    error.stage = stage;
    error.message = `${stage}: ${error.message}`;
  }
  return error;
}

/** The same fault in a file that its finder did not know of, or with no file where the message names that already. */
export function inFile(file: string | undefined, { reason, line, stage }: Fault): LexpipeError {
  const error = new LexpipeError(reason, { file, line });
  if (stage !== undefined) blame(stage, error);
  return error;
}

/** The start of some user's text, quoted on one line for a message. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

/** Turns an error of the operating system into one that names the file; any other comes back unchanged. */
export function fileError(error: unknown, file: string): unknown {
  if (!(error instanceof Error && 'syscall' in error)) return error;
  return new LexpipeError(/^[A-Z]+: ([^,]+)/.exec(error.message)?.[1] ?? error.message, { file });
}

/** Does something to a file, and names that file if the operating system refuses. */
export function onFile<Result>(file: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    throw fileError(error, file);
  }
}

export function countLineBreaks(text: string): number {
  let count = 0;
  for (let index = text.indexOf('\n'); index >= 0; index = text.indexOf('\n', index + 1)) count++;
  return count;
}
