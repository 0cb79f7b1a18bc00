/** The tools that make a compiled dictionary out of another and one more file. */
import type { Command } from 'commander';
import { applyAcx, readAcx } from '../../../modules/dictionary/acx.ts';
import { append } from '../../../modules/dictionary/append.ts';
import { composeDictionaries } from '../../../modules/dictionary/compose.ts';
import { refuseToOverwrite } from '../../../modules/files/overwrite.ts';
import { loadDictionary, saveDictionary } from './files.ts';

export function defineAppend(command: Command): void {
  command
    .description('put the sections of two compiled dictionaries in one (lt-append)')
    .arguments('<FIRST> [SECOND] [OUT]')
    .option('-k, --keep', 'of two sections with one name, keep the first')
    .action(async (first, second, out, { keep }) =>
      saveDictionary(append(await loadDictionary(first), await loadDictionary(second), keep), out),
    );
}

export function defineApplyAcx(command: Command): void {
  command
    .description('make an analyser accept some characters in place of others (lt-apply-acx)')
    .arguments('<IN> <ACX> [OUT]')
    .action(async (input, acx, out) => {
      refuseToOverwrite(out, [acx]);
      await saveDictionary(applyAcx(await loadDictionary(input), readAcx(acx)), out);
    });
}

export function defineCompose(command: Command): void {
  command
    .description('rewrite the output of one compiled dictionary by another (lt-compose)')
    .arguments('<FIRST> [SECOND] [OUT]')
    .option('-i, --inverted', 'rewrite its input instead')
    .option('-a, --anywhere', 'keep every path, and also rewrite from any point of one')
    .action(async (first, second, out, options) =>
      saveDictionary(composeDictionaries(await loadDictionary(first), await loadDictionary(second), options), out),
    );
}
