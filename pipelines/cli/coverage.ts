import type { Command } from 'commander';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { decodeChunks } from '../../modules/files/decoder.ts';
import { planPipeline } from '../modes/plan.ts';
import { tuneEngine } from '../runner/engine.ts';
import { Runner } from '../runner/runner.ts';
import { type Coverage, measureCoverage } from '../trace/coverage.ts';
import { type Paint, padding, painter, wantsColour, widthOf } from '../trace/paint.ts';
import { cutPlan } from '../trace/section.ts';
import { openInput, writeOutput } from './io.ts';
import { numberFlag } from './number-flags.ts';
import { addDataFlag, PIPELINE_HELP } from './pipeline-options.ts';

const MEANINGS = [
  ['*', 'not analysed'],
  ['@', 'not translated'],
  ['#', 'not generated'],
] as const;
const MAX_FORM_WIDTH = 40;

function* printCoverage({ units, marks }: Coverage, paint: Paint): Generator<string> {
  yield `${units} units\n`;
  for (const [mark, meaning] of MEANINGS) {
    const { count, mostFrequent } = marks[mark];
    yield `\n${paint('bold', `${mark} ${meaning}`)}: ${count} (${((100 * count) / units).toFixed(2)}%)\n`;
    const widest = (texts: string[]): number => texts.reduce((width, text) => Math.max(width, widthOf(text)), 0);
    const formWidth = Math.min(widest(mostFrequent.map(({ form }) => form)), MAX_FORM_WIDTH);
    const faults = mostFrequent.map(({ stage, place }) => `${stage} ${place}`.trim());
    const faultWidth = widest(faults);
    for (const [index, { count, form, example }] of mostFrequent.entries()) {
      const fault = paint('dim', faults[index]) + padding(faults[index], faultWidth);
      yield `${String(count).padStart(7)}  ${paint('red', form)}${padding(form, formWidth)}  ${fault}  ${paint(undefined, example)}\n`;
    }
  }
}

export default function defineCoverage(command: Command): void {
  addDataFlag(command)
    .argument('<PIPELINE>', PIPELINE_HELP)
    .argument('[CORPUS]', 'plain text (default: standard input)')
    .addOption(numberFlag('--top <count>', 'how many forms to list for each mark', 10, 0))
    .option('--json', 'print JSON, for programs')
    .action(async (pipeline: string, file: string | undefined, { dataDirectory, top, json }) => {
      const corpus = tuneEngine(decodeChunks(openInput(file), file));
      // The periods that the deformatter supplies would be counted as units of the corpus.
      const plan = cutPlan(planPipeline(pipeline, { dataDirectory, addPeriods: false }), {});
      const coverage = await measureCoverage(await Runner.load(plan), plan, corpus, top);
      if (coverage.units === 0) throw new LexpipeError(`${pipeline} finds no lexical units in the corpus`, { file });
      await writeOutput(
        json ? [`${JSON.stringify(coverage)}\n`] : printCoverage(coverage, painter(wantsColour(process.stdout))),
      );
    });
}
