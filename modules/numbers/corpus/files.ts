import { createReadStream } from 'node:fs';
import { fileError, LexpipeError } from '../../diagnostics/error.ts';
import { decodeChunks } from '../../files/decoder.ts';
import { readText } from '../../files/text.ts';
import { shippedOrOwn } from '../../language/shipped.ts';
import { CoveringGrammar } from '../grammar/covering-grammar.ts';
import { SeedList } from '../grammar/seed-list.ts';
import { type Example, parseExample } from './example.ts';
import { mineLine } from './mining.ts';

const SEED_LISTS = { folder: 'numbers', extension: '.seeds', kind: 'seed list' };
/** A longer line is cut at a space, so that a text with no line breaks need not fit in memory. */
const LONGEST_LINE = 1 << 18;
const LINE_BREAK = /\r\n|\r(?!$)|\n/;
/** A line that the next continues with a small letter was only wrapped. */
const PARAGRAPH_BREAK = /[\r\n](?=[ \t\r\n]{0,80}[^\s\p{Ll}])/u;

/** A seed list by its path, or one that ships by its language's code. */
export function readSeeds(name: string): SeedList {
  const file = shippedOrOwn(SEED_LISTS, name);
  return new SeedList(readText(file), file);
}

/** The number names in some files of plain text, as they are read. No files means standard input. */
export async function* mineFiles(files: readonly string[], seeds: SeedList): AsyncGenerator<Example> {
  const grammar = new CoveringGrammar(seeds);
  for (const file of files.length > 0 ? files : ['-']) {
    for await (const lines of linesOf(file, PARAGRAPH_BREAK))
      yield* lines.flatMap((line) => mineLine(line.replace(/\s{2,}|[\t\r\n]/g, ' '), grammar));
  }
}

export async function readExamples(files: readonly string[], seeds: SeedList): Promise<Example[]> {
  const grammar = new CoveringGrammar(seeds);
  const examples: Example[] = [];
  for (const file of files.length > 0 ? files : ['-']) {
    let line = 0;
    for await (const lines of linesOf(file, LINE_BREAK)) {
      for (const text of lines) {
        const place = { file: file === '-' ? undefined : file, line: ++line };
        if (text.trim() !== '') examples.push(parseExample(text, grammar, place));
      }
    }
  }
  if (examples.length === 0) throw new LexpipeError('there are no examples: "numbers mine" finds them in plain text');
  return examples;
}

async function* linesOf(file: string, separator: RegExp): AsyncGenerator<string[]> {
  let rest = '';
  try {
    const pieces = file === '-' ? decodeChunks(process.stdin) : decodeChunks(createReadStream(file), file);
    for await (const text of pieces) {
      const lines = (rest + text).split(separator);
      rest = lines.pop() ?? '';
      if (rest.length > LONGEST_LINE) {
        const cut = rest.lastIndexOf('. ') + 1 || rest.lastIndexOf(' ') + 1 || rest.length;
        lines.push(rest.slice(0, cut));
        rest = rest.slice(cut);
      }
      yield lines;
    }
  } catch (error) {
    throw fileError(error, file);
  }
  yield [rest.replace(/\r$/, '')];
}
