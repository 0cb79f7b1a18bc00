import { expect, test } from 'vitest';
import { heatMap, lineChart } from '../../../modules/report/charts.ts';
import { paragraph, reportPage, section, table } from '../../../modules/report/page.ts';
import { printTable } from '../../../modules/report/table.ts';

const axes = { xLabel: 'tokens', yLabel: 'accuracy' };

test('text stays text wherever it goes in a page', () => {
  const text = '"><script>';
  const page = reportPage(
    text,
    section(text, paragraph(text), table([text], [[text]])),
    lineChart([{ name: text, points: [{ x: 1, y: 1 }] }], { xLabel: text, yLabel: text }),
    heatMap([text], [text], [[1]], axes),
  );
  expect(page).not.toContain('<script');
  expect(page).toContain('<h1>&#34;&#62;&#60;script&#62;</h1>');
});

test('a line runs from corner to corner, on a linear or a logarithmic axis', () => {
  const points = [10, 100, 1000].map((x, index) => ({ x, y: 80 + 5 * index }));
  expect(lineChart([{ name: 'a', points }], { ...axes, logX: true }).source).toContain('"56,320 328,166 600,12"');
  expect(lineChart([{ name: 'a', points }], axes).source).toContain('"61.44,320 110.4,166 600,12"');
});

test('a chart of one point, or of none, has finite coordinates', () => {
  for (const points of [[], [{ x: 5, y: 100 }]]) {
    expect(lineChart([{ name: 'a', points }], axes).source).not.toMatch(/NaN|Infinity/);
  }
});

test('a printed table has its labels flush left and its figures flush right', () => {
  const rows = [
    ['NOUN', 120],
    ['X', 7],
  ];
  expect(printTable({ title: 'By tag', header: ['tag', 'n'], rows })).toBe('By tag\ntag     n\nNOUN  120\nX       7\n');
});
