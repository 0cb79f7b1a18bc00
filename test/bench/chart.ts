/** Horizontal bars of ratios, with a line at 1, as an SVG picture that reads on a light or a dark page. */
export function ratioChart(title, bars) {
  const [left, scale, rowHeight] = [190, 420 / Math.max(...bars.map(([, ratio]) => ratio)), 28];
  const height = 50 + bars.length * rowHeight;
  const rows = bars.map(([label, ratio], index) => {
    const [y, width] = [38 + index * rowHeight, Math.round(ratio * scale)];
    return `<text x="${left - 8}" y="${y + 14}" text-anchor="end">${label}</text>
<rect x="${left}" y="${y}" width="${width}" height="19" fill="#3d7fc1"/>
<text x="${left + width + 6}" y="${y + 14}">${ratio.toFixed(1)}×</text>`;
  });
  const one = left + Math.round(scale);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="670" height="${height}" font-family="sans-serif" font-size="14" fill="#808080">
<title>${title}</title>
<text x="${left}" y="20" font-weight="bold">${title}</text>
${rows.join('\n')}
<path d="M${one} 32V${height - 14}" stroke="#808080" stroke-dasharray="3"/>
</svg>
`;
}
