import { EPSILON } from '../fst/alphabet.ts';
import { Lookup } from '../fst/lookup.ts';
import { type LookupOptions, NO_CAPITALS, printMatches, printSymbols } from '../fst/outputs.ts';
import { SymbolReader } from '../fst/symbol-reader.ts';
import { escapeText, unescapeText } from '../stream/escape.ts';
import { isSpace, isUpper } from '../unicode/characters.ts';

export interface GeneratorOptions extends LookupOptions {
  readonly nonMarkedGen?: boolean;
  readonly debuggedGen?: boolean;
  readonly taggedGen?: boolean;
  readonly taggedNmGen?: boolean;
  readonly carefulCase?: boolean;
}

/** Of several such flags, the first in this list wins. */
const STYLES = ['carefulCase', 'nonMarkedGen', 'taggedNmGen', 'taggedGen', 'debuggedGen'] as const;

const PLAIN_UNKNOWN_WORD = /^\*[^\\<[]*$/;
const EQUALS = 0x3d;
const MARKS = [...'*%@'].map((mark) => mark.charCodeAt(0));

export class Generator {
  private readonly lookup: Lookup;
  private readonly options: GeneratorOptions;
  private readonly style: (typeof STYLES)[number] | undefined;

  constructor(file: string, options: GeneratorOptions) {
    this.options = options;
    this.style = STYLES.find((style) => options[style]);
    this.lookup = new Lookup(
      file,
      options.caseSensitive ? 'exact' : options.carefulCase ? 'careful' : 'fold',
    ).validate();
  }

  /** The stream text that takes the place of a unit. */
  generate(unit: string): string {
    if (PLAIN_UNKNOWN_WORD.test(unit)) return this.printFailure('*', unit.slice(1));
    const { lookup, options } = this;
    const reader = new SymbolReader(unit, lookup.alphabet);
    let ambiguityMark = '';
    const symbols: number[] = [];
    let cursor = lookup.start();
    while (reader.next()) {
      const { symbol } = reader;
      if (symbols.length === 0 && symbol === EQUALS && ambiguityMark === '') ambiguityMark = '=';
      else if (symbols.length > 0 || !isSpace(symbol)) {
        if (symbol !== EPSILON) symbols.push(symbol);
        cursor = lookup.step(cursor, symbol);
      }
    }
    // With no escapes, and like lttoolbox without the tags that the dictionary does not know.
    const form = (): string => unescapeText(printSymbols(symbols, lookup.alphabet));
    const before = ambiguityMark + reader.superblanks;
    if (MARKS.includes(symbols[0])) return before + this.printFailure(String.fromCharCode(symbols[0]), form().slice(1));
    if (lookup.sectionsAt(cursor) === 0) return before + this.printFailure('#', form());
    const capitals = options.dictionaryCase ? NO_CAPITALS : { first: isUpper(symbols[0]), all: isUpper(symbols[1]) };
    const surface = printMatches(lookup.matchesAt(cursor), lookup.alphabet, capitals, options).join('/');
    const isTagged = this.style === 'taggedGen' || this.style === 'taggedNmGen';
    return before + (isTagged ? `^${surface}/${escapeLemma(form())}$` : surface);
  }

  private printFailure(mark: string, form: string): string {
    const lemma = form.slice(0, startOfTags(form));
    const wasNeverAnalysed = mark === '*' || mark === '%';
    switch (this.style) {
      case 'taggedNmGen':
        return `^${escapeText(lemma)}/${escapeLemma(mark + form)}$`;
      case 'nonMarkedGen':
        return escapeText(wasNeverAnalysed ? form : lemma);
      case 'debuggedGen':
        return escapeText(mark + form);
      default:
        if (mark === '#' && form === '') return '';
        // An `@` stands before the lemma, so for lttoolbox even a `<` at its very start opens the tags.
        return escapeText(wasNeverAnalysed ? mark + form : mark === '@' && form[0] === '<' ? mark : mark + lemma);
    }
  }
}

function startOfTags(form: string): number {
  const start = form.search(/(?<=[^\\])</s);
  return start < 0 ? form.length : start;
}

function escapeLemma(form: string): string {
  const tags = startOfTags(form);
  return escapeText(form.slice(0, tags)) + form.slice(tags);
}
