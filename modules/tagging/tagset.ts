import { UNIVERSAL_TAGS } from '../corpus/tags.ts';

/**
 * How the tags of a set are built: `NNS` is atomic, `NNFS1-----A----` positional, and `vblex.pri.p3.sg`, which is how
 * a reading with several tags is spelled, dotted.
 */
export type TagStructure = 'atomic' | 'positional' | 'dotted';

const SHORTEST_POSITIONAL_TAG = 5;
/** Real corpora have a few stray tags, which must not hide the structure of the rest. */
const POSITIONAL_SHARE = 0.9;
const DOTTED_SHARE = 0.3;

function structureOf(tags: readonly string[]): TagStructure {
  const dotted = tags.filter((tag) => /^[^.]+(\.[^.]+)+$/.test(tag));
  if (dotted.length > tags.length * DOTTED_SHARE) return 'dotted';
  const length = tags.map((tag) => tag.length).sort((a, b) => a - b)[tags.length >> 1] ?? 0;
  const regular = tags.filter((tag) => tag.length === length).length >= tags.length * POSITIONAL_SHARE;
  return length >= SHORTEST_POSITIONAL_TAG && regular ? 'positional' : 'atomic';
}

/** The tags of a corpus, numbered in sorted order, and what their spelling says about them. */
export class Tagset {
  readonly tags: readonly string[];
  readonly structure: TagStructure;
  private readonly ids: ReadonlyMap<string, number>;

  constructor(tags: Iterable<string>) {
    this.tags = [...new Set(tags)].sort();
    this.ids = new Map(this.tags.map((tag, id) => [tag, id]));
    this.structure = structureOf(this.tags);
  }

  get size(): number {
    return this.tags.length;
  }

  /** Whether all its tags are UD's. */
  get isUniversal(): boolean {
    return this.tags.every((tag) => UNIVERSAL_TAGS.has(tag));
  }

  /** The tag's number, or -1. */
  idOf(tag: string): number {
    return this.ids.get(tag) ?? -1;
  }

  /** The positions of a positional tag, the pieces of a dotted one, or the atomic tag alone. */
  partsOf(tag: string): string[] {
    if (this.structure === 'atomic') return [tag];
    return this.structure === 'positional' ? tag.split('') : tag.split('.');
  }

  partOfSpeech(tag: string): string {
    return this.partsOf(tag)[0] || tag;
  }

  /** The part of speech with its subdivision, which positional tag sets put second: `VB`, `Vp`. */
  wordClass(tag: string): string {
    return this.structure === 'positional' ? tag.slice(0, 2) : this.partOfSpeech(tag);
  }

  /** The number of the tag itself, else of the most similar tag with its part of speech, else -1. O(size) for the last two. */
  nearest(tag: string): number {
    let nearest = this.idOf(tag);
    if (nearest >= 0 || this.structure === 'atomic') return nearest;
    const parts = this.partsOf(tag);
    let most = -Infinity;
    this.tags.forEach((other, id) => {
      if (!other.startsWith(parts[0])) return;
      const otherParts = this.partsOf(other);
      if (otherParts[0] !== parts[0]) return;
      const shared = parts.filter((part, at) =>
        this.structure === 'positional' ? otherParts[at] === part : otherParts.includes(part),
      ).length;
      const likeness = 2 * shared - otherParts.length + (otherParts[1] === parts[1] ? 3 : 0);
      if (likeness > most) [nearest, most] = [id, likeness];
    });
    return nearest;
  }
}
