/** The corpus formats as the two ends of a pipeline. */

import { escapeText } from '../stream/escape.ts';
import type { Stage, TextStage, UnitStage } from '../stream/stage.ts';
import { UnitCache } from '../stream/unit.ts';
import { type Format, sentenceFormats, textWriter } from './formats/index.ts';
import { tokenOfUnit, UnitGatherer } from './formats/stream.ts';
import type { FormatOptions, SentenceWriter } from './sentence.ts';
import { textOfBlank } from './sentence-breaks.ts';

const forms = new UnitCache(({ text }) => tokenOfUnit(text).form);

function mapText(map: (text: string) => string): TextStage {
  return { reads: 'raw', start: (output) => ({ text: (text) => output.text(map(text)), end() {} }) };
}

function writerOf(format: Format, options: FormatOptions): SentenceWriter {
  return format === 'text' ? textWriter : sentenceFormats[format].writer(options);
}

/** From one format straight to another, which keeps what both can hold and a stream cannot, such as CoNLL-U's features. */
export function conversionStage(from: Exclude<Format, 'text'>, to: Format, options: FormatOptions = {}): TextStage {
  return {
    reads: 'raw',
    start: (output) => {
      const writer = writerOf(to, options);
      const reader = sentenceFormats[from].reader((sentence) => output.text(writer.write(sentence)), options);
      return {
        text: (text) => reader.text(text),
        end: () => {
          reader.end();
          output.text(writer.end?.() ?? '');
        },
      };
    },
  };
}

/** Reads a stream, and writes what a writer makes of each of its sentences. */
export function sentenceStage(startWriter: () => SentenceWriter): UnitStage {
  return {
    reads: 'units',
    start: (output) => {
      const writer = startWriter();
      const gatherer = new UnitGatherer((sentence) => output.text(writer.write(sentence)));
      return {
        unit: (blank, unit) => gatherer.unit(blank, unit),
        end: (blank) => {
          gatherer.end(blank);
          output.text(writer.end?.() ?? '');
        },
      };
    },
  };
}

/** A format in, a stream out. Plain text is only escaped: the pipeline's own tokeniser or analyser finds its words. */
export function readerStage(format: Format, options: FormatOptions = {}): Stage {
  if (format === 'stream') return mapText((text) => text);
  return format === 'text' ? mapText(escapeText) : conversionStage(format, 'stream', options);
}

/** A stream in, a format out. */
export function writerStage(format: Format, options: FormatOptions = {}): Stage {
  if (format === 'stream') return mapText((text) => text);
  if (format !== 'text') return sentenceStage(() => writerOf(format, options));
  return {
    reads: 'units',
    start: (output) => ({
      unit: (blank, unit) => output.text(textOfBlank(blank) + forms.get(unit)),
      end: (blank) => output.text(textOfBlank(blank)),
    }),
  };
}
