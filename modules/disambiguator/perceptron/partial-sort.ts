interface Scored {
  readonly score: number;
}

/**
 * The `count` candidates with the highest scores, best first.
 *
 * Ties are common, since analyses with the same coarse tag have the same features, and Apertium leaves them to the
 * heap in GNU's `partial_sort_copy`. So this is a heap with the worst on top, that is sifted in the same way.
 */
export function bestOf<Candidate extends Scored>(candidates: readonly Candidate[], count: number): Candidate[] {
  const heap = candidates.slice(0, count);
  const size = heap.length;
  for (let parent = (size >> 1) - 1; parent >= 0; parent--) sift(heap, size, parent, heap[parent]);
  for (let index = size; index < candidates.length; index++) {
    if (candidates[index].score > heap[0].score) sift(heap, size, 0, candidates[index]);
  }
  for (let last = size - 1; last > 0; last--) {
    const displaced = heap[last];
    heap[last] = heap[0];
    sift(heap, last, 0, displaced);
  }
  return heap;
}

/** Sinks the hole at `root` all the way to a leaf, then lets `item` rise from there. */
function sift<Candidate extends Scored>(heap: Candidate[], size: number, root: number, item: Candidate): void {
  let hole = root;
  for (let left = 2 * hole + 1; left < size; left = 2 * hole + 1) {
    const worse = left + 1 === size || heap[left + 1].score > heap[left].score ? left : left + 1;
    heap[hole] = heap[worse];
    hole = worse;
  }
  for (let parent = (hole - 1) >> 1; hole > root && heap[parent].score > item.score; parent = (hole - 1) >> 1) {
    heap[hole] = heap[parent];
    hole = parent;
  }
  heap[hole] = item;
}
