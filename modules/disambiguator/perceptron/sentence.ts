/** What the feature programs can see. Its strings have one character for each byte of UTF-8, as Apertium slices bytes. */

import type { Morpheme } from '../../stream/reading.ts';
import type { Word } from '../morphemes/word.ts';

/** The models' name for a morpheme. */
export interface Wordoid {
  readonly morpheme: Morpheme;
  readonly lemma: string;
  readonly tags: readonly string[];
  /** Worked out when first asked for. */
  coarseTag: string | undefined;
}

export interface Token {
  readonly word: Word;
  readonly surface: string;
  /** None if the word is unknown. */
  readonly analyses: readonly (readonly Wordoid[])[];
  readonly isFullStop: boolean;
}

/** The analyses chosen for the tokens up to `position`, as a list from the last to the first. */
export interface Choices {
  readonly position: number;
  readonly wordoids: readonly Wordoid[];
  readonly previous: Choices | undefined;
}

export function toBytes(text: string): string {
  return Buffer.byteLength(text) === text.length ? text : Buffer.from(text).toString('latin1');
}

function wordoidOf(morpheme: Morpheme): Wordoid {
  return { morpheme, lemma: toBytes(morpheme.lemma), tags: morpheme.tags.map(toBytes), coarseTag: undefined };
}

export function tokenOf(word: Word): Token {
  const analyses = word.analyses.map(({ morphemes }) => morphemes.map(wordoidOf));
  const isFullStop = analyses.length === 1 && analyses[0].length === 1 && analyses[0][0].tags.join('<') === 'sent';
  return { word, surface: toBytes(word.surface), analyses, isFullStop };
}

/** What stands for an unknown word's analysis, and for what lies off either end. Models have weights for these names. */
export class Sentinels {
  readonly untagged = [wordoidOf({ lemma: '!UNTAGGED!', tags: ['!UT!'] })];
  readonly before = sentinel('UNDERFLOW', '!TUF!');
  readonly after = sentinel('OVERFLOW', '!TOF!');
}

function sentinel(name: string, tag: string): Pick<Token, 'surface' | 'analyses'> {
  return { surface: `!SURF_${name}!`, analyses: [[wordoidOf({ lemma: `!TOK_${name}!`, tags: [tag] })]] };
}

/** The place at which features are being computed: one wordoid of one candidate for one token. */
export class Scene {
  readonly tokens: readonly Token[];
  /** The candidate, and the choices that lead up to it. */
  choices: Choices = { position: -1, wordoids: [], previous: undefined };
  wordoidIndex = 0;
  /** The first position whose choice has been looked at. */
  earliestRead = 0;
  /** The values of the model's global variables here, and of its loop variables. */
  readonly globals: unknown[] = [];
  readonly slots: unknown[] = [];
  private readonly sentinels: Sentinels;

  constructor(tokens: readonly Token[], sentinels: Sentinels) {
    this.tokens = tokens;
    this.sentinels = sentinels;
  }

  get position(): number {
    return this.choices.position;
  }

  isTagged(position: number): boolean {
    return position >= 0 && position <= this.position;
  }

  token(position: number): Pick<Token, 'surface' | 'analyses'> {
    return position < 0 ? this.sentinels.before : (this.tokens[position] ?? this.sentinels.after);
  }

  wordoids(position: number): readonly Wordoid[] {
    if (!this.isTagged(position)) return this.sentinels[position < 0 ? 'before' : 'after'].analyses[0];
    if (position < this.earliestRead) this.earliestRead = position;
    let { choices } = this;
    while (choices.position > position) choices = choices.previous as Choices;
    return choices.wordoids;
  }

  wordoid(position: number, index: number): Wordoid {
    const wordoids = this.wordoids(position);
    if (!this.isTagged(position)) return wordoids[0];
    return wordoids[index] ?? this.sentinels[index < 0 ? 'before' : 'after'].analyses[0][0];
  }

  /** Carries a wordoid index that runs off its token over into the neighbours. */
  adjust(startPosition: number, startIndex: number): [position: number, index: number] {
    let [position, index] = [startPosition, startIndex];
    if (!this.isTagged(position)) return [position, index];
    while (index < 0 && position > 0) index += this.wordoids(--position).length;
    while (index >= this.wordoids(position).length && position < this.position)
      index -= this.wordoids(position++).length;
    return [position, index];
  }
}
