import { CoveringGrammar } from '../grammar/covering-grammar.ts';
import { LARGEST_NUMBER, type SeedList } from '../grammar/seed-list.ts';
import { CANDIDATE_COUNT, type Edit, type Rewriter } from '../text/edit.ts';
import { scanNumerals, touchesLetter } from '../text/numeral-scanner.ts';
import { joinWords, matchAt, THIN_SPACES } from '../text/tokens.ts';
import { contextAt, type NameChooser } from './context.ts';

const DIGIT = /\d/g;
// Whether a point or a comma groups thousands or starts a fraction differs by language, so such numerals are left.
const INTEGER = new RegExp(String.raw`(?<!\d[.,:])(?:[1-9]\d{0,2}(?:[${THIN_SPACES}]\d{3}){1,4}|\d+)(?![.,:]?\d)`, 'y');

/** Expands the integers of any language that has a seed list, by one of the paper's methods. */
export class LatticeExpander implements Rewriter {
  private readonly chooser: NameChooser;
  private readonly plainGrammar: CoveringGrammar;

  constructor(chooser: NameChooser, seeds: SeedList) {
    this.chooser = chooser;
    this.plainGrammar = new CoveringGrammar(seeds, { blocking: true });
  }

  scan(text: string, start: number, end: number): Edit[] {
    return scanNumerals(text, start, end, DIGIT, (index) => this.read(text, index));
  }

  private read(text: string, start: number): Edit[] | undefined {
    const written = matchAt(INTEGER, text, start)?.[0];
    if (!written || touchesLetter(text, start + written.length)) return undefined;
    const span = { start, end: start + written.length, tags: ['num'] };
    const digits = written.replace(/\D/g, '');
    const value = Number(digits);
    if (value <= LARGEST_NUMBER && !/^0./.test(digits)) {
      const candidates = this.chooser.rank(value, contextAt(text, start, span.end), CANDIDATE_COUNT);
      // A classifier knows only the numbers that it has seen.
      const words = candidates[0]?.words.split(' ') ?? this.plainGrammar.lattice(value).firstPath();
      if (words.length > 0) return [{ ...span, words: joinWords(words), construct: 'cardinal', candidates }];
    }
    const words = Array.from(digits, (digit) => this.plainGrammar.seeds.forms(Number(digit))[0]?.form ?? digit);
    return [{ ...span, words: joinWords(words), construct: 'digits' }];
  }
}
