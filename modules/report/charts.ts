/** Charts as inline SVG. Each mark has a tooltip with its figures. */

import { type Content, type Markup, markup } from './markup.ts';

/** Okabe and Ito's colours, which the colour-blind can tell apart. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];
const CHARACTER_WIDTH = 7.5;

export interface Series {
  readonly name: string;
  /** `low` and `high` bound a confidence interval. */
  readonly points: readonly { readonly x: number; readonly y: number; readonly low?: number; readonly high?: number }[];
}

export interface Axes {
  readonly xLabel: string;
  readonly yLabel: string;
  readonly logX?: boolean;
  readonly logY?: boolean;
  /** Leave the points unjoined, as a scatter plot. */
  readonly dots?: boolean;
}

interface Scale {
  readonly ticks: readonly number[];
  place(value: number): number;
}

function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

/** Maps the values onto the pixels from `start` to `end`, with ticks at round numbers. */
function scaleOf(values: readonly number[], start: number, end: number, logarithmic = false): Scale {
  const warp = logarithmic ? Math.log10 : (value: number) => value;
  const warped = values
    .map(warp)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const [least, most] = warped.length > 0 ? [warped[0], warped[warped.length - 1]] : [0, 1];
  const rough = (most - least || 1) / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = logarithmic ? Math.ceil(rough / 2) : power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(least / step);
  const steps = Math.max(Math.ceil(most / step) - first, 1);
  const ticks = Array.from({ length: steps + 1 }, (_, index) => (first + index) * step);
  return {
    ticks: ticks.map((tick) => Number((logarithmic ? 10 ** tick : tick).toPrecision(12))),
    place: (value) => rounded(start + ((warp(value) / step - first) / steps) * (end - start)),
  };
}

function labelOf(tick: number, logarithmic = false): string {
  if (!logarithmic || tick < 1000) return tick.toLocaleString('en');
  return `10${String(Math.round(Math.log10(tick))).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)])}`;
}

function figure(label: string, width: number, height: number, content: Content): Markup {
  return markup`<svg role="img" aria-label="${label}" width="${width}" viewBox="0 0 ${width} ${height}">\n${content}</svg>\n`;
}

function widthOf(labels: readonly string[]): number {
  return Math.ceil(Math.max(0, ...labels.map((label) => label.length)) * CHARACTER_WIDTH);
}

export function lineChart(series: readonly Series[], { xLabel, yLabel, logX, logY, dots }: Axes): Markup {
  const [left, right, top, bottom] = [56, 600, 12, 320];
  const points = series.flatMap((line) => line.points);
  const xs = points.map((point) => point.x);
  const ys = points.flatMap(({ y, low = y, high = y }) => [low, high]);
  const x = scaleOf(xs, left, right, logX);
  const y = scaleOf(ys, bottom, top, logY);
  const columns = x.ticks.map(
    (tick) => markup`<line class="grid" x1="${x.place(tick)}" x2="${x.place(tick)}" y1="${top}" y2="${bottom}"/>
<text class="faint" x="${x.place(tick)}" y="${bottom + 18}" text-anchor="middle">${labelOf(tick, logX)}</text>\n`,
  );
  const rows = y.ticks.map(
    (tick) => markup`<line class="grid" x1="${left}" x2="${right}" y1="${y.place(tick)}" y2="${y.place(tick)}"/>
<text class="faint" x="${left - 8}" y="${y.place(tick) + 4}" text-anchor="end">${labelOf(tick, logY)}</text>\n`,
  );
  const lines = series.map(({ name, points }, index) => {
    const colour = COLOURS[index % COLOURS.length];
    const path = (dots ? [] : points).map((point) => `${x.place(point.x)},${y.place(point.y)}`).join(' ');
    const marks = points.map(({ x: across, y: value, low = value, high = value }) => {
      const at = x.place(across);
      return markup`<line x1="${at}" x2="${at}" y1="${y.place(low)}" y2="${y.place(high)}" stroke="${colour}"/>
<circle cx="${at}" cy="${y.place(value)}" r="3.5"><title>${name}: ${rounded(value)} at ${across}</title></circle>\n`;
    });
    return markup`<g fill="${colour}"><polyline points="${path}" fill="none" stroke="${colour}" stroke-width="2"/>
${marks}<text x="${right + 16}" y="${top + 12 + 20 * index}">● ${name}</text></g>\n`;
  });
  const titles = markup`<text x="${(left + right) / 2}" y="${bottom + 40}" text-anchor="middle">${xLabel}</text>
<text transform="translate(14 ${(top + bottom) / 2}) rotate(-90)" text-anchor="middle">${yLabel}</text>\n`;
  const width = right + 40 + widthOf(series.map(({ name }) => name));
  return figure(`${yLabel} by ${xLabel}`, width, bottom + 50, [columns, rows, lines, titles]);
}

/** `counts[row][column]`, on a logarithmic scale of colour, since a few cells usually hold most of the counts. */
export function heatMap(
  rows: readonly string[],
  columns: readonly string[],
  counts: readonly (readonly number[])[],
  { xLabel, yLabel }: Axes,
): Markup {
  const cell = 28;
  const left = widthOf(rows) + 30;
  const top = widthOf(columns) + 30;
  const most = Math.max(1, ...counts.flat());
  const heads = columns.map(
    (name, column) =>
      markup`<text transform="translate(${left + cell * column + 18} ${top - 6}) rotate(-90)">${name}</text>\n`,
  );
  const body = rows.map((name, row) => {
    const y = top + cell * row;
    const cells = counts[row].map((count, column) => {
      const x = left + cell * column;
      const opacity = rounded((0.8 * Math.log1p(count)) / Math.log1p(most));
      return markup`<g><title>${yLabel} ${name}, ${xLabel} ${columns[column]}: ${count}</title>
<rect class="grid" x="${x}" y="${y}" width="${cell}" height="${cell}" fill="${COLOURS[1]}" fill-opacity="${opacity}"/>
<text x="${x + cell / 2}" y="${y + 18}" text-anchor="middle" font-size="10">${count || ''}</text></g>\n`;
    });
    return markup`<text x="${left - 6}" y="${y + 18}" text-anchor="end">${name}</text>\n${cells}`;
  });
  const titles = markup`<text class="faint" x="${left}" y="12">${xLabel}</text>
<text class="faint" transform="translate(12 ${top}) rotate(-90)" text-anchor="end">${yLabel}</text>\n`;
  const size = (count: number): number => cell * Math.max(count, 3) + 1;
  return figure(`${yLabel} against ${xLabel}`, left + size(columns.length), top + size(rows.length), [
    heads,
    body,
    titles,
  ]);
}
