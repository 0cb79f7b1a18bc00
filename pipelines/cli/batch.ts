import type { Command } from 'commander';
import { warn } from '../../modules/diagnostics/warning.ts';
import { runBatch } from '../batch/batch.ts';
import { redisTranslator } from '../batch/redis/sender.ts';
import { localTranslator } from '../batch/threads.ts';
import { workersFlag } from './number-flags.ts';
import { addPipelineFlags, PIPELINE_HELP, pipelineOptionsOf } from './pipeline-options.ts';

/** The output is complete but for the records that were set aside. Any other failure exits with 1. */
const EXIT_WITH_REJECTS = 2;

function records(count: number): string {
  return count === 1 ? '1 record' : `${count} records`;
}

export default function defineBatch(command: Command): void {
  addPipelineFlags(command)
    .argument('<PIPELINE>', PIPELINE_HELP)
    .argument('<IN>', 'a folder, a text file with a record a line, or JSON or JSON Lines; gzipped or not')
    .argument('<OUT>', 'a folder or a file, as IN is; gzipped if it ends in .gz')
    .option(
      '--field <path>',
      'the field of each JSON record to translate, such as text or post.title; may be repeated',
      (path: string, paths: string[] = []) => [...paths, path],
    )
    .addOption(workersFlag().conflicts('redis'))
    .option('--redis <url>', 'hand the work to "lexpipe worker" processes through this Redis server')
    .addHelpText('after', '\nA batch that was stopped goes on where it was when the same command is given again.')
    .action(async (pipeline: string, input: string, output: string, { field = [], workers, redis }) => {
      const batch = { pipeline, input, output, fields: field, options: pipelineOptionsOf(command) };
      const startTranslator = async () => (redis === undefined ? localTranslator(workers) : redisTranslator(redis));
      const { translated, rejected, rejectsFile } = await runBatch(batch, startTranslator);
      warn(`${records(translated)} done${rejected > 0 ? `, and ${rejected} set aside in ${rejectsFile}` : ''}`);
      if (rejected > 0) process.exitCode = EXIT_WITH_REJECTS;
    });
}
