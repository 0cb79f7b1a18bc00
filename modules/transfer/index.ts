/**
 * The first level of structural transfer: rules match words, and write them reordered, retagged or in chunks.
 *
 *     ^red<adj>/rojo<adj>$ ^car<n>/coche<n><m>$  →  ^SN<m>{^coche<n><m>$ ^rojo<adj><m>$}$
 */

import { Lookup } from '../fst/lookup.ts';
import type { StageDefinition } from '../stream/stage.ts';
import { UnitCache } from '../stream/unit.ts';
import { loadProgram } from '../transfer-rules/program.ts';
import { entryOf, type Sides, sidesFromDictionary, sidesFromStream, sidesOfOneLanguage } from './entry.ts';
import { TransferReader } from './reader.ts';
import { TransferWord } from './word.ts';

interface Options {
  readonly fromBilingual?: boolean;
  readonly bilingual?: boolean;
  readonly caseSensitive?: boolean;
}

function usesDictionary({ fromBilingual, bilingual }: Options): boolean {
  return !fromBilingual && bilingual !== false;
}

export default {
  files: (options) => ['RULES.t1x', 'RULES.bin', ...(usesDictionary(options) ? ['BILINGUAL.bin'] : [])],
  configure: (command) => {
    command
      .option('-b, --from-bilingual', 'the units have their translations already, so give no dictionary')
      .option('-n, --no-bilingual', 'both sides of a word are the same, so give no dictionary')
      .option('-c, --case-sensitive', 'match capitals only with capitals in the dictionary');
  },
  load: async (files, options) => {
    const program = await loadProgram(
      'transfer',
      files,
      (forms) => new TransferWord(entryOf(sidesOfOneLanguage(''), forms), '', forms),
    );
    const lookup = usesDictionary(options) && new Lookup(files[2], options.caseSensitive ? 'exact' : 'fold');
    const isOneLanguage = !lookup && !options.fromBilingual;
    const sidesOf = (text: string): Sides =>
      lookup ? sidesFromDictionary(text, lookup) : isOneLanguage ? sidesOfOneLanguage(text) : sidesFromStream(text);
    const entries = new UnitCache((unit) =>
      entryOf(sidesOf(unit.text), program.forms, program.writesChunks ? undefined : unit),
    );
    return { reads: 'units', start: (output) => new TransferReader(program, entries, isOneLanguage, output) };
  },
  closesWithNul: true,
} satisfies StageDefinition<Options>;
