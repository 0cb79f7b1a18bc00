import type { TaggedSentence, Tagger } from '../../modules/tagging/tagger.ts';

/** Follows a run of the recipe: it is told how far each step is, and is offered each intermediate result. */
export class Notebook {
  begin(_step: string): void {}

  /** How much of the work in hand is done, from 0 to 1. */
  advance(_share: number): void {}

  keepCorpus(_name: string, _corpus: readonly TaggedSentence[]): void {}

  keepModel(_name: string, _tagger: Tagger): void {}

  /** `items.map(work)`, with progress. */
  map<Item, Result>(items: readonly Item[], work: (item: Item) => Result): Result[] {
    return items.map((item, index) => {
      this.advance(index / items.length);
      return work(item);
    });
  }
}
