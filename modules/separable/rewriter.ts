import { excerpt, LexpipeError } from '../diagnostics/error.ts';
import { endOfSuperblank, mergeWordBlanks } from '../stream/blank.ts';
import { indexOfUnescaped } from '../stream/escape.ts';
import type { Output, UnitReader } from '../stream/stage.ts';
import { Unit } from '../stream/unit.ts';
import type { Progress, Rules } from './rules.ts';

/** No match is longer than this many units, so that a rule with a loop cannot hold back the whole input. */
const MAX_MATCH_LENGTH = 500;
/** Under `--repeat`, rules that apply this often with no new input are going round in a circle. */
const MAX_REPEATS = 1000;

interface Word {
  readonly blank: string;
  readonly wordBlank: string;
  readonly unit: Unit;
  /** How many units of the input this one accounts for. */
  readonly consumed: number;
}

const EMPTY_UNIT = Unit.of('');

/** Replaces the longest match at each place, from left to right, and hands the blanks over to the new units. */
export class Rewriter implements UnitReader {
  /** The words that are held back. The rules have read the first `scanned`, and match the first `matched`. */
  private readonly words: Word[] = [];
  private progress: Progress | undefined = undefined;
  private scanned = 0;
  private matched = 0;
  private repeats = 0;
  /** Blanks that a shorter replacement had no place for: they go before whatever is written next. */
  private leftOver = '';
  /** The same under `--repeat`, where the replacement is still held: they go before the next word to be read. */
  private leftForNext = '';
  private readonly rules: Rules;
  private readonly output: Output;
  private readonly isRepeating: boolean;

  constructor(rules: Rules, output: Output, isRepeating: boolean) {
    this.rules = rules;
    this.output = output;
    this.isRepeating = isRepeating;
  }

  unit(ownBlank: string, unit: Unit): void {
    const blank = this.leftForNext + ownBlank;
    this.leftForNext = '';
    if (blank.length < 4) this.words.push({ blank, wordBlank: '', unit, consumed: 1 });
    else this.words.push({ ...this.takeStrayWordBlanks(blank), unit, consumed: 1 });
    this.repeats = 0;
    this.scan();
  }

  end(finalBlank: string): void {
    const { blank, wordBlank } = this.takeStrayWordBlanks(finalBlank);
    for (this.scan(); this.words.length > 0; this.scan()) this.settle();
    this.output.text(this.leftOver + this.leftForNext + blank + wordBlank);
  }

  /** Like Apertium, gives an empty unit to each word-bound blank that no unit follows. Returns the rest of the blank. */
  private takeStrayWordBlanks(text: string): Pick<Word, 'blank' | 'wordBlank'> {
    let start = 0;
    for (let open = indexOfUnescaped(text, '['); open >= 0; ) {
      const end = endOfSuperblank(text, open);
      if (text[open + 1] === '[') {
        const blanks = { blank: text.slice(start, open), wordBlank: text.slice(open, end) };
        if (end === text.length) return blanks;
        this.words.push({ ...blanks, unit: EMPTY_UNIT, consumed: 0 });
        start = end;
      }
      open = indexOfUnescaped(text, '[', end);
    }
    return { blank: text.slice(start), wordBlank: '' };
  }

  private scan(): void {
    while (this.scanned < this.words.length) {
      const { unit } = this.words[this.scanned++];
      this.progress = unit.text === '' ? undefined : this.rules.advance(this.progress, unit);
      if (this.progress?.facts) this.matched = this.scanned;
      if (!this.progress?.members.length || this.scanned === MAX_MATCH_LENGTH) this.settle();
    }
  }

  /** No longer match can come: deals with the first words, and starts again after them. */
  private settle(): void {
    if (this.matched > 0) this.rewrite(this.words.splice(0, this.matched));
    else {
      const word = this.words.shift() as Word;
      this.write(word);
      this.output.explain?.({ consumed: word.consumed });
    }
    this.progress = undefined;
    this.scanned = this.matched = 0;
  }

  private rewrite(old: readonly Word[]): void {
    const wordBlank = old.reduce((merged, word) => mergeWordBlanks(merged, word.wordBlank), '');
    const consumed = old.reduce((count, word) => count + word.consumed, 0);
    const blanks = old.map(({ blank }) => blank);
    const words = this.rules.replace(old.map(({ unit }) => unit)).map(({ unit, spacing }, index): Word => {
      const blank = spacing === 'none' ? '' : (blanks.shift() ?? ' ');
      return { blank: spacing === 'space' ? blank || ' ' : blank, wordBlank, unit, consumed: index ? 0 : consumed };
    });
    const leftOver = blanks.filter((blank) => blank !== ' ').join('');
    if (this.isRepeating && words.length > 0) {
      this.putBack(words, leftOver);
      return;
    }
    for (const word of words) this.write(word);
    this.leftOver += leftOver;
    this.output.explain?.({
      consumed,
      reasons: [{ text: `rewrote ${textOf(old)} as ${textOf(words) || 'nothing'}`, file: this.rules.file }],
    });
  }

  private putBack(words: readonly Word[], leftOver: string): void {
    if (++this.repeats > MAX_REPEATS) {
      throw new LexpipeError(`with --repeat, the rules rewrite ${excerpt(textOf(words))} for ever`, this.rules);
    }
    if (this.words.length === 0) this.leftForNext = leftOver + this.leftForNext;
    else this.words[0] = { ...this.words[0], blank: leftOver + this.words[0].blank };
    this.words.unshift(...words);
  }

  private write({ blank, wordBlank, unit }: Word): void {
    this.output.unit(this.leftOver + blank + wordBlank, unit);
    this.leftOver = '';
  }
}

function textOf(words: readonly Word[]): string {
  return words.map(({ unit }) => `^${unit.text}$`).join(' ');
}
