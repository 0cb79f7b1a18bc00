import type { InflectionChooser } from '../agreement/chooser.ts';
import type { Language } from '../agreement/language.ts';
import type { Morphology } from '../agreement/morphology.ts';
import { type Surroundings, surroundingsAt } from '../agreement/surroundings.ts';
import { CITATION } from '../grammar/inflection.ts';
import type { Speller } from '../grammar/speller.ts';
import type { Notation } from '../notation/notation.ts';
import type { Edit } from '../text/edit.ts';
import { fold, matchAt, SPACES, WORD } from '../text/tokens.ts';

/** One way of writing a number. It gives the edits for the numeral at a site, or nothing if that is of another kind. */
export type Construct = (site: Site) => Edit[] | undefined;

/** The numerals joined to one, as in "5, 6 и 7" or "с 5 по 7". */
export interface Series {
  /** The end of the last numeral's digits. */
  readonly end: number;
  /** As in `Surroundings`. */
  readonly link?: 'list' | 'span';
}

export const ROMAN = '[IVXХІivxхі]{1,7}';
export const HYPHEN = '[-‐‑]';
/** After digits, the start of a suffix or of the rest of a compound. */
export const HYPHENATED = new RegExp(String.raw`${HYPHEN}\p{L}`, 'uy');

const GAP = new RegExp(`[${SPACES}]{0,4}(?:\\r?\\n(?=\\p{Ll}))?`, 'uy');
const NEXT_WORD = new RegExp(WORD, 'uy');
const LINKED = new RegExp(
  String.raw`(?:${HYPHEN}\p{L}{1,3})?[${SPACES}]{0,2}(\p{L}{1,4}|--|[^\s\d])[${SPACES}]{0,2}(?:\d{1,4}(?!\d)|(?<!\p{L})${ROMAN}(?!\p{L}))`,
  'uy',
);
const LONGEST_SERIES = 8;

/** The place where a numeral starts, with all that the constructs need to read it. */
export class Site implements Language {
  readonly text: string;
  readonly start: number;
  readonly speller: Speller;
  readonly notation: Notation;
  readonly morphology: Morphology;
  readonly chooser: InflectionChooser;
  private latest?: { readonly end: number; readonly surroundings: Surroundings };

  constructor(text: string, start: number, language: Language, chooser: InflectionChooser) {
    this.text = text;
    this.start = start;
    this.speller = language.speller;
    this.notation = language.notation;
    this.morphology = language.morphology;
    this.chooser = chooser;
  }

  match(pattern: RegExp, index = this.start): RegExpExecArray | null {
    return matchAt(pattern, this.text, index);
  }

  /** The surroundings of the numeral, if it ends here. Most constructs ask for the same ones. */
  around(end: number): Surroundings {
    if (this.latest?.end !== end) this.latest = { end, surroundings: surroundingsAt(this.text, this.start, end, this) };
    return this.latest.surroundings;
  }

  /** Where the next token starts. */
  skipGap(index: number): number {
    return index + (this.match(GAP, index)?.[0].length ?? 0);
  }

  /** The next token if it is a word, folded. */
  wordAfter(index: number): { word: string; start: number; end: number } {
    const start = this.skipGap(index);
    const written = this.match(NEXT_WORD, start)?.[0] ?? '';
    return { word: fold(written), start, end: start + written.length };
  }

  series(index: number): Series {
    const { lists } = this.notation;
    let series: Series = { end: index };
    for (let length = 0; length < LONGEST_SERIES; length++) {
      const match = this.match(LINKED, series.end);
      const word = fold(match?.[1] ?? '');
      const isSpan = lists['span-links'].has(word) || lists['date-links'].has(word);
      if (!match || !(isSpan || lists['list-links'].has(word))) break;
      series = { end: series.end + match[0].length, link: isSpan ? 'span' : (series.link ?? 'list') };
    }
    return series;
  }

  /** One of the notation's fixed words. */
  word(name: keyof Notation['words']): string {
    return this.notation.words[name].spell(CITATION);
  }
}
