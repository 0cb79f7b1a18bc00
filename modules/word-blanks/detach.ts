/**
 * Closes each unit's word-bound blank after it, so that its span is known once the unit has become text.
 *
 *     [[b]]^perro<n>$ ^y<cnj>$  →  [[b]]^perro<n>$[[/]] ^y<cnj>$
 */

import { replaceWordBlanks, WORD_BLANK_END } from '../stream/blank.ts';
import type { Output, StageDefinition, UnitReader } from '../stream/stage.ts';

function detach(output: Output): UnitReader {
  return {
    unit(blank, unit) {
      output.unit(blank, unit);
      if (replaceWordBlanks(blank, () => '') !== blank) output.text(WORD_BLANK_END);
    },
    end: (blank) => output.text(blank),
  };
}

export default { files: () => [], load: () => ({ reads: 'units', start: detach }) } satisfies StageDefinition;
