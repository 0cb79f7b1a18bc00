/** The tools that compile sources. */
import { Argument, type Command, Option } from 'commander';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { readAcx } from '../../../modules/dictionary/acx.ts';
import { type CompileOptions, compileSource } from '../../../modules/dictionary/compile.ts';
import type { Direction } from '../../../modules/dictionary/dix/variants.ts';
import { restrict } from '../../../modules/dictionary/restrict.ts';
import { compileTransferRules } from '../../../modules/dictionary/transfer-rules/compiler.ts';
import { refuseToOverwrite } from '../../../modules/files/overwrite.ts';
import { parseXml } from '../../../modules/files/xml.ts';
import { loadDictionary, loadSource, saveBytes, saveDictionary, withProgress } from './files.ts';
import { addVariantFlags, KEEP_BOUNDARIES } from './flags.ts';

export function defineCompile(command: Command): void {
  addVariantFlags(command)
    .description('compile a .dix file or AT&T text (lt-comp)')
    .addArgument(
      new Argument('<DIRECTION>', 'lr reads the left side, rl the right; u keeps both').choices(['lr', 'rl', 'u']),
    )
    .argument('<SOURCE>', 'a .dix file or AT&T text')
    .argument('<OUT>', 'the compiled dictionary to write')
    .argument('[ACX]', 'with lr, a file of characters to accept in place of others')
    .option(...KEEP_BOUNDARIES)
    .option('-d, --debug', 'begin the output of each entry with its line number')
    .option('-H, --hfst', 'in AT&T text, ε is a letter')
    .option('-S, --no-split', 'in AT&T text, do not give punctuation its own section')
    .addOption(new Option('-j, --jobs', 'accepted as lttoolbox has it').hideHelp())
    .addOption(new Option('-V, --verbose', 'accepted as lttoolbox has it').hideHelp())
    .action(runCompile);
}

async function runCompile(
  direction: Direction,
  file: string,
  out: string,
  acx: string | undefined,
  options: CompileOptions,
): Promise<void> {
  if (direction === 'lr' && options.varLeft) throw new LexpipeError('-l chooses what rl writes; with lr, use -r');
  if (direction === 'rl' && options.varRight) throw new LexpipeError('-r chooses what lr writes; with rl, use -l');
  refuseToOverwrite(out, [file, acx]);
  const equivalences = acx && direction === 'lr' ? readAcx(acx) : undefined;
  const source = await loadSource(file);
  const dictionary = await withProgress(`compiling ${source.file}`, (onProgress) =>
    compileSource(source, direction, { ...options, equivalences, onProgress }),
  );
  await saveDictionary(dictionary, out);
}

export function defineRestrict(command: Command): void {
  addVariantFlags(command, { repeatable: true })
    .description('take one direction and some variants out of what "compile u" made (lt-restrict)')
    .addArgument(new Argument('<DIRECTION>').choices(['lr', 'rl']))
    .argument('[IN]')
    .argument('[OUT]')
    .addOption(new Option('-m, --minimise', 'accepted as lttoolbox has it').hideHelp())
    .action(async (direction, input, out, variants) =>
      saveDictionary(restrict(await loadDictionary(input), direction, variants), out),
    );
}

export function defineRules(command: Command): void {
  command
    .description('compile the patterns of transfer rules (apertium-preprocess-transfer)')
    .argument('<RULES>', 'a .t1x, .t2x or .t3x file')
    .argument('<OUT>', 'the .bin file to write')
    .action(async (rules: string, out: string) => {
      refuseToOverwrite(out, [rules]);
      const { file, text } = await loadSource(rules);
      await saveBytes(compileTransferRules(parseXml(text, file), file), out);
    });
}
