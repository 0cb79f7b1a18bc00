import { heatMap, lineChart } from '../../report/charts.ts';
import type { Content, Markup } from '../../report/markup.ts';
import { paragraph, reportPage, section, table } from '../../report/page.ts';
import type { Evaluation, Phase } from './evaluate.ts';
import { summaryOf, tablesOf, WORD_KINDS } from './tables.ts';

const MAPPED_TAGS = 20;

function curveChart(curve: readonly Phase[]): Markup {
  const series = WORD_KINDS.map(([key, name]) => ({
    name,
    points: curve.flatMap(({ training, [key]: { accuracy, interval } }) =>
      accuracy === null ? [] : [{ x: training.tokens, y: accuracy, low: interval?.[0], high: interval?.[1] }],
    ),
  }));
  return lineChart(series, { xLabel: 'tokens trained', yLabel: 'accuracy, %' });
}

/** Of the tags that take part in the commonest confusions. */
function confusionMap({ confusions }: Evaluation): Markup {
  const tags = [...new Set(confusions.flatMap(({ gold, guess }) => [gold, guess]))].slice(0, MAPPED_TAGS).sort();
  const counts = tags.map((right) =>
    tags.map((wrong) => confusions.find(({ gold, guess }) => gold === right && guess === wrong)?.count ?? 0),
  );
  return heatMap(tags, tags, counts, { xLabel: 'tagged as', yLabel: 'right tag' });
}

export function evaluationPage(evaluation: Evaluation): string {
  const charts: Record<string, Content> = {
    curve: curveChart(evaluation.curve ?? []),
    confusions: confusionMap(evaluation),
  };
  const sections = Array.from(tablesOf(evaluation), ([name, { title, header, rows, labels }]) =>
    section(title, charts[name] ?? [], table(header, rows, labels)),
  );
  return reportPage(
    `Tagger accuracy: ${evaluation.overall.accuracy?.toFixed(2)} %`,
    paragraph(summaryOf(evaluation)),
    sections,
  );
}
