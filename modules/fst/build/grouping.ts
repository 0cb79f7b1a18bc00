/** The indices of an array, by value: those with value `v` are `members[first[v]]` up to `members[first[v + 1]]`. */
export interface Grouping {
  readonly first: Int32Array;
  readonly members: Int32Array;
}

/** A counting sort of values from 0 to below `range`. The indices of a group stay in order. */
export function groupByValue(values: Int32Array, range: number): Grouping {
  const first = new Int32Array(range + 1);
  for (let index = 0; index < values.length; index++) first[values[index]]++;
  for (let value = 1; value <= range; value++) first[value] += first[value - 1];
  const members = new Int32Array(values.length);
  for (let index = values.length - 1; index >= 0; index--) members[--first[values[index]]] = index;
  return { first, members };
}
