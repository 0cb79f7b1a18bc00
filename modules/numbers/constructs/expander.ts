import { InflectionChooser } from '../agreement/chooser.ts';
import type { Language } from '../agreement/language.ts';
import type { AgreementWeights } from '../agreement/scoring.ts';
import type { Edit, Rewriter } from '../text/edit.ts';
import { scanNumerals } from '../text/numeral-scanner.ts';
import { MARKUP, THIN_SPACES } from '../text/tokens.ts';
import { clock } from './clock.ts';
import { code } from './code.ts';
import { compound } from './compound.ts';
import { dayOfMonth, numericDate } from './date.ts';
import { fraction, VULGAR_FRACTION } from './fraction.ts';
import { dottedLabel, numberSign, score } from './label.ts';
import { unmarkedOrdinal } from './ordinal.ts';
import { quantity } from './quantity.ts';
import { roman } from './roman.ts';
import { type Construct, ROMAN, Site } from './site.ts';
import { suffixed } from './suffixed.ts';
import { year } from './year.ts';

const NO_BREAK_SPACE = new RegExp(`[${THIN_SPACES.slice(1)}]`, 'g');

/** The first that accepts a numeral reads it, so the more particular come first. */
const CONSTRUCTS: readonly Construct[] = [
  numberSign,
  numericDate,
  clock,
  dottedLabel,
  score,
  dayOfMonth,
  compound,
  suffixed,
  year,
  code,
  fraction,
  roman,
  unmarkedOrdinal,
  quantity,
];

/** Expands every kind of numeral in the text of an inflecting language. */
export class AgreementExpander implements Rewriter {
  private readonly language: Language;
  private readonly chooser: InflectionChooser;
  private readonly trigger: RegExp;

  constructor(weights: AgreementWeights, language: Language) {
    this.language = language;
    this.chooser = new InflectionChooser(weights, language);
    const currencies = [...language.notation.lists['currency-signs'].words].join('').replace(/[\\\]^-]/g, '\\$&');
    // A dash is a sign only at the start of a word, and not after a number.
    const sign = String.raw`[-−–+±](?<=(?:^|[\s${MARKUP}(«"=≈~:;…]).)(?<!\d\s[-–])`;
    const digits = String.raw`(?:${sign})?(?:[${currencies}] ?)?\d`;
    const romanLetters = String.raw`(?=${ROMAN})(?<![\p{L}\p{M}\d])${ROMAN}(?![\p{L}\p{M}\d])`;
    this.trigger = new RegExp(String.raw`${digits}|${romanLetters}|${VULGAR_FRACTION}|№(?=\s?\d)`, 'gu');
  }

  scan(written: string, start: number, end: number): Edit[] {
    const text = written.replace(NO_BREAK_SPACE, ' ');
    return scanNumerals(text, start, end, this.trigger, (index) => {
      const site = new Site(text, index, this.language, this.chooser);
      for (const construct of CONSTRUCTS) {
        const edits = construct(site);
        if (edits) return edits;
      }
      return undefined;
    });
  }
}
