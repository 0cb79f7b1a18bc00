export interface Candidate {
  readonly words: string;
  /** Higher is better. Its scale is the method's own. */
  readonly score: number;
}

/** A span of the text, and what to write in its place. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly words: string;
  /** For the reading of a lexical unit. */
  readonly tags: readonly string[];
  /** What the span was taken for, such as "year". */
  readonly construct: string;
  /** What a model weighed, best first; absent where a rule left no choice. */
  readonly candidates?: readonly Candidate[];
}

/** How many candidates an edit keeps. */
export const CANDIDATE_COUNT = 5;

/** Finds what to rewrite in a text. It looks no further than `REACH` from any word, so text can be fed in windows. */
export interface Rewriter {
  /** The edits, in order, for what begins from `start` up to `end`. The last of them may run past `end`. */
  scan(text: string, start: number, end: number): Edit[];
}

export const REACH = 1024;

export function rewrite(rewriter: Rewriter, text: string): string {
  return applyEdits(text, rewriter.scan(text, 0, text.length), 0, text.length);
}

/** A span of a text with some edits, all inside it, made. */
export function applyEdits(text: string, edits: readonly Edit[], start: number, end: number): string {
  let result = '';
  let copied = start;
  for (const edit of edits) {
    result += text.slice(copied, edit.start) + edit.words;
    copied = edit.end;
  }
  return result + text.slice(copied, end);
}
