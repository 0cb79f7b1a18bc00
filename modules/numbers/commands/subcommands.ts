import { type Command, Option } from 'commander';
import { METHODS } from '../model.ts';

/** Their code is loaded only when one is called, as the stage itself must start fast. */
export function addSubcommands(command: Command): void {
  const seeds = (): Option =>
    new Option('--seeds <LIST>', 'a seed list: a file, or one of rus, ces, eng, hin and jpn').default('rus');
  command
    .command('mine')
    .description('find the number names in plain text, and print each with its context')
    .argument('[TEXT...]', 'files, gzipped or not; standard input if there are none')
    .addOption(seeds())
    .action(async (files, options) => (await import('./mine.ts')).mine(files, options));
  command
    .command('train')
    .description('learn to choose names from mined examples')
    .argument('[EXAMPLES...]', 'what "numbers mine" printed; standard input if there are no files')
    .addOption(seeds())
    .addOption(
      new Option('--method <METHOD>', 'agreement for Russian, and otherwise trigram, unless given').choices(METHODS),
    )
    .requiredOption('-o, --output <MODEL>', 'the file to write')
    .action(async (files, options) => (await import('./train.ts')).train(files, options));
  command
    .command('eval')
    .description('turn mined names into digits, and score how models write them out again')
    .argument('[EXAMPLES...]', 'what "numbers mine" printed; standard input if there are no files')
    .option('--model <MODEL>', 'instead of the one that ships; repeat it to compare', (file, files: string[] = []) => [
      ...files,
      file,
    ])
    .option('--report <HTML>', 'also write a page with the tables, the frequencies and the mistakes')
    .action(async (files, options) => (await import('./evaluate.ts')).evaluate(files, options));
}
