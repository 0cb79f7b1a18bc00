/** Follows one token through the layers of a trace. The page uses this too. */

import type { Edit, Layer, Span } from './model.ts';

/** For each layer, the indices of the tokens on a path and the edits that read or wrote them. */
export type Path = readonly { readonly tokens: readonly number[]; readonly edits: readonly Edit[] }[];

/** The edit that read, or wrote, a token. */
export function editOf({ edits }: Layer, side: 'read' | 'wrote', token: number): Edit | undefined {
  let [low, high] = [0, edits.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (edits[middle][side][1] <= token) low = middle + 1;
    else high = middle;
  }
  return edits[low];
}

export function indicesIn([first, end]: Span): number[] {
  return Array.from({ length: end - first }, (_, offset) => first + offset);
}

function distinct<Item>(items: readonly (Item | undefined)[]): Item[] {
  return [...new Set(items)].filter((item) => item !== undefined);
}

/** For each layer up to `depth`, the tokens that these came from. */
export function ancestorsOf(layers: readonly Layer[], depth: number, tokens: readonly number[]): (readonly number[])[] {
  const line = [tokens];
  for (let index = depth; index > 0; index--) {
    line.unshift(distinct(line[0].flatMap((token) => layers[index].tokens[token].from)).sort((a, b) => a - b));
  }
  return line;
}

/** All that a token came from, and all that came of it. Where a stage drops it, the path ends with that edit. */
export function pathOf(layers: readonly Layer[], depth: number, token: number): Path {
  const path = ancestorsOf(layers, depth, [token]).map((tokens, index) => ({
    tokens,
    edits: distinct(tokens.map((each) => editOf(layers[index], 'wrote', each))),
  }));
  for (const layer of layers.slice(depth + 1)) {
    const sources = path[path.length - 1].tokens;
    const edits = distinct(sources.map((source) => editOf(layer, 'read', source)));
    const tokens = edits
      .flatMap(({ wrote }) => indicesIn(wrote))
      .filter((index) => layer.tokens[index].from.some((source) => sources.includes(source)));
    path.push({ tokens, edits });
  }
  return path;
}
