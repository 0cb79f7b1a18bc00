import { lineChart } from '../../report/charts.ts';
import { paragraph, reportPage, section, table } from '../../report/page.ts';
import type { Table } from '../../report/table.ts';
import { groupBy } from '../corpus/example.ts';
import type { SeedList } from '../grammar/seed-list.ts';
import { isRight, type Outcome, type Scores, scoreTokens, scoreTypes } from './scores.ts';

/** One model's outcomes. All that are compared are for the same examples. */
export interface Evaluation {
  readonly name: string;
  readonly seeds: SeedList;
  readonly outcomes: readonly Outcome[];
}

const MISTAKES_SHOWN = 200;
const share = (value: number): string => value.toFixed(3);

const MEASURES: Readonly<Record<string, (scores: Scores) => string>> = {
  forms: ({ forms }) => `${forms}`,
  words: ({ words }) => `${words}`,
  'multiword names': ({ multiword }) => `${multiword}`,
  'long multiword names': ({ long }) => `${long}`,
  'form accuracy': ({ accuracy }) => share(accuracy),
  'word error rate': ({ wordErrorRate }) => share(wordErrorRate),
  'impossible forms': ({ impossible }) => share(impossible[0]),
  'impossible, multiword': ({ impossible }) => share(impossible[1]),
  'impossible, long multiword': ({ impossible }) => share(impossible[2]),
};

/** The paper's tables 5, 4 and 6, with a column for each model. */
export function tablesOf(evaluations: readonly Evaluation[]): Table[] {
  const names = evaluations.map(({ name }) => name);
  const balanced = Object.entries({ 'Token-balanced': scoreTokens, 'Type-balanced': scoreTypes }).map(
    ([title, score]) => {
      const scores = evaluations.map(({ outcomes, seeds }) => score(outcomes, seeds));
      const rows = Object.entries(MEASURES).map(([measure, print]) => [measure, ...scores.map(print)]);
      return { title, header: ['measure', ...names], rows };
    },
  );
  const byNumber = evaluations.map(({ outcomes }) => groupBy(outcomes, ({ example }) => example.value));
  const rows = [...byNumber[0]]
    .filter(([value]) => evaluations[0].seeds.forms(value).length > 0)
    .sort(([a], [b]) => a - b)
    .map(([value, { length }]) => [
      `${value}`,
      `${length}`,
      ...byNumber.map((groups) => share((groups.get(value) ?? []).filter(isRight).length / length)),
    ]);
  return [
    ...balanced,
    { title: 'Form accuracy for numbers of one word', header: ['number', 'examples', ...names], rows },
  ];
}

export function htmlReport(evaluations: readonly Evaluation[]): string {
  const [{ name, outcomes }] = evaluations;
  const examples = outcomes.map(({ example }) => example);
  const inDigits = examples.flatMap(({ before, after }) => `${before} ${after}`.match(/\b[1-9]\d{0,14}\b/g) ?? []);
  const series = Object.entries({
    'in words': examples.map(({ value }) => value),
    'in digits nearby': inDigits.map(Number),
  })
    .filter(([, values]) => values.length > 0)
    .map(([name, values]) => ({
      name,
      points: Array.from(groupBy(values.filter(Boolean), Number), ([x, { length }]) => ({ x, y: length })),
    }));
  const mistakes = outcomes
    .filter((outcome) => !isRight(outcome))
    .slice(0, MISTAKES_SHOWN)
    .map(({ example: { before, written, after }, words }) => [
      words.join(' '),
      written,
      `${before.slice(-40)}…${after.slice(0, 40)}`,
    ]);
  return reportPage(
    'Number names',
    tablesOf(evaluations).map(({ title, header, rows }) => section(title, table(header, rows))),
    section(
      'How often each number occurs',
      paragraph('Both axes are logarithmic, so zero is left out.'),
      lineChart(series, { xLabel: 'number', yLabel: 'occurrences', logX: true, logY: true, dots: true }),
    ),
    section(`The first mistakes of ${name}`, table(['chosen', 'written', 'context'], mistakes, 3)),
  );
}
