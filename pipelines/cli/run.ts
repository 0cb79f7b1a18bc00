import type { Command } from 'commander';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { planPipeline } from '../modes/plan.ts';
import { listModes } from '../modes/search.ts';
import { Runner } from '../runner/runner.ts';
import { runFiles, writeOutput } from './io.ts';
import { addPipelineFlags, pipelineOptionsOf } from './pipeline-options.ts';

export default function defineRun(command: Command): void {
  addPipelineFlags(command)
    .usage('[options] PIPELINE [IN [OUT]]')
    .argument('[PIPELINE]', 'a built-in pipeline, an installed mode or a .mode file')
    .argument('[IN]', 'default: standard input')
    .argument('[OUT]', 'default: standard output')
    .option('-l, --list', 'list the pipelines')
    .action(async (pipeline?: string, input?: string, output?: string) => {
      const options = pipelineOptionsOf(command);
      if (command.opts().list) {
        return writeOutput(Array.from(listModes(options.dataDirectory).keys(), (name) => `  ${name}\n`));
      }
      if (pipeline === undefined) throw new LexpipeError('name a pipeline to run; "lexpipe run -l" lists them');
      return runFiles(await Runner.load(planPipeline(pipeline, options)), input, output);
    });
}
