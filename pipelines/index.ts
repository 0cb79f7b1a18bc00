/** The library. All that it exports is kept working in later releases, so it exports little. */

import type { Transform } from 'node:stream';
import { LexpipeError } from '../modules/diagnostics/error.ts';
import { inLexpipeTerms } from './command-names.ts';
import { type PipelineOptions, planPipeline } from './modes/plan.ts';
import { listModes } from './modes/search.ts';
import { stages } from './registry.ts';
import { Runner } from './runner/runner.ts';
import { createTransform } from './runner/transform.ts';

export {
  type Blank,
  type LexicalUnit,
  lexicalUnit,
  parseStream,
  printStream,
  type StreamItem,
} from '../modules/stream/items.ts';
export type { Morpheme, Reading } from '../modules/stream/reading.ts';
export { LexpipeError, type PipelineOptions };

/** Loaded data, ready for any number of texts, one after another or at once. No state passes between them. */
export interface Pipeline {
  run(text: string): Promise<string>;
  /** Bytes in and bytes out, as the formats `docx` and `odt` need. */
  runDocument(document: Uint8Array): Promise<Uint8Array>;
  /** A new stream: UTF-8 in, cut anywhere, and UTF-8 out. */
  createTransform(): Transform;
}

/** Loads a built-in pipeline or an installed mode by its name, or a `.mode` file by its path. */
export async function loadPipeline(pipeline: string, options: PipelineOptions = {}): Promise<Pipeline> {
  return pipelineOf(await Runner.load(planPipeline(pipeline, options)));
}

/** Loads one stage, by lexpipe's name or Apertium's, with the flags and files that its executable takes. */
export async function loadStage(name: string, args: readonly string[] = []): Promise<Pipeline> {
  const words = inLexpipeTerms([name, ...args]) ?? [name, ...args];
  if (!stages.some((stage) => stage.name === words[0])) {
    throw new LexpipeError(`there is no stage "${name}"; choose from ${stages.map((stage) => stage.name).join(', ')}`);
  }
  return pipelineOf(await Runner.load({ commands: [['lexpipe', ...words]], writesStream: true }));
}

/** The names that `loadPipeline` knows. */
export function listPipelines({ dataDirectory }: Pick<PipelineOptions, 'dataDirectory'> = {}): string[] {
  return [...listModes(dataDirectory).keys()];
}

function pipelineOf(runner: Runner): Pipeline {
  return {
    async run(text) {
      if (runner.archive) throw new LexpipeError(`a ${runner.archive} document is not text; use runDocument`);
      return runner.run(text);
    },
    runDocument: (document) => runner.runDocument(document),
    createTransform: () => createTransform(runner),
  };
}
