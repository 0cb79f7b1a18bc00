import { type EndingTable, WORD_START, type WordClass } from './morphology.ts';

interface Node {
  readonly letter: number;
  readonly classIndex: number;
  readonly children: Node[];
}

/**
 * Learns the shortest endings that tell the classes of some folded words apart. An ending gets the class that most
 * words with it have, and longer endings are kept only for the exceptions.
 */
export function learnEndings(words: ReadonlyMap<string, WordClass>): EndingTable {
  const indexes = new Map<string, number>();
  const classes: WordClass[] = [];
  const entries = Array.from(words, ([word, wordClass]) => {
    const key = JSON.stringify(wordClass);
    const classIndex = indexes.get(key) ?? classes.push(wordClass) - 1;
    indexes.set(key, classIndex);
    return { reversed: [...word].reverse().join('') + WORD_START, classIndex };
  }).sort((a, b) => (a.reversed < b.reversed ? -1 : 1));

  /** The nodes below one whose words are those from `start` to `end`, and share `depth` letters. */
  function grow(start: number, end: number, depth: number, inherited: number): Node[] {
    const children: Node[] = [];
    for (let from = start, to = start; from < end; from = to) {
      const letter = entries[from].reversed.charCodeAt(depth);
      const counts = new Map([[inherited, 0]]);
      for (; to < end && entries[to].reversed.charCodeAt(depth) === letter; to++) {
        counts.set(entries[to].classIndex, (counts.get(entries[to].classIndex) ?? 0) + 1);
      }
      const [classIndex, count] = [...counts].reduce((most, other) => (other[1] > most[1] ? other : most));
      if (count < to - from) children.push({ letter, classIndex, children: grow(from, to, depth + 1, classIndex) });
      else if (classIndex !== inherited) children.push({ letter, classIndex, children: [] });
    }
    return children;
  }

  const nodes: Node[] = [{ letter: 0, classIndex: 0, children: grow(0, entries.length, 0, -1) }];
  for (const node of nodes) nodes.push(...node.children);
  return {
    classes,
    letters: Uint16Array.from(nodes, ({ letter }) => letter),
    childCounts: Uint8Array.from(nodes, ({ children }) => children.length),
    classIndexes: Uint16Array.from(nodes, ({ classIndex }) => classIndex),
  };
}
