/**
 * Tags bare units with a trained model, and chooses among the readings of analysed ones.
 *
 *     ^the$ ^saw/saw<NN>/see<VBD>$  →  ^the/the<DT>$ ^saw/saw<NN>$
 */

import { Option } from 'commander';
import { FORMATS, type Format } from '../corpus/formats/index.ts';
import { readerStage, writerStage } from '../corpus/stages.ts';
import { fuse } from '../stream/fuse.ts';
import type { StageDefinition } from '../stream/stage.ts';
import { tokeniserStage } from '../tokenising/tokeniser.ts';
import { loadModel } from './models.ts';
import { taggerStage } from './stage.ts';
import { addSubcommands } from './subcommands.ts';

interface Options {
  readonly from: Format;
  readonly to: Format;
  readonly retag?: boolean;
  readonly tagger?: boolean;
  readonly showSuperficial?: boolean;
  readonly mark?: boolean;
}

export default {
  files: () => ['MODEL'],
  configure: (command) => {
    command
      .addOption(
        new Option('--from <format>', "the format to read; text is tokenised by the model's language")
          .choices(FORMATS)
          .default('stream'),
      )
      .addOption(new Option('--to <format>', 'the format to write').choices(FORMATS).default('stream'))
      .option('--retag', 'ignore the readings that units have (always so unless the input is a stream)')
      .option('-g, --tagger', 'write readings without surface forms, as apertium-tagger -g does')
      .option('-p, --show-superficial', 'with -g, keep the surface forms')
      .option('-m, --mark', 'with -g, put = before a word that had several readings');
    command.addHelpText('after', '\nMODEL is a file, or eng, ces or sin for one that ships.');
    addSubcommands(command);
  },
  load: ([file], { from, to, retag, tagger, showSuperficial, mark }) => {
    const model = loadModel(file);
    return fuse('tagger', [
      ...(from === 'stream' ? [] : [readerStage(from)]),
      ...(from === 'text' ? [tokeniserStage(model.language)] : []),
      taggerStage(model, {
        surface: !tagger || Boolean(showSuperficial),
        mark: tagger && mark,
        retag: retag || from !== 'stream',
      }),
      ...(to === 'stream' ? [] : [writerStage(to)]),
    ]);
  },
} satisfies StageDefinition<Options>;
