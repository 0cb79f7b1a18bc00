/** The other direction: number names to digits. */

import type { Language } from './agreement/language.ts';
import { CoveringGrammar } from './grammar/covering-grammar.ts';
import { GENITIVE, NEUTER, SINGULAR } from './grammar/inflection.ts';
import { type Name, readName, runOfNumberWords } from './grammar/name-finder.ts';
import type { SeedList } from './grammar/seed-list.ts';
import type { Edit, Rewriter } from './text/edit.ts';
import { isInAddress } from './text/numeral-scanner.ts';
import {
  CONTEXT_LENGTH,
  fold,
  matchAt,
  splitName,
  THIN_SPACES,
  tokensAfter,
  tokensBefore,
  WORD,
} from './text/tokens.ts';

interface Found extends Name {
  readonly end: number;
}

const WORDS = new RegExp(WORD, 'gu');
const FIRST_PART = /[\p{L}\p{M}\u00ad]{1,64}(?=-)/uy;
const NEXT_WORD = new RegExp(`[${THIN_SPACES}](${WORD})`, 'uy');
/** This many single digits in a row are one code, and so are fewer that begin with zero. */
const SHORTEST_CODE = 5;

/**
 * Reads the longest name that the grammar accepts at each place. With `inflecting` it also reads decimals and
 * ordinals, and asks the expander whether a word such as "семью" is a number at all.
 */
export class DigitWriter implements Rewriter {
  private readonly grammar: CoveringGrammar;
  private readonly inflecting?: { readonly language: Language; readonly expander: Rewriter };

  constructor(seeds: SeedList, inflecting?: DigitWriter['inflecting']) {
    this.grammar = new CoveringGrammar(seeds, { blocking: true });
    this.inflecting = inflecting;
  }

  scan(text: string, start: number, end: number): Edit[] {
    const edits: Edit[] = [];
    for (let position = start; ; ) {
      const word = matchAt(WORDS, text, position);
      if (!word || word.index >= end) return edits;
      const found = this.read(text, word.index);
      edits.push(...found);
      position = found.at(-1)?.end ?? word.index + word[0].length;
    }
  }

  private read(text: string, start: number): Edit[] {
    const name = this.nameAt(text, start);
    if (!name) return this.readRange(text, start);
    if (/\d/.test(text[start - 1] + text[name.end]) || isInAddress(text, start)) return [];
    const edit = (end: number, words: string, construct: string): Edit[] => [
      { start, end, words, tags: ['num'], construct },
    ];
    if (name.ordinal) {
      const words = this.ordinalDigits(text, name);
      return words ? edit(name.end, words, 'ordinal') : [];
    }
    const decimal = this.fractionAfter(text, name.end);
    if (decimal) return edit(decimal.end, `${name.value},${decimal.digits}`, 'decimal');
    const code = this.codeFrom(text, name);
    if (code) return edit(code.end, code.digits, 'digits');
    return this.isNumber(text, start, name) ? edit(name.end, String(name.value), 'cardinal') : [];
  }

  private nameAt(text: string, start: number): Found | undefined {
    const run = runOfNumberWords(text, start, this.grammar.seeds);
    for (let length = run.length; length > 0; length--) {
      const name = readName(
        run.slice(0, length).flatMap(({ parts }) => parts),
        this.grammar,
      );
      if (name) return { ...name, end: run[length - 1].end };
    }
    return undefined;
  }

  /** Два-три, пять-шесть тысяч: a hyphen that the grammar cannot read as a space. */
  private readRange(text: string, start: number): Edit[] {
    const part = matchAt(FIRST_PART, text, start)?.[0];
    const value = part === undefined ? undefined : this.grammar.seeds.find(fold(part))?.value;
    const end = start + (part?.length ?? 0);
    const next = value === undefined ? undefined : runOfNumberWords(text, end + 1, this.grammar.seeds)[0];
    const last = next && this.grammar.valueOf(next.parts);
    if (!next || last === undefined || isInAddress(text, start)) return [];
    return [{ start, end: next.end, words: `${value}-${last}`, tags: ['num'], construct: 'cardinal' }];
  }

  private codeFrom(text: string, name: Found): { digits: string; end: number } | undefined {
    let code = { digits: '', end: name.end };
    for (let next: Found | undefined = name; next && next.value < 10 && !next.ordinal && code.digits.length < 32; ) {
      code = { digits: code.digits + next.value, end: next.end };
      next = this.nameAt(text, next.end);
    }
    return code.digits.length >= SHORTEST_CODE || /^0./.test(code.digits) ? code : undefined;
  }

  /** The digits of "целых пять сотых". */
  private fractionAfter(text: string, index: number): { digits: string; end: number } | undefined {
    const whole = matchAt(NEXT_WORD, text, index);
    const forms = this.inflecting?.language.notation.words.whole.words[0].forms;
    if (!whole || !forms?.some(({ form }) => form === fold(whole[1]))) return undefined;
    const run = runOfNumberWords(text, index + whole[0].length, this.grammar.seeds);
    for (let length = 1; length < run.length; length++) {
      const denominator = readName(run[length].parts, this.grammar);
      if (!denominator?.ordinal) continue;
      const numerator = this.grammar.valueOf(run.slice(0, length).flatMap(({ parts }) => parts));
      if (numerator === undefined || numerator >= denominator.value || !/^10+$/.test(`${denominator.value}`)) break;
      return { digits: String(denominator.value + numerator).slice(1), end: run[length].end };
    }
    return undefined;
  }

  /** A day and a year are written bare. A small lone ordinal stays a word, as in "в первую очередь". */
  private ordinalDigits(text: string, { value, words, ordinal, end }: Found): string | undefined {
    const notation = this.inflecting?.language.notation;
    const [next] = tokensAfter(text, end);
    const isDay = value <= 31 && notation?.months.get(next) && (ordinal?.inflections ?? 0) & NEUTER;
    const isYear = value >= 1000 && notation?.lists.year.has(next) && (ordinal?.inflections ?? 0) & SINGULAR;
    if (isDay || isYear) return String(value);
    if (value < 4 && !notation?.lists.numbered.has(next)) return undefined;
    // The custom is one letter after a vowel and two after a consonant: 5-й, 5-го. An ordinal has at least three.
    const last = words[words.length - 1];
    return `${value}-${last.slice(notation?.lists.vowels.has(last.at(-2)) ? -1 : -2)}`;
  }

  /** A lone word that may be something else is a number only where the expander would have written that very word. */
  private isNumber(text: string, start: number, { value, words, end }: Found): boolean {
    if (words.length > 1) return true;
    const [previous = ''] = tokensBefore(text, start);
    if (value >= 1000 && (/\d/.test(previous) || this.grammar.seeds.has(previous))) return false;
    if (!this.inflecting) return true;
    const { language, expander } = this.inflecting;
    const isPlural = value >= 1000 && !((language.speller.seeds.find(words[0])?.inflections ?? GENITIVE) & SINGULAR);
    if (isPlural || !language.notation.lists.homographs.has(words[0])) return !isPlural;
    const before = text.slice(Math.max(0, start - CONTEXT_LENGTH), start);
    const [edit] = expander.scan(
      `${before}${value}${text.slice(end, end + CONTEXT_LENGTH)}`,
      before.length,
      before.length + 1,
    );
    return splitName(edit?.words ?? '')[0] === words[0];
  }
}
