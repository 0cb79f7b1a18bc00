/** A report as one HTML file, with no script and nothing to fetch. Charts are in charts.ts. */

import { type Content, Markup, markup } from './markup.ts';

const STYLE = new Markup(`
:root { color-scheme: light dark; --ink: #1c2430; --faint: #5d6878; --rule: #d9dee6; --paper: #fff; }
@media (prefers-color-scheme: dark) { :root { --ink: #e4e8ee; --faint: #9aa5b4; --rule: #39414d; --paper: #161a20; } }
body { max-width: 56rem; margin: 2rem auto; padding: 0 1rem; color: var(--ink); background: var(--paper);
  font: 16px/1.5 system-ui, sans-serif; }
h2 { margin-top: 2.5rem; font-size: 1.2rem; }
.wide { max-height: 34rem; overflow: auto; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.2rem 0.8rem; border-bottom: 1px solid var(--rule); text-align: left; white-space: nowrap; }
th { position: sticky; top: 0; background: var(--paper); }
.number { text-align: right; }
svg { max-width: 100%; height: auto; font-size: 12px; fill: var(--ink); }
svg .grid { stroke: var(--rule); }
svg .faint { fill: var(--faint); }
`);

export function reportPage(title: string, ...content: Content[]): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${title}</h1>
${content}
</body>
</html>
`.source;
}

export function section(heading: string, ...content: Content[]): Markup {
  return markup`<section>\n<h2>${heading}</h2>\n${content}</section>\n`;
}

export function paragraph(text: string): Markup {
  return markup`<p>${text}</p>\n`;
}

/** The first `labels` columns are text, and the rest are figures, set flush right. */
export function table(header: readonly string[], rows: readonly (readonly (string | number)[])[], labels = 1): Markup {
  const kind = (column: number): string => (column < labels ? 'label' : 'number');
  const head = header.map((cell, column) => markup`<th class="${kind(column)}">${cell}</th>`);
  const body = rows.map(
    (row) => markup`<tr>${row.map((cell, column) => markup`<td class="${kind(column)}">${cell}</td>`)}</tr>\n`,
  );
  return markup`<div class="wide"><table>\n<tr>${head}</tr>\n${body}</table></div>\n`;
}
