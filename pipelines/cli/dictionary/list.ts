/** The tools that show what a dictionary holds. */
import type { Command } from 'commander';
import { printAlphabet, printAtt } from '../../../modules/dictionary/att/printer.ts';
import { expandDix } from '../../../modules/dictionary/dix/expander.ts';
import { listParadigm, type ParadigmOptions } from '../../../modules/dictionary/paradigm.ts';
import { decodeChunks } from '../../../modules/files/decoder.ts';
import { refuseToOverwrite } from '../../../modules/files/overwrite.ts';
import type { Dictionary } from '../../../modules/fst/dictionary.ts';
import { openInput, writeOutput } from '../io.ts';
import { inPieces, loadDictionary, loadSource, writeLines } from './files.ts';
import { addVariantFlags, collect, KEEP_BOUNDARIES } from './flags.ts';

export function defineExpand(command: Command): void {
  addVariantFlags(command)
    .description('list the paths of a .dix file (lt-expand)')
    .arguments('<SOURCE> [OUT]')
    .option(...KEEP_BOUNDARIES)
    .action(async (file, out, { keepBoundaries, ...variants }) => {
      refuseToOverwrite(out, [file]);
      await writeLines(expandDix({ ...(await loadSource(file)), keepBoundaries }, variants), out);
    });
}

export function definePrint(command: Command): void {
  command
    .description('write a compiled dictionary as AT&T text (lt-print)')
    .arguments('[IN] [OUT]')
    .option('-a, --alpha', 'list its letters and tags instead')
    .option('-H, --hfst', 'spell epsilon, space and tab as HFST does')
    .action(async (input, out, { alpha, hfst }) => {
      refuseToOverwrite(out, [input]);
      const dictionary = await loadDictionary(input);
      await writeLines(alpha ? printAlphabet(dictionary) : printAtt(dictionary, hfst), out);
    });
}

export function defineParadigm(command: Command): void {
  command
    .description('list the forms that match each line of input, such as sing<vblex><*> (lt-paradigm)')
    .arguments('<GENERATOR> [IN] [OUT]')
    .option('-a, --analyser', 'the dictionary is an analyser')
    .option('-e, --exclude <tag>', 'a tag, in its angle brackets, that <*> does not match (repeatable)', collect)
    .option('-s, --sort', 'sort the forms of each pattern')
    .option('-z, --null-flush', 'accepted as lttoolbox has it: a NUL always flushes')
    .action(async (file, input, out, options) => {
      refuseToOverwrite(out, [file, input]);
      const patterns = decodeChunks(openInput(input), input);
      await writeOutput(answerPatterns(await loadDictionary(file), patterns, options), out);
    });
}

/** The newline or NUL that ends a pattern also ends its answer. */
async function* answerPatterns(
  dictionary: Dictionary,
  input: AsyncIterable<string>,
  options: ParadigmOptions,
): AsyncGenerator<string> {
  let pattern = '';
  for await (const text of input) {
    for (const piece of text.split(/([\n\0])/)) {
      if (piece === '\n' || piece === '\0') {
        yield* inPieces(listParadigm(dictionary, pattern.replace(/\r$/, ''), options));
        yield piece;
        pattern = '';
      } else pattern += piece;
    }
  }
  yield* inPieces(listParadigm(dictionary, pattern, options));
}
