/** Folded words, and beginnings that stand for every word that starts with them. */
export class WordSet {
  readonly words = new Set<string>();
  private readonly beginnings = new Set<string>();
  private readonly lengths = new Set<number>();

  /** An entry that ends in a star is a beginning. */
  add(entry: string): void {
    if (entry.length > 1 && entry.endsWith('*')) {
      this.beginnings.add(entry.slice(0, -1));
      this.lengths.add(entry.length - 1);
    } else this.words.add(entry);
  }

  has(word = ''): boolean {
    if (this.words.has(word)) return true;
    for (const length of this.lengths) if (this.beginnings.has(word.slice(0, length))) return true;
    return false;
  }
}
