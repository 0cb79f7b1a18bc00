/** Up to this length, GCC's `std::sort` is an insertion sort, and so is stable. */
const SMALL = 16;

/** Stable, and for a few items several times as fast as `sort`, which starts by allocating. */
function insertionSort<Item>(items: Item[], compare: (a: Item, b: Item) => number): Item[] {
  for (let next = 1; next < items.length; next++) {
    const item = items[next];
    let place = next;
    for (; place > 0 && compare(item, items[place - 1]) < 0; place--) items[place] = items[place - 1];
    items[place] = item;
  }
  return items;
}

/**
 * Sorts in place and leaves ties as GCC's `std::sort` does, which is not as they came.
 * The order of a word's readings depends on this once it has more than 16 paths.
 */
export function introsort<Item>(items: Item[], compare: (a: Item, b: Item) => number): Item[] {
  if (items.length <= SMALL) return insertionSort(items, compare);
  const isLess = (a: number, b: number): boolean => compare(items[a], items[b]) < 0;
  const swap = (a: number, b: number): void => {
    [items[a], items[b]] = [items[b], items[a]];
  };
  const median = (a: number, b: number, c: number): number => {
    if (isLess(a, b)) return isLess(b, c) ? b : isLess(a, c) ? c : a;
    return isLess(a, c) ? a : isLess(b, c) ? c : b;
  };
  const partition = (start: number, end: number, depth: number): void => {
    if (end - start <= SMALL || depth === 0) return;
    swap(start, median(start + 1, (start + end) >> 1, end - 1));
    let low = start + 1;
    for (let high = end - 1; ; swap(low++, high--)) {
      while (isLess(low, start)) low++;
      while (isLess(start, high)) high--;
      if (low >= high) break;
    }
    partition(start, low, depth - 1);
    partition(low, end, depth - 1);
  };
  partition(0, items.length, 2 * Math.floor(Math.log2(items.length)));
  return items.sort(compare);
}
