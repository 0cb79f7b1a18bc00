/**
 * Prepares multiwords for bilingual lookup: splits joined units, and moves the lemma queue up to its lemma.
 *
 *     ^take<vblex><inf>+it<prn># out$  →  ^take# out<vblex><inf>$ ^it<prn>$
 */

import { wordBlankOf } from '../stream/blank.ts';
import { indexOfUnescaped } from '../stream/escape.ts';
import type { StageDefinition } from '../stream/stage.ts';
import { Unit, UnitCache } from '../stream/unit.ts';

interface Options {
  /** `-n` turns this off, and, oddly, means that the input has surface forms to drop. */
  readonly surfaceForms: boolean;
  readonly compounds?: boolean;
}

interface Part {
  readonly blank: string;
  readonly unit: Unit;
}

function split(text: string, { surfaceForms, compounds }: Options): Part[] {
  const reading = surfaceForms ? text : text.slice(indexOfUnescaped(text, '/') + 1);
  // Apertium takes the `#` of a constraint grammar's dependency tag for a lemma queue, and then loses the text.
  const form = reading.replace(/<#\d+→\d+>/g, '');
  // Apertium takes even an escaped `$` for the end of the unit, and leaves the rest as it is.
  const end = form.includes('$') ? form.indexOf('$') : form.length;
  let lemma = '';
  const parts = [{ blank: '', text: '' }];
  let place: 'lemma' | 'tag' | 'rest' | 'queue' = 'lemma';
  for (const character of form.slice(0, end)) {
    const part = parts[parts.length - 1];
    if (character === '<') place = 'tag';
    else if (character === '>' && place === 'tag') place = 'rest';
    else if (character === '#' && place !== 'lemma') place = 'queue';

    if (character === '+' && (place === 'rest' || place === 'queue')) {
      parts.push({ blank: ' ', text: '' });
      place = 'rest';
    } else if (character === '~' && place === 'rest') {
      if (compounds) parts.push({ blank: '', text: '' });
    } else if (place === 'lemma' || place === 'queue') lemma += character;
    else part.text += character;
  }
  parts[0].text = lemma + parts[0].text;
  parts[parts.length - 1].text += form.slice(end);
  return parts.map((part) => ({ blank: part.blank, unit: Unit.of(part.text) }));
}

export default {
  files: () => [],
  configure: (command) => {
    command
      .option('-n, --no-surface-forms', 'drop the surface form that each unit starts with')
      .option('-e, --compounds', 'split at ~ too, with no space');
  },
  load: (_, options) => {
    const cache = new UnitCache(({ text }) =>
      options.surfaceForms && !/[+~#]/.test(text) ? undefined : split(text, options),
    );
    return {
      reads: 'units',
      start: (output) => ({
        unit(blank, unit) {
          const parts = cache.get(unit);
          output.unit(blank, parts ? parts[0].unit : unit);
          for (let index = 1; parts && index < parts.length; index++) {
            output.unit(parts[index].blank + wordBlankOf(blank), parts[index].unit);
          }
          output.explain?.({ consumed: 1 });
        },
        end: (blank) => output.text(blank),
      }),
    };
  },
} satisfies StageDefinition<Options>;
