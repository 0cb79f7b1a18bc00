import type { Command } from 'commander';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { planPipeline } from '../modes/plan.ts';
import { listModes } from '../modes/search.ts';
import { writeOutput } from './io.ts';
import { addPipelineFlags, pipelineOptionsOf } from './pipeline-options.ts';
import { addSectionFlags, runSection } from './section-flags.ts';

export default function defineRun(command: Command): void {
  addSectionFlags(addPipelineFlags(command))
    .usage('[options] PIPELINE [IN [OUT]]')
    .argument('[PIPELINE]', 'a built-in pipeline, an installed mode or a .mode file')
    .argument('[IN]', 'default: standard input')
    .argument('[OUT]', 'default: standard output')
    .option('--profile', 'print the time that each stage took, on standard error')
    .option('-l, --list', 'list the pipelines')
    .action(async (pipeline?: string, input?: string, output?: string) => {
      const options = pipelineOptionsOf(command);
      if (command.opts().list) {
        return writeOutput(Array.from(listModes(options.dataDirectory).keys(), (name) => `  ${name}\n`));
      }
      if (pipeline === undefined) throw new LexpipeError('name a pipeline to run; "lexpipe run -l" lists them');
      return runSection(command, planPipeline(pipeline, options), input, output);
    });
}
