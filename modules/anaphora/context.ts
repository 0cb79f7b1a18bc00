import type { Markable, Parameter, Rules } from './rules.ts';
import type { Word } from './word.ts';

/** The current sentence and the three before it are searched. */
const SENTENCE_COUNT = 4;
/** Only the end of a longer sentence is remembered, so that text without full stops costs no more than other text. */
const MAX_SENTENCE_LENGTH = 2000;

/** For a word in the current sentence. It falls by one with each sentence further back. */
const NEARNESS_SCORE = 2;
const FIRST_IN_SENTENCE_SCORE = 1;
const LOWEST_ACCEPTED_SCORE = -5;

export interface Resolution {
  readonly parameter: Parameter;
  /** The translation of the best antecedent, or `''`. */
  readonly antecedent: string;
  readonly score: number;
}

/** A word in its place, with the phrases that have been found around it. */
interface Mention {
  readonly word: Word;
  readonly markables: readonly Markable[];
}

const NO_MARKABLES: readonly Markable[] = [];

/** The last few sentences, in which it scores antecedents by their salience. */
export class Context {
  private sentence: Mention[] = [];
  private readonly earlier: Mention[][] = [];
  private readonly rules: Rules;

  constructor(rules: Rules) {
    this.rules = rules;
  }

  /** Takes in the next word, and resolves it if it is an anaphor. The very first word never is. */
  add(word: Word): Resolution | undefined {
    if (word.target === '') return undefined;
    const isFirst = this.sentence.length === 0 && this.earlier.length === 0;
    const anaphor = isFirst || word.endsSentence ? undefined : word.asAnaphor;
    const resolution = anaphor && this.resolve(anaphor.parameter, this.append([...this.sentence], anaphor.word));
    this.append(this.sentence, word);
    if (word.endsSentence) {
      if (this.earlier.push(this.sentence) === SENTENCE_COUNT) this.earlier.shift();
      this.sentence = [];
    } else if (this.sentence.length > MAX_SENTENCE_LENGTH) this.sentence.shift();
    return resolution;
  }

  /** Adds a word to a sentence, and marks the phrases that end with it. */
  private append(sentence: Mention[], word: Word): Mention[] {
    sentence.push({ word, markables: NO_MARKABLES });
    for (const markable of this.rules.markables) {
      for (const pattern of markable.patterns) {
        const start = sentence.length - pattern.length;
        if (start < 0 || !word.categories[pattern[pattern.length - 1]]) continue;
        if (!pattern.every((category, offset) => sentence[start + offset].word.categories[category])) continue;
        for (let index = start; index < sentence.length; index++) {
          const { word, markables } = sentence[index];
          if (!markables.includes(markable)) sentence[index] = { word, markables: [...markables, markable] };
        }
      }
    }
    return sentence;
  }

  /** Of candidates with equal scores, the nearest wins. */
  private resolve(parameter: Parameter, current: readonly Mention[]): Resolution {
    let best: Resolution = { parameter, antecedent: '', score: LOWEST_ACCEPTED_SCORE };
    for (const [index, sentence] of [...this.earlier, current].entries()) {
      const nearness = NEARNESS_SCORE - (this.earlier.length - index);
      let bonus = FIRST_IN_SENTENCE_SCORE;
      for (const { word, markables } of sentence) {
        if (!word.antecedentFor.includes(parameter)) continue;
        let score = nearness + bonus;
        bonus = 0;
        for (const markable of markables) {
          if ((markable.parameter ?? parameter.name) === parameter.name) score += markable.score;
        }
        if (score >= best.score) best = { parameter, antecedent: word.target, score };
      }
    }
    return best;
  }
}
