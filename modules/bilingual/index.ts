/**
 * Adds its translations to each lexical form: `lt-proc -b`. With a generator's dictionary, it adds surface forms.
 *
 *     ^house<n><pl>$ ^xyz<n>$  →  ^house<n><pl>/casa<n><f><pl>$ ^xyz<n>/@xyz<n>$
 */

import { Lookup } from '../fst/lookup.ts';
import { addLookupFlags, type LookupOptions } from '../fst/outputs.ts';
import { translate } from '../fst/translation.ts';
import { indexOfUnescaped } from '../stream/escape.ts';
import type { StageDefinition } from '../stream/stage.ts';
import { Unit, UnitCache } from '../stream/unit.ts';

interface Options extends LookupOptions {
  readonly surfBilingual?: boolean;
  readonly surfBilingualKeep?: boolean;
  readonly debuggedGen?: boolean;
  readonly nonMarkedGen?: boolean;
}

interface Result {
  /** Those that were inside the unit, and are written before it. */
  readonly superblanks: string;
  readonly unit: Unit;
}

function lookUp(lookup: Lookup, unit: Unit, options: Options): Result {
  const { text } = unit;
  const slash = options.surfBilingual || options.surfBilingualKeep ? indexOfUnescaped(text, '/') : -1;
  if (options.surfBilingualKeep && slash < 0) return { superblanks: '', unit };
  const { source, targets, superblanks } = translate(lookup, text.slice(slash + 1), options);
  const kept = options.surfBilingualKeep ? text.slice(0, slash + 1) : '';
  const missing = slash < 0 || kept ? source : text.slice(0, slash);
  let fields: string;
  if (source.startsWith('*')) fields = `${source}/${options.nonMarkedGen ? source.slice(1) : source}`;
  else if (targets.length > 0) fields = `${source}/${targets.length === 1 ? targets[0] : targets.join('/')}`;
  else fields = `${missing}/${options.debuggedGen && !options.nonMarkedGen ? '#' : '@'}${missing}`;
  return { superblanks, unit: new Unit(kept + fields) };
}

export default {
  files: () => ['BILINGUAL.bin'],
  configure: (command) => {
    addLookupFlags(command)
      .option('-b, --bilingual', 'accepted as Apertium has it')
      .option('-o, --surf-bilingual', 'each unit starts with a surface form, which is dropped')
      .option('-O, --surf-bilingual-keep', 'as -o, but the surface form stays')
      .option('-g, --generation', 'accepted as Apertium has it')
      .option('-n, --non-marked-gen', 'drop the * from the copy of an unknown word')
      .option('-d, --debugged-gen', 'mark a missing entry with # instead of @');
  },
  load: ([file], options) => {
    const lookup = new Lookup(file, options.caseSensitive ? 'exact' : 'fold').validate();
    const results = new UnitCache((unit) => lookUp(lookup, unit, options));
    return {
      reads: 'units',
      start: (output) => ({
        unit(blank, source) {
          const { superblanks, unit } = results.get(source);
          output.unit(blank + superblanks, unit);
        },
        end: (blank) => output.text(blank),
      }),
    };
  },
  closesWithNul: true,
} satisfies StageDefinition<Options>;
