import { type Command, Option } from 'commander';
import { lazyAction } from '../../model-file/subcommand.ts';
import { METHODS } from '../model.ts';

export function addSubcommands(command: Command): void {
  const seeds = (): Option =>
    new Option('--seeds <LIST>', 'a seed list: a file, or one of rus, ces, eng, hin and jpn').default('rus');
  command
    .command('mine')
    .description('find the number names in plain text, and print each with its context')
    .argument('[TEXT...]', 'files, gzipped or not; standard input if there are none')
    .addOption(seeds())
    .action(lazyAction(() => import('./mine.ts')));
  command
    .command('train')
    .description('learn to choose names from mined examples')
    .argument('[EXAMPLES...]', 'what "numbers mine" printed; standard input if there are no files')
    .addOption(seeds())
    .addOption(
      new Option('--method <METHOD>', 'how to choose (default: agreement for Russian, otherwise trigram)').choices(
        METHODS,
      ),
    )
    .requiredOption('-o, --output <MODEL>', 'the file to write')
    .action(lazyAction(() => import('./train.ts')));
  command
    .command('eval')
    .description('turn mined names into digits, and score how models write them out again')
    .argument('[EXAMPLES...]', 'what "numbers mine" printed; standard input if there are no files')
    .option(
      '--model <MODEL>',
      'score this model, not the one that ships; repeat it to compare',
      (file, files: string[] = []) => [...files, file],
    )
    .option('--report <HTML>', 'also write a page with the tables, the frequencies and the mistakes')
    .action(lazyAction(() => import('./eval.ts')));
}
