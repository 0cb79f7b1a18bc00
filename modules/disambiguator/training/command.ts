import type { Command } from 'commander';

export function defineTraining(command: Command): void {
  command
    .description('train a model on tagged text')
    .argument('<TAGSET.tsx>', 'the coarse tags, and the rules about their order')
    .argument('<TAGGED>', 'a stream with the right reading of each word: ^saw/see<vblex><past>$')
    .argument('<MODEL.prob>', 'the file to write')
    .option('--untagged <file>', "the analyser's output for the same text")
    .option('--dictionary <file>', "the analyser's output for a list of all its words")
    .action(async (tagSet: string, tagged: string, model: string, { untagged, dictionary }) => {
      // Imported late, because the stage starts without it.
      const { trainOnFiles } = await import('./train.ts');
      trainOnFiles({ tagSet, tagged, untagged, dictionary }, model);
    });
}
