import { type Command, Option } from 'commander';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { type Trimming, trimReport, type UnitCounts } from '../../../modules/dictionary/trim/report.ts';
import { trim } from '../../../modules/dictionary/trim/trim.ts';
import { writeFileAtomically } from '../../../modules/files/bytes.ts';
import { refuseToOverwrite } from '../../../modules/files/overwrite.ts';
import { encodeDictionary } from '../../../modules/fst/build/writer.ts';
import { StreamParser } from '../../../modules/stream/parser.ts';
import { Runner } from '../../runner/runner.ts';
import { openInput } from '../io.ts';
import { isStream, loadDictionary, saveDictionary, withProgress, writeLines } from './files.ts';
import { collect } from './flags.ts';

interface Flags {
  readonly matchSection?: string[];
  readonly report?: boolean;
  readonly corpus?: string;
}

export function defineTrim(command: Command): void {
  const matchSection = new Option(
    '-s, --match-section <id@type>',
    'trim this section by its namesake alone (repeatable)',
  );
  command
    .description('drop from an analyser what a bilingual dictionary cannot translate (lt-trim)')
    .arguments('<ANALYSER> [BIDIX] [OUT]')
    .addOption(matchSection.argParser(collect).conflicts(['report', 'corpus']))
    .option('--report', 'list the lemmas that are dropped, and why')
    .option('--corpus <file>', 'order the report by frequency in this plain text, and measure its coverage')
    .action(runTrim);
}

async function runTrim(
  analyserFile: string,
  bidixFile: string | undefined,
  out: string | undefined,
  { matchSection, report, corpus }: Flags,
): Promise<void> {
  if (!report && corpus === undefined) {
    const { trimmed } = await trimFiles(analyserFile, bidixFile, matchSection);
    return saveDictionary(trimmed, out);
  }
  if (isStream(analyserFile) || isStream(out) || (corpus !== undefined && isStream(corpus))) {
    throw new LexpipeError('for a report, ANALYSER, OUT and the corpus must be files');
  }
  refuseToOverwrite(out, [corpus]);
  // In this order, a corpus that cannot be read leaves OUT as it was, and OUT may be the analyser itself.
  const trimming = await trimFiles(analyserFile, bidixFile);
  const before = corpus === undefined ? undefined : await countUnits(corpus, analyserFile);
  writeFileAtomically(out, encodeDictionary(trimming.trimmed));
  const counts = corpus !== undefined && before ? { before, after: await countUnits(corpus, out) } : undefined;
  return writeLines(trimReport(trimming, counts));
}

async function trimFiles(analyserFile: string, bidixFile?: string, matchSections?: string[]): Promise<Trimming> {
  const analyser = await loadDictionary(analyserFile);
  const bilingual = await loadDictionary(bidixFile);
  const trimmed = await withProgress(`trimming ${analyserFile}`, (onProgress) =>
    trim(analyser, bilingual, { matchSections, onProgress }),
  );
  return { analyser, bilingual, trimmed };
}

/** Analyses a corpus, with compounds and with lemmas in the dictionary's case. */
async function countUnits(corpus: string, analyserFile: string): Promise<UnitCounts> {
  const commands = [
    ['lexpipe-deformatter', '-n'],
    ['lexpipe-analyser', '-w', '-e', '--', analyserFile],
  ];
  const runner = await Runner.load({ commands, writesStream: true });
  const counts = new Map<string, number>();
  const parser = new StreamParser(
    'analyser',
    { unit: (_, { text }) => counts.set(text, (counts.get(text) ?? 0) + 1), end() {} },
    'units',
  );
  for await (const piece of runner.stream(openInput(corpus), corpus)) parser.text(piece);
  parser.end();
  return counts;
}
