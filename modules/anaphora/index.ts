/**
 * Adds a third side to each unit of a bilingual stream. For an anaphor it is the translation of the likeliest
 * antecedent, so that transfer can make the two agree.
 *
 *     ^gata<n><f>/cat<n><f>$ ^su<det><pos>/his<det><pos>$  →  ^gata<n><f>/cat<n><f>/$ ^su<det><pos>/his<det><pos>/cat<n><f>$
 */

import { mapUnits, type Reason, type StageDefinition, type UnitStage } from '../stream/stage.ts';
import { Unit, UnitCache } from '../stream/unit.ts';
import { Context, type Resolution } from './context.ts';
import { type Rules, readRules } from './rules.ts';
import { describeWord } from './word.ts';

function resolver(rules: Rules): UnitStage {
  if (rules.parameters.length === 0) return mapUnits(new UnitCache(({ text }) => new Unit(`${text}/`)));
  const words = new UnitCache(({ text }) => describeWord(text, rules));
  const explain = ({ parameter, antecedent, score }: Resolution): Reason => ({
    text: `anaphor "${parameter.name}": ${antecedent ? `${antecedent} scores best, with ${score}` : 'no antecedent'}`,
    file: rules.file,
    line: parameter.line,
  });
  return {
    reads: 'units',
    start(output) {
      const context = new Context(rules);
      return {
        unit(blank, unit) {
          const word = words.get(unit);
          const resolution = context.add(word);
          output.unit(blank, resolution ? Unit.of(`${unit.text}/${resolution.antecedent}`) : word.withoutAntecedent);
          output.explain?.({ consumed: 1, reasons: resolution && [explain(resolution)] });
        },
        end: (blank) => output.text(blank),
      };
    },
  };
}

export default {
  files: () => ['RULES.arx'],
  load: ([file]) => resolver(readRules(file)),
} satisfies StageDefinition;
