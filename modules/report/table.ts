/** A table of figures, which is printed for the terminal here and set in a page by page.ts. */
export interface Table {
  readonly title: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly (string | number)[])[];
  /** How many columns are text, before the figures; by default one. */
  readonly labels?: number;
}

export function printTable({ title, header, rows, labels = 1 }: Table): string {
  const cells = [header, ...rows].map((row) => row.map(String));
  const widths = header.map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const aligned = (cell: string, column: number): string =>
    column < labels ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return `${title}\n${cells.map((row) => `${row.map(aligned).join('  ')}\n`).join('')}`;
}
