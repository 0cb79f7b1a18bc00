/**
 * Converts between corpus formats, a sentence at a time.
 *
 *     dogs_NNS bark_VBP  →  ^dogs/dogs<NNS>$ ^bark/bark<VBP>$
 */

import { Option } from 'commander';
import { detectFormat, SAMPLE_LENGTH } from '../corpus/detect.ts';
import { FORMATS, type Format } from '../corpus/formats/index.ts';
import type { TagColumn } from '../corpus/sentence.ts';
import { conversionStage, readerStage, writerStage } from '../corpus/stages.ts';
import { LexpipeError } from '../diagnostics/error.ts';
import { ANY_LANGUAGE, loadLanguage } from '../language/settings.ts';
import { startStep } from '../stream/chain.ts';
import { fuse } from '../stream/fuse.ts';
import type { Inlet } from '../stream/parser.ts';
import type { Stage, StageDefinition, TextStage } from '../stream/stage.ts';
import { tokeniserStage } from '../tokenising/tokeniser.ts';

/** A letter before any superblank. */
const PLAIN_WORDS = /^[^[]*\p{L}/u;

interface Options {
  readonly from?: Format;
  readonly to: Format;
  readonly tags?: TagColumn;
  readonly language: string;
  readonly tokenise: boolean;
}

function converter(from: Format, { to, tags, language, tokenise }: Options): Stage {
  if (from === 'stream') return writerStage(to, { tags });
  if (from !== 'text') return conversionStage(from, to, { tags });
  const tokeniser = tokenise ? [tokeniserStage(loadLanguage(language))] : [];
  return fuse('convert', [readerStage(from), ...tokeniser, writerStage(to, { tags })]);
}

/** What shows no format is a stream. Words with no unit among them would all be lost in a format of sentences. */
function formatOf(sample: string, to: Format): Format {
  const format = detectFormat(sample);
  if (format) return format;
  if (to === 'stream' || to === 'text' || sample.includes('^') || !PLAIN_WORDS.test(sample)) return 'stream';
  throw new LexpipeError('the input is no stream and no tagged corpus; for plain text, give --from text');
}

/** Holds back the start of the input until it shows its format. */
function detectingConverter(options: Options): TextStage {
  return {
    reads: 'raw',
    start: (output) => {
      let sample = '';
      let inlet: Inlet | undefined;
      const decide = (): Inlet => {
        const chosen = startStep({ name: 'convert', stage: converter(formatOf(sample, options.to), options) }, output);
        chosen.text(sample);
        return chosen;
      };
      return {
        text: (text) => {
          if (inlet) return inlet.text(text);
          sample += text;
          if (sample.length >= SAMPLE_LENGTH) inlet = decide();
        },
        end: () => (inlet ?? decide()).end(),
      };
    },
  };
}

export default {
  files: () => [],
  configure: (command) => {
    command
      .addOption(
        new Option(
          '--from <format>',
          'the format to read (default: a stream or a tagged corpus, told by its content)',
        ).choices(FORMATS),
      )
      .addOption(new Option('--to <format>', 'the format to write').choices(FORMATS).default('stream'))
      .addOption(new Option('--tags <column>', "which of CoNLL-U's columns holds the tags").choices(['xpos', 'upos']))
      .option('-l, --language <language>', 'for tokenising text: a built-in language or a settings file', ANY_LANGUAGE)
      .option('--no-tokenise', 'only escape text, for a pipeline that finds its own words');
  },
  load: (_, options) => (options.from ? converter(options.from, options) : detectingConverter(options)),
} satisfies StageDefinition<Options>;
