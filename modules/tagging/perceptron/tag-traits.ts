import type { Tagset } from '../tagset.ts';
import { UNUSED_POSITION } from './agreement.ts';
import { hashText } from './hashing.ts';

/** What the features know of a tag. All but `facets` are hashes. */
export interface TagTraits {
  /** The numbers of the things that a feature of a word can vote for: the tag, its word class, its case, … */
  readonly facets: readonly number[];
  readonly whole: number;
  readonly wordClass: number;
  /** The word class with the category that agrees most, which is case where there is one. */
  readonly outline: number;
  /** The value of each agreeing category, or 0 where the tag has none. */
  readonly agreeing: readonly number[];
}

/** Past this many tags that training never saw, the rest are all alike. */
const MOST_UNSEEN_TAGS = 20_000;

/** Takes tags apart. A tag that training never saw is still scored, through those of its facets that it did see. */
export class TagAnalysis {
  readonly facetCount: number;
  readonly isStructured: boolean;
  /** The tag set's tags by their numbers, then the sentence boundary, then unseen tags as they come. */
  readonly traits: TagTraits[];
  readonly boundary: number;
  private readonly tagset: Tagset;
  private readonly agreement: readonly number[];
  private readonly facetNumbers = new Map<string, number>();
  private readonly unseen = new Map<string, number>();

  constructor(tagset: Tagset, agreement: readonly number[]) {
    this.tagset = tagset;
    this.agreement = agreement;
    this.isStructured = tagset.structure !== 'atomic';
    for (const tag of tagset.tags) {
      for (const facet of this.facetsOf(tag)) {
        if (!this.facetNumbers.has(facet)) this.facetNumbers.set(facet, this.facetNumbers.size);
      }
    }
    this.facetCount = this.facetNumbers.size;
    this.boundary = tagset.size;
    this.traits = [...tagset.tags, ''].map((tag) => this.analyse(tag));
  }

  numberOf(tag: string): number {
    const known = this.tagset.idOf(tag);
    if (known >= 0) return known;
    if (!this.unseen.has(tag) && this.unseen.size < MOST_UNSEEN_TAGS) {
      this.unseen.set(tag, this.traits.push(this.analyse(tag)) - 1);
    }
    return this.unseen.get(tag) ?? this.boundary;
  }

  private analyse(tag: string): TagTraits {
    const wordClass = this.tagset.wordClass(tag);
    const values = this.agreeingValues(tag);
    return {
      facets: this.facetsOf(tag).flatMap((facet) => this.facetNumbers.get(facet) ?? []),
      whole: hashText(tag),
      wordClass: hashText(wordClass),
      outline: hashText(`${wordClass} ${values[0] ?? ''}`),
      agreeing: values.map((value) => (value === UNUSED_POSITION ? 0 : hashText(value))),
    };
  }

  private agreeingValues(tag: string): string[] {
    if (this.tagset.structure === 'positional')
      return this.agreement.map((position) => tag[position] ?? UNUSED_POSITION);
    if (this.tagset.structure === 'atomic') return [];
    // Dotted tags end in their inflection, as in n.f.sg and adj.f.sg.
    const parts = this.tagset.partsOf(tag).slice(1);
    return [parts.at(-1) ?? UNUSED_POSITION, parts.at(-2) ?? UNUSED_POSITION];
  }

  private facetsOf(tag: string): string[] {
    const { tagset } = this;
    if (tagset.structure === 'atomic') return [tag];
    const facets = [`tag ${tag}`, `class ${tagset.wordClass(tag)}`];
    tagset.partsOf(tag).forEach((part, position) => {
      if (tagset.structure === 'dotted') {
        if (position > 0) facets.push(`part ${part}`);
      } else if (position > 1 && part !== UNUSED_POSITION) facets.push(`${position} ${part}`);
    });
    const values = this.agreeingValues(tag);
    if (values.some((value) => value !== UNUSED_POSITION)) facets.push(`agreeing ${values.join(' ')}`);
    return facets;
  }
}
