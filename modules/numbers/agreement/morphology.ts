import type { Inflections } from '../grammar/inflection.ts';

/** All that the model knows of a word's form. Each set is empty if the word cannot be that part of speech. */
export interface WordClass {
  /** Its possible parts of speech, such as `adj+noun`. */
  readonly parts: string;
  readonly noun: Inflections;
  /** The noun's own genders, which its plural does not show. */
  readonly gender: Inflections;
  readonly adjective: Inflections;
  readonly pronoun: Inflections;
  /** The genders of a subject that it agrees with, as a verb or a short adjective. */
  readonly predicate: Inflections;
}

export const UNKNOWN: WordClass = { parts: '?', noun: 0, gender: 0, adjective: 0, pronoun: 0, predicate: 0 };

/** Stands before the first letter, so that a whole word can differ from longer ones that end in it. */
export const WORD_START = ' ';

/** A trie of reversed words, breadth first, with a letter, a number of children and a class for each node. */
export interface EndingTable {
  readonly classes: readonly WordClass[];
  readonly letters: Uint16Array;
  readonly childCounts: Uint8Array;
  readonly classIndexes: Uint16Array;
}

/** Tells a word's class by its longest known ending, so that it has an answer for words that no list has. */
export class Morphology {
  private readonly table: EndingTable;
  private readonly firstChildren: Uint32Array;

  constructor(table: EndingTable) {
    this.table = table;
    this.firstChildren = new Uint32Array(table.childCounts.length);
    for (let node = 0, next = 1; node < table.childCounts.length; node++) {
      this.firstChildren[node] = next;
      next += table.childCounts[node];
    }
  }

  classOf(word = ''): WordClass {
    const { letters, childCounts, classIndexes, classes } = this.table;
    let node = 0;
    for (let index = word.length - 1; index >= -1; index--) {
      const letter = index < 0 ? WORD_START.charCodeAt(0) : word.charCodeAt(index);
      let child = this.firstChildren[node];
      const end = child + childCounts[node];
      while (child < end && letters[child] !== letter) child++;
      if (child === end) break;
      node = child;
    }
    return node === 0 ? UNKNOWN : (classes[classIndexes[node]] ?? UNKNOWN);
  }
}
