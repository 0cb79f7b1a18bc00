import type { Command } from 'commander';
import { excerpt, LexpipeError } from '../../modules/diagnostics/error.ts';
import { decodeChunks } from '../../modules/files/decoder.ts';
import { planPipeline } from '../modes/plan.ts';
import { Runner } from '../runner/runner.ts';
import type { Trace } from '../trace/model.ts';
import { painter, wantsColour } from '../trace/paint.ts';
import type { Path } from '../trace/path.ts';
import { followWord } from '../trace/search.ts';
import { cutPlan } from '../trace/section.ts';
import { TracePrinter } from '../trace/terminal.ts';
import { traceText } from '../trace/trace.ts';
import { openInput, writeOutput } from './io.ts';
import { addPipelineFlags, PIPELINE_HELP, pipelineOptionsOf } from './pipeline-options.ts';
import { addSectionFlags } from './section-flags.ts';

/** In characters. A trace holds every stage's output at once, at about a kilobyte for each character of input. */
const MAX_INPUT_LENGTH = 250_000;

async function readInput(file?: string): Promise<string> {
  let text = '';
  for await (const piece of decodeChunks(openInput(file), file)) {
    text += piece;
    if (text.length <= MAX_INPUT_LENGTH) continue;
    const advice = 'pick the lines with grep, or use "lexpipe coverage" for a corpus';
    throw new LexpipeError(`a trace takes at most ${MAX_INPUT_LENGTH} characters; ${advice}`, { file });
  }
  return text;
}

function* printTrace({ layers }: Trace, paths?: readonly Path[]): Generator<string> {
  const printer = new TracePrinter(layers, painter(wantsColour(process.stdout)));
  if (paths === undefined) return yield* printer.stages();
  for (const [index, path] of paths.entries()) {
    if (index > 0) yield '\n';
    yield* printer.word(path);
  }
}

export default function defineTrace(command: Command): void {
  addSectionFlags(addPipelineFlags(command))
    .argument('<PIPELINE>', PIPELINE_HELP)
    .argument('[IN]', 'default: standard input')
    .option('-w, --word <word>', 'follow only this word of the input or the result, or this lemma')
    .option('--json', 'print JSON, for programs')
    .action(async (pipeline: string, input: string | undefined, { since, until, word, json }) => {
      const plan = cutPlan(planPipeline(pipeline, pipelineOptionsOf(command)), { since, until });
      if (plan.archive) throw new LexpipeError(`a ${plan.archive} document cannot be traced; give its text instead`);
      const trace = await traceText(await Runner.load(plan), plan, await readInput(input));
      const paths = word === undefined ? undefined : followWord(trace.layers, word);
      const tokensOnPaths = paths?.map((path) => path.map(({ tokens }) => tokens));
      await writeOutput(json ? [`${JSON.stringify({ ...trace, paths: tokensOnPaths })}\n`] : printTrace(trace, paths));
      if (trace.error !== undefined) throw new LexpipeError(trace.error);
      if (paths?.length === 0) throw new LexpipeError(`the word ${excerpt(word)} is at no stage of this trace`);
    });
}
