import { ANIMATE, type Inflections } from '../../grammar/inflection.ts';
import type { Language } from '../language.ts';
import { UNKNOWN, type WordClass } from '../morphology.ts';
import type { Question } from '../question.ts';
import { UNIT } from '../surroundings.ts';

/** The tokens on one side of a number, nearest first. */
export class Side {
  readonly name: string;
  readonly words: readonly string[];
  readonly classes: readonly WordClass[];
  /** How many come before the first punctuation mark. */
  readonly clauseLength: number;

  constructor(name: string, words: readonly string[], { morphology }: Language) {
    this.name = name;
    this.words = words;
    this.classes = words.map((word) => morphology.classOf(word));
    const mark = words.findIndex(isMark);
    this.clauseLength = mark < 0 ? words.length : mark;
  }

  word(index: number): string {
    return this.words[index] ?? '';
  }

  classAt(index: number): WordClass {
    return this.classes[index] ?? UNKNOWN;
  }

  /** A token in broad terms: a mark or a short function word is itself, and any other word is its part of speech. */
  kind(index: number): string {
    const { parts, noun } = this.classAt(index);
    return this.word(index).length < 3 ? this.word(index) : noun & ANIMATE ? 'animate' : parts;
  }
}

/** A question with its words looked up, and the features found so far. A change to any feature needs a new model. */
export class Evidence {
  readonly question: Question;
  readonly language: Language;
  readonly left: Side;
  readonly right: Side;
  /** The one right before the number, or `''`. */
  readonly preposition: string;
  readonly isPartitive: boolean;
  /** Facts about the context. Each has a weight for every case and one for every gender. */
  readonly cues: string[] = [];
  /** Agreement with a neighbour. Each has one weight, which goes to the inflections that agree. */
  readonly probes: [name: string, agreeing: Inflections][] = [];

  constructor(question: Question, language: Language) {
    const { left, right } = question.surroundings;
    this.question = question;
    this.language = language;
    this.left = new Side('left', left, language);
    this.right = new Side('right', right, language);
    this.preposition = language.notation.prepositions.has(left[0]) ? left[0] : '';
    this.isPartitive = language.notation.lists.partitive.has(right[0]);
  }

  cue(name: string): void {
    this.cues.push(name);
  }

  probe(name: string, agreeing: Inflections): void {
    this.probes.push([name, agreeing]);
  }

  nounKind(word: string, { noun }: WordClass): string {
    const { unitNouns, lists } = this.language.notation;
    if (word === UNIT || unitNouns.has(word) || lists.measures.has(word)) return 'measure';
    return noun & ANIMATE ? 'animate' : 'thing';
  }
}

/** Crude, but it lets the forms of a verb share what is learnt of its government. */
export const stem = (word: string): string => word.slice(0, 5);

export const isVerb = ({ parts, noun }: WordClass): boolean => noun === 0 && /\bverb|short/.test(parts);

const isMark = (token: string): boolean => token.length <= 2 && !/\p{L}/u.test(token);
