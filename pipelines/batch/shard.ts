// What passes between a batch and whoever translates for it: a thread here, or a worker on another machine.

import type { PipelineOptions } from '../modes/plan.ts';

/** How to load the pipeline, and how to know that it is the same one. */
export interface Recipe {
  readonly pipeline: string;
  readonly options: PipelineOptions;
  readonly fingerprint: string;
}

/** One run of the pipeline, from a clean state. */
export interface Input {
  /** Text, or an office document in base64. */
  readonly content: string;
  /** In place of the recipe's, for a file whose name tells its format. */
  readonly format?: string;
}

export interface Shard {
  readonly recipe: Recipe;
  readonly inputs: readonly Input[];
}

/** An input's translation, in the input's form; or what is wrong with the input. */
export type Outcome = string | { readonly fault: string };

/** An outcome for each input; or why the pipeline cannot be loaded as the recipe has it. */
export type Reply = { readonly outcomes: Outcome[] } | { readonly refusal: string };

export interface Translator {
  /** How many shards must be under way to keep it busy. */
  readonly capacity: number;
  /** `id` is the same for the same shard when a batch is resumed. */
  translate(shard: Shard, id: string): Promise<Outcome[]>;
  close(): Promise<void>;
}
