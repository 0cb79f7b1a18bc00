/** The n-grams of one order: how often each word follows each history. */
class Level {
  private readonly histories = new Map<string, { total: number; readonly words: Map<string, number> }>();
  private singletons = 0;
  private doubletons = 0;

  /** Counts an n-gram, and tells whether it is new. */
  add(history: string, word: string, times: number): boolean {
    let entry = this.histories.get(history);
    if (!entry) {
      entry = { total: 0, words: new Map() };
      this.histories.set(history, entry);
    }
    const old = entry.words.get(word) ?? 0;
    entry.words.set(word, old + times);
    entry.total += times;
    this.singletons += Number(old + times === 1) - Number(old === 1);
    this.doubletons += Number(old + times === 2) - Number(old === 2);
    return old === 0;
  }

  /** Discounts the word's count, and gives what is saved to the next lower order. */
  interpolate(history: string, word: string, lower: number): number {
    const entry = this.histories.get(history);
    if (!entry) return lower;
    // Ney's estimate, smoothed so that a tiny corpus still gives a discount between 0 and 1.
    const discount = (this.singletons + 1) / (this.singletons + 1 + 2 * (this.doubletons + 1));
    const kept = Math.max((entry.words.get(word) ?? 0) - discount, 0);
    return (kept + discount * entry.words.size * lower) / entry.total;
  }
}

/** A trigram model with interpolated Kneser-Ney smoothing. The lower orders count contexts, not occurrences. */
export class KneserNey {
  private readonly trigrams = new Level();
  private readonly bigrams = new Level();
  private readonly unigrams = new Level();
  /** With one more for all unknown words. */
  private vocabulary = 1;

  /** Each trigram is three words with spaces between them. */
  constructor(counts: Iterable<readonly [trigram: string, count: number]>) {
    for (const [trigram, count] of counts) {
      const [first, second, third] = trigram.split(' ');
      if (!this.trigrams.add(`${first} ${second}`, third, count)) continue;
      if (this.bigrams.add(second, third, 1) && this.unigrams.add('', third, 1)) this.vocabulary++;
    }
  }

  probability(first: string, second: string, word: string): number {
    const unigram = this.unigrams.interpolate('', word, 1 / this.vocabulary);
    return this.trigrams.interpolate(`${first} ${second}`, word, this.bigrams.interpolate(second, word, unigram));
  }
}
