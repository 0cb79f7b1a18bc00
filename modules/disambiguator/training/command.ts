import type { Command } from 'commander';

export function defineTraining(command: Command): void {
  command
    .description('train a model on tagged text')
    .argument('<TAGSET.tsx>')
    .argument('<TAGGED>', 'a stream with the right reading of each word: ^saw/see<vblex><past>$')
    .argument('<MODEL.prob>', 'the file to write')
    .option('--untagged <file>', "the analyser's output for the same text")
    .option('--dictionary <file>', "the analyser's output for a list of all its words")
    .action(
      async (tagSet: string, tagged: string, model: string, flags: { untagged?: string; dictionary?: string }) => {
        const [{ trainHmm }, { readText }, { writeFileAtomically }] = await Promise.all([
          import('./train.ts'),
          import('../../files/text.ts'),
          import('../../files/bytes.ts'),
        ]);
        const read = (file: string): { file: string; text: string } => ({ file, text: readText(file) });
        const [untagged, dictionary] = [flags.untagged, flags.dictionary].map((file) =>
          file ? read(file) : undefined,
        );
        writeFileAtomically(model, trainHmm(tagSet, { tagged: read(tagged), untagged, dictionary }));
      },
    );
}
