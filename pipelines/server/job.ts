/** What the server asks of a worker thread, and what comes back. */

import type { Section } from '../trace/section.ts';

/** One way to run a mode. Each field comes from the catalogue or a fixed list, or is checked against the plan. */
export interface Route extends Section {
  readonly file: string;
  /** Without one, the mode's own. */
  readonly format?: string;
  /** APy's way: the mode alone, between the two ends of these formats. They take the place of `format`. */
  readonly ends?: readonly [reads: string, writes: string];
  readonly markUnknown?: boolean;
}

/** `run` answers with text, `document` with bytes, `stages` with each command and its output, and `trace` with JSON. */
export interface Job<Kind extends keyof Results = keyof Results> {
  readonly kind: Kind;
  readonly route: Route;
  readonly input: Kind extends 'document' ? Uint8Array : string;
}

export interface StageOutput {
  readonly command: readonly string[];
  readonly text: string;
}

export interface Results {
  readonly run: string;
  readonly document: Uint8Array;
  readonly stages: readonly StageOutput[];
  readonly trace: string;
}

export type Outcome = { readonly result: Results[Job['kind']] } | { readonly status: number; readonly refusal: string };

/** With each outcome, the bytes that the thread now holds. */
export type Reply = Outcome & { readonly memory: number };
