import { ALL_LEVELS } from './grammar.ts';
import type { Profile, Profiles } from './profiles.ts';
import type { Tag } from './tags.ts';

export const State = {
  /** `MAP`, `ADD` and `REPLACE` leave it alone. */
  MAPPED: 1,
  PROTECTED: 2,
  /** It stands in for the readings of a cohort that has none, and prints as nothing. */
  PLACEHOLDER: 4,
  EDITED: 8,
} as const;

/** The room between the ranks of two readings of the input, into which readings made from them fit. */
export const RANK_STEP = 1000;

export interface ReadingParts {
  /** In order, with the wordform and the baseform. */
  readonly tags: readonly Tag[];
  readonly baseform: Tag;
  /** The next morpheme of `a<x>+b<y>`. */
  readonly sub: Reading | undefined;
  /** Readings are printed in the order of their ranks. */
  readonly rank: number;
  readonly state: number;
}

/** A reading never changes, so all the cohorts of one word share it. A rule that edits it makes another. */
export class Reading implements ReadingParts {
  readonly tags: readonly Tag[];
  readonly baseform: Tag;
  readonly sub: Reading | undefined;
  readonly rank: number;
  readonly state: number;
  readonly profile: Profile;
  /** Its tags as they are printed, once that is known. */
  printedTags: string | undefined = undefined;
  private readonly profiles: Profiles;
  private merged: Reading | undefined = undefined;

  constructor(profiles: Profiles, { tags, baseform, sub, rank, state }: ReadingParts, profile = profiles.ofTags(tags)) {
    this.tags = tags;
    this.baseform = baseform;
    this.sub = sub;
    this.rank = rank;
    this.state = state;
    this.profile = profile;
    this.profiles = profiles;
  }

  get isEdited(): boolean {
    return (this.state & State.EDITED) !== 0;
  }

  /** A reading has one at most. */
  get mapping(): Tag | undefined {
    return this.tags.find((tag) => tag.isMapping);
  }

  has(text: string): boolean {
    for (let index = 0; index < this.tags.length; index++) if (this.tags[index].text === text) return true;
    return false;
  }

  /** In any order, and leaving aside sub-readings. */
  hasSameTags(other: Reading, mappingsCount: boolean): boolean {
    return this.hasTagsOf(other, mappingsCount) && other.hasTagsOf(this, mappingsCount);
  }

  with(changes: Partial<ReadingParts>): Reading {
    const { tags = this.tags, baseform = this.baseform, rank = this.rank, state = this.state } = changes;
    return new Reading(this.profiles, { tags, baseform, sub: this.sub, rank, state: state | State.EDITED });
  }

  /** Sub-reading number `level`. Negative numbers count from the deepest, and find nothing in a simple reading. */
  at(level: number): Reading | undefined {
    if (level === 0) return this;
    if (this.sub === undefined) return level === ALL_LEVELS ? this : undefined;
    if (level !== ALL_LEVELS) return level === 1 ? this.sub : this.levels().at(Math.max(level, -this.levels().length));
    if (this.merged === undefined) {
      const { baseform, rank, state } = this;
      const tags = this.levels().flatMap((level) => level.tags);
      this.merged = new Reading(this.profiles, { tags, baseform, sub: undefined, rank, state });
    }
    return this.merged;
  }

  /** Itself, then its sub-readings. */
  levels(): Reading[] {
    const levels: Reading[] = [];
    for (let level: Reading | undefined = this; level !== undefined; level = level.sub) levels.push(level);
    return levels;
  }

  private hasTagsOf({ tags }: Reading, mappingsCount: boolean): boolean {
    for (let index = tags.length - 1; index >= 0; index--) {
      if ((mappingsCount || !tags[index].isMapping) && !this.has(tags[index].text)) return false;
    }
    return true;
  }
}

/**
 * Gives a reading some mapping tags. As it can hold only one, it takes the last, or keeps the one that it has. For each
 * of the others a copy is added to `siblings`, unless they already have such a reading.
 */
export function addMappings(
  reading: Reading,
  mappings: readonly Tag[],
  isFinal: boolean,
  siblings: Reading[],
): Reading {
  const own = reading.mapping;
  const all = own === undefined ? mappings : [...mappings, own];
  const tags = reading.tags.filter((tag) => !tag.isMapping);
  const state = isFinal ? reading.state | State.MAPPED : reading.state & ~State.MAPPED;
  let ahead = all.length - 1;
  for (const mapping of all.slice(0, -1)) {
    const isTwin = (other: Reading): boolean =>
      other !== reading && other.has(mapping.text) && other.hasSameTags(reading, false);
    if (!siblings.some(isTwin))
      siblings.push(reading.with({ tags: [...tags, mapping], rank: reading.rank - ahead--, state }));
  }
  return reading.with({ tags: [...tags, all[all.length - 1]], state });
}
