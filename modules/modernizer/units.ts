import { rewriteTag } from '../rewriting/rewrite.ts';
import type { RuleSet } from '../rewriting/rule-file.ts';
import { type Rewriting, rewriteToken } from '../rewriting/token.ts';
import { escapeText, splitUnescaped } from '../stream/escape.ts';
import { parseUnit, printReading } from '../stream/reading.ts';
import type { UnitStage } from '../stream/stage.ts';
import { Unit, UnitCache } from '../stream/unit.ts';
import type { WordList } from '../word-list/word-list.ts';
import { printExplanation, reasonsFor } from './explanation.ts';
import { takeOriginal, withOriginal } from './original.ts';

interface Rewritten {
  readonly unit: Unit;
  readonly surface: string;
  readonly rewriting: Rewriting;
  /** The surface as the stream had it, if it changed. */
  readonly original: string | undefined;
}

/** Rewrites each unit's surface, knowing the tag of its first reading, and then the tags of all its readings. */
export function rewriteUnits(rules: RuleSet, wordList: WordList | undefined, explains: boolean): UnitStage {
  const results = new UnitCache((unit): Rewritten => {
    const { surface, readings } = parseUnit(unit.text);
    const tags = readings.map((reading) => reading.tags.map((tag) => rewriteTag(rules, tag)));
    const rewriting = rewriteToken(surface ?? '', rules, wordList, tags[0]?.join('.'));
    const fields = splitUnescaped(unit.text, '/');
    const original = surface === undefined || surface === rewriting.form ? undefined : fields[0];
    if (original !== undefined) fields[0] = escapeText(rewriting.form);
    readings.forEach((reading, index) => {
      if (reading.tags.every((tag, at) => tag === tags[index][at])) return;
      fields[fields.length - readings.length + index] = printReading({ ...reading, tags: tags[index] });
    });
    return { unit: Unit.of(fields.join('/')), surface: surface ?? '', rewriting, original };
  });
  return {
    reads: 'units',
    start: (output) => ({
      unit(blank, input) {
        const { unit, surface, rewriting, original } = results.get(input);
        if (explains) output.text(printExplanation(surface, rewriting));
        else output.unit(original === undefined ? blank : withOriginal(blank, original), unit);
        output.explain?.({ consumed: 1, reasons: reasonsFor(rewriting) });
      },
      end: (blank) => output.text(explains ? '' : blank),
    }),
  };
}

/** Gives each unit its original surface back, and keeps the readings that it has gained since. */
export const revertUnits: UnitStage = {
  reads: 'units',
  start: (output) => ({
    unit(blank, unit) {
      const taken = takeOriginal(blank);
      if (taken === undefined) return output.unit(blank, unit);
      const fields = splitUnescaped(unit.text, '/');
      const readings = parseUnit(unit.text).surface === undefined ? fields : fields.slice(1);
      output.unit(taken.blank, Unit.of([taken.original, ...readings].join('/')));
    },
    end: (blank) => output.text(blank),
  }),
};
