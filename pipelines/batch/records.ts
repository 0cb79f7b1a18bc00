// Cuts a corpus into records: a whole document, a line of text, or a JSON value.

import { fileError, inFile, LexpipeError } from '../../modules/diagnostics/error.ts';
import { decodeBytes, type LenientText } from '../../modules/files/decoder.ts';
import { readGunzipped } from '../../modules/files/gzip.ts';
import { formatNamed } from '../modes/formats.ts';
import type { PipelineOptions } from '../modes/plan.ts';
import type { Corpus } from './corpus.ts';
import { fillFields, findFields } from './json-fields.ts';
import { shapeInVersion1, shapeOfJson, startOf } from './json-shape.ts';
import { jsonValues } from './json-values.ts';
import { linesOf, streamText } from './reading.ts';
import type { Input } from './shard.ts';

/** Which file of the corpus, and which record of that file; both count from 0. */
export interface Position {
  readonly file: number;
  readonly record: number;
}

interface Content {
  readonly inputs: readonly Input[];
  /** What to write for it, given its inputs' translations and whether anything stands before it in its file. */
  print(outputs: readonly string[], isFirst: boolean): string | Buffer;
  /** For a JSON record, the field of each input. */
  readonly fields?: readonly string[];
  /** Why it is set aside without being tried. */
  readonly fault?: string;
  /** The line or the value as it was read, to be kept if it is set aside. */
  readonly original?: string;
  /** Written in its place if it is set aside. */
  readonly standIn?: string;
  /** Every file has a last record, even if that is only its end. Setting it aside sets the whole file aside. */
  readonly isLast?: boolean;
}

export type CorpusRecord = Content & Position;

export interface Start extends Position {
  /** The version of the rules that cut files into records. A position means the same only under the same rules. */
  readonly cuts: 1 | 2;
}

export interface Layout {
  readonly fields: readonly string[];
  readonly options: PipelineOptions;
}

const FORMAT_OF_EXTENSION = new Map(
  Object.entries({ html: 'html', htm: 'html', xhtml: 'html', docx: 'docx', odt: 'odt' }),
);
const JSON_EXTENSIONS = ['json', 'jsonl', 'ndjson'];

/** The records from `start` on. `count` is told how many of the corpus's bytes have been read. */
export async function* readRecords(
  { files, isFolder }: Corpus,
  layout: Layout,
  start: Start,
  count: (bytes: number) => void,
): AsyncGenerator<CorpusRecord> {
  for (const [file, { input, size, fault }] of files.entries()) {
    if (file < start.file) {
      count(size);
      continue;
    }
    let record = 0;
    let unread = size;
    const countPart = (bytes: number): void => {
      unread -= bytes;
      count(bytes);
    };
    try {
      if (fault) throw new LexpipeError(fault);
      for await (const content of contentsOf(input, isFolder, layout, start.cuts, countPart)) {
        if (file > start.file || record >= start.record) yield Object.assign(content, { file, record });
        record++;
      }
    } catch (caught) {
      const error = fileError(caught, input);
      if (!isFolder || !(error instanceof LexpipeError)) throw error;
      yield { inputs: [], print: () => '', fault: inFile(undefined, error).message, isLast: true, file, record };
    }
    count(unread);
  }
}

async function* contentsOf(
  file: string,
  isInFolder: boolean,
  { fields, options }: Layout,
  cuts: Start['cuts'],
  count: (bytes: number) => void,
): AsyncGenerator<Content> {
  const extension = /\.(\w+)$/.exec(file.toLowerCase().replace(/\.gz$/, ''))?.[1] ?? '';
  const isNamed = Boolean(options.format ?? options.from ?? options.to);
  const format = isNamed ? undefined : FORMAT_OF_EXTENSION.get(extension);
  const isDocument = [...FORMAT_OF_EXTENSION.values(), 'html-noent'].includes(format ?? options.format ?? '');
  // In these, a sentence takes several lines.
  const spansLines = ['tsv', 'conllu', 'json'].includes(options.from ?? '');
  if (fields.length > 0) yield* jsonContents(file, extension, fields, cuts, count);
  else if (JSON_EXTENSIONS.includes(extension) && !isNamed) {
    throw new LexpipeError('say with --field which part of each JSON record to translate', { file });
  } else if (isInFolder || isDocument || spansLines) yield documentContent(file, format, options);
  else yield* lineContents(file, cuts, count);
}

function documentContent(file: string, format: string | undefined, options: PipelineOptions): Content {
  const bytes = readGunzipped(file);
  if (formatNamed(format ?? options.format ?? 'txt').archive) {
    const inputs = [{ content: bytes.toString('base64'), format }];
    return { inputs, print: ([output]) => Buffer.from(output, 'base64'), isLast: true };
  }
  return { inputs: [{ content: decodeBytes(bytes, file), format }], print: ([output]) => output, isLast: true };
}

async function* lineContents(
  file: string,
  cuts: Start['cuts'],
  count: (bytes: number) => void,
): AsyncGenerator<Content> {
  const print = ([output = '']: readonly string[]): string => (output.endsWith('\n') ? output : `${output}\n`);
  const text = streamText(file, count);
  for await (const line of linesOf(text.pieces, file, cuts === 1)) {
    // An empty line keeps the output in step with the input, as a parallel corpus needs.
    yield attempt(text, line, () => ({ inputs: line === '' ? [] : [{ content: line }], print }), '\n');
  }
  yield { inputs: [], print: () => '', isLast: true };
}

async function* jsonContents(
  file: string,
  extension: string,
  paths: readonly string[],
  cuts: Start['cuts'],
  count: (bytes: number) => void,
): AsyncGenerator<Content> {
  const shape = (cuts === 1 ? shapeInVersion1 : shapeOfJson)(await startOf(streamText(file).pieces), extension);
  const text = streamText(file, count);
  const frame = (json: string, isFirst: boolean): string =>
    shape === 'array' ? `${isFirst ? '[' : ','}\n${json}` : `${json}\n`;
  const values =
    shape === 'lines' ? linesOf(text.pieces, file, cuts === 1) : jsonValues(text.pieces, shape === 'array', file);
  for await (const json of values) {
    yield attempt(text, json, () => {
      if (json.trim() === '') return { inputs: [], print: () => '' };
      const fields = findFields(json, paths);
      const inputs = fields.texts.map((content) => ({ content }));
      return { inputs, fields: fields.paths, print: (outputs, isFirst) => frame(fillFields(fields, outputs), isFirst) };
    });
  }
  yield { inputs: [], print: (_, isFirst) => (shape !== 'array' ? '' : isFirst ? '[]\n' : '\n]\n'), isLast: true };
}

function attempt(text: LenientText, original: string, read: () => Content, standIn = ''): Content {
  try {
    text.check(original);
    return Object.assign(read(), { original, standIn });
  } catch (error) {
    if (!(error instanceof LexpipeError)) throw error;
    return { inputs: [], print: () => '', fault: error.message, original, standIn };
  }
}
