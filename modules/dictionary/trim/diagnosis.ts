/** Says why a bilingual dictionary cannot translate a reading. */
import type { Alphabet } from '../../fst/alphabet.ts';
import { type Acceptor, FOREIGN_TAG, findArcs, isTag } from '../../fst/build/acceptor.ts';
import { IntList } from '../../fst/build/int-list.ts';
import type { Dictionary } from '../../fst/dictionary.ts';
import type { Morpheme, Reading } from '../../stream/reading.ts';
import { codePoints } from '../../unicode/code-points.ts';
import { bilingualAcceptor } from './bilingual-acceptor.ts';

/** Enough of the entries of one lemma to see what is amiss. */
const MAX_ALTERNATIVES = 4;
/** Stops the search where tags loop. */
const MAX_TAG_SEQUENCES = 200;

/** An entry that the bilingual dictionary lacks. */
export interface Gap {
  /** As that dictionary would spell it, up to the part of speech: `take# out<vblex>`. */
  readonly entry: string;
  readonly reason: string;
}

export class Diagnosis {
  private readonly alphabet: Alphabet;
  private readonly acceptor: Acceptor;
  private readonly found = new IntList();

  constructor({ alphabet, sections }: Dictionary) {
    this.alphabet = alphabet;
    this.acceptor = bilingualAcceptor(sections.values(), alphabet, alphabet);
  }

  /** One for each word of the reading that is the cause of its being trimmed away; none if it stays. */
  gapsOf(reading: Reading): Gap[] {
    const words = [reading, ...(reading.joined ?? [])];
    return words.flatMap((word, index) => {
      const queue = index === 0 ? (reading.queue ?? '') : '';
      const afterTags = this.read(
        this.afterLemma(word),
        word.tags.map((tag) => this.symbolOf(tag)),
      );
      const mustBeWhole = queue !== '' || (index === words.length - 1 && !reading.queue);
      if (mustBeWhole ? this.endsWith(afterTags, queue) : afterTags.length > 0) return [];
      if (/^[^#]/.test(queue)) return [{ entry: `…${queue}`, reason: 'this text follows the tags with no # or +' }];
      const entry = `${word.lemma}${queue}${word.tags.length > 0 ? `<${word.tags[0]}>` : ''}`;
      return [{ entry, reason: this.reasonFor(word, queue) }];
    });
  }

  private reasonFor(word: Morpheme, queue: string): string {
    const alternatives = this.tagsOfEntries(word, queue);
    if (alternatives.length > 0) {
      const more = alternatives.length > MAX_ALTERNATIVES ? ', …' : '';
      return `other tags: the lemma is there only with ${alternatives.slice(0, MAX_ALTERNATIVES).join(', ')}${more}`;
    }
    return queue === '' ? 'no such lemma' : 'no such multiword';
  }

  /** The tags of each entry that has this lemma and queue. */
  private tagsOfEntries(word: Morpheme, queue: string): string[] {
    const { firstArc, labels, targets } = this.acceptor;
    const sequences = this.afterLemma(word).map((state) => ({ state, tags: '' }));
    for (const { state, tags } of sequences) {
      for (let arc = firstArc[state]; arc < firstArc[state + 1] && sequences.length < MAX_TAG_SEQUENCES; arc++) {
        const tag = isTag(labels[arc]) && this.alphabet.tags[-labels[arc] - 1];
        if (tag) sequences.push({ state: targets[arc], tags: tags + tag });
      }
    }
    return [...new Set(sequences.filter(({ state }) => this.endsWith([state], queue)).map(({ tags }) => tags))];
  }

  private afterLemma({ lemma }: Morpheme): number[] {
    return this.read([this.acceptor.initial], codePoints(lemma));
  }

  private endsWith(states: number[], queue: string): boolean {
    return this.read(states, codePoints(queue)).some((state) => this.acceptor.finals.has(state));
  }

  private symbolOf(tag: string): number {
    return this.alphabet.symbolOf(`<${tag}>`) || FOREIGN_TAG;
  }

  private read(from: number[], symbols: readonly number[]): number[] {
    let states = from;
    for (const symbol of symbols) {
      const next = new Set<number>();
      for (const state of states) {
        findArcs(this.acceptor, state, symbol, this.found);
        while (this.found.length > 0) next.add(this.acceptor.targets[this.found.pop()]);
      }
      states = [...next];
    }
    return states;
  }
}
