import type { Example } from '../corpus/example.ts';
import type { Candidate } from '../text/edit.ts';
import { type Context, contextFeatures, type NameChooser, type Problem, problemsByNumber } from './context.ts';

/** Added to both counts of a ratio, so that a feature seen with one name only is not infinitely strong. */
const SMOOTHING = 0.1;
/** The feature of the last rule, which always matches and gives the commonest name. */
const OTHERWISE = 'otherwise';

type Rule = [feature: string, name: string, strength: number];

/** For each number, its rules, strongest first. */
export type DecisionLists = [value: number, rules: Rule[]][];

function trainRules({ names, instances }: Problem): Rule[] {
  const counts = new Map<string, number[]>();
  for (const { features, name } of instances) {
    for (const feature of features) {
      const row = counts.get(feature) ?? names.map(() => 0);
      row[name]++;
      counts.set(feature, row);
    }
  }
  const rules = Array.from(counts, ([feature, row]): Rule => {
    const most = Math.max(...row);
    const others = row.reduce((sum, count) => sum + count) - most;
    const strength = Math.abs(Math.log((most + SMOOTHING) / (others + SMOOTHING)));
    return [feature, names[row.indexOf(most)], Number(strength.toFixed(3))];
  });
  return [...rules.sort((a, b) => b[2] - a[2]), [OTHERWISE, names[0], 0]];
}

export function trainDecisionList(examples: readonly Example[]): DecisionLists {
  return Array.from(problemsByNumber(examples), ([value, problem]) => [value, trainRules(problem)]);
}

/** Yarowsky's decision list: the first rule that matches decides. A score is that rule's log-likelihood ratio. */
export class DecisionListChooser implements NameChooser {
  private readonly lists: Map<number, { rules: Rule[]; places: Map<string, number> }>;

  constructor(lists: DecisionLists) {
    this.lists = new Map(
      lists.map(([value, rules]) => [
        value,
        { rules, places: new Map(rules.map(([feature], place) => [feature, place])) },
      ]),
    );
  }

  rank(value: number, context: Context, count: number): Candidate[] {
    const list = this.lists.get(value);
    if (!list) return [];
    const places = [...contextFeatures(context), OTHERWISE].flatMap((feature) => list.places.get(feature) ?? []);
    return places
      .sort((a, b) => a - b)
      .map((place) => ({ words: list.rules[place][1], score: list.rules[place][2] }))
      .filter(({ words }, index, all) => all.findIndex((other) => other.words === words) === index)
      .slice(0, count);
  }
}
