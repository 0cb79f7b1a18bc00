// Tells a page's text from its markup as the page arrives. It draws the line where apertium-deshtml does, so that
// translations agree, except where that would let markup be translated.

import { excerpt, LexpipeError } from '../../diagnostics/error.ts';
import { MAX_BLANK_LENGTH } from '../../stream/parser.ts';
import { LONGEST_REFERENCE, REFERENCE, TEXT_REFERENCES } from './references.ts';

export interface PageReader {
  /** Text to translate. It has no white space in it. */
  text(text: string): void;
  /** White space, a reference, a comment, a script: all that is to stay as it is. */
  blank(blank: string): void;
  tag(tag: string): void;
}

/** A stretch of the page that is kept whole. Its pattern finds its end, or the start of a stretch inside it. */
const COMMENT = /-->/g;
const PLACEHOLDER = /\}\}/g;
const CDATA = /\]\]>/g;
const OPENERS = new Map([
  ['<!--', COMMENT],
  ['{{', PLACEHOLDER],
  ['<![CDATA[', CDATA],
]);
const VERBATIM_ELEMENTS = new Map(
  ['script', 'style', 'apertium-notrans'].map((name) => [
    name,
    new RegExp(`<!--|\\{\\{|</${name}(?:\\s[^>]{0,200})?>`, 'gi'),
  ]),
);

/** Enough to tell what starts here, unless it is a tag; and to hold the end of any verbatim stretch. */
const LOOKAHEAD = 256;
const TOKEN = new RegExp(
  [
    /([^ \n\t\r~<>&{]+)/,
    /([ \n\t\r~>]+)/,
    /(<!--|\{\{|<!\[CDATA\[)/,
    /(<[/!?]?[a-z]|<!\[)/,
    new RegExp(`(${REFERENCE.source})`),
    /[<&{]/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'iy',
);
/** What may yet become another token than it is so far. */
const UNFINISHED = new RegExp(`^(?:\\{|&[#\\w]{0,${LONGEST_REFERENCE}}|<[/?]?|<!-?|<!\\[[A-Z]{0,5})$`, 'i');
const TAG_END_OR_VALUE = />|=\s*["']/g;

export class PageScanner {
  private readonly reader: PageReader;
  private readonly verbatim: RegExp[] = [];
  /** What has arrived but cannot be judged yet. */
  private pending = '';
  /** A long tag, such as a picture's, is scanned anew only each time that it has doubled. */
  private rescanAt = 0;
  /** Off for good once a quotation mark turns out never to close, so that no second search runs to the end. */
  private heedsQuotes = true;
  private hasTagEnds = true;

  constructor(reader: PageReader) {
    this.reader = reader;
  }

  write(html: string): void {
    this.pending += html;
    if (this.pending.length >= this.rescanAt) this.scan(false);
  }

  end(): void {
    this.scan(true);
  }

  private scan(isLast: boolean): void {
    const html = this.pending;
    let at = 0;
    while (at < html.length) {
      const end = this.verbatim.length > 0 ? this.scanVerbatim(html, at, isLast) : this.scanToken(html, at, isLast);
      if (end === at) break;
      at = end;
    }
    this.pending = html.slice(at);
    this.rescanAt = this.pending.length > 16 * LOOKAHEAD ? 2 * this.pending.length : 0;
    if (this.pending.length > MAX_BLANK_LENGTH) {
      throw new LexpipeError(
        `the tag ${excerpt(this.pending)} is longer than the limit of ${MAX_BLANK_LENGTH} characters`,
      );
    }
  }

  /** Like `scanToken`, it returns where it stopped, which is `at` if it must see more first. */
  private scanVerbatim(html: string, at: number, isLast: boolean): number {
    const pattern = this.verbatim[this.verbatim.length - 1];
    pattern.lastIndex = at;
    const found = pattern.exec(html)?.[0];
    const sure = isLast ? html.length : Math.max(at, html.length - LOOKAHEAD);
    const end = found ? pattern.lastIndex : sure;
    const inner = found && OPENERS.get(found);
    if (inner) this.verbatim.push(inner);
    else if (found) this.verbatim.pop();
    this.reader.blank(html.slice(at, end));
    return end;
  }

  private scanToken(html: string, at: number, isLast: boolean): number {
    if (!isLast && html.length - at < LOOKAHEAD && UNFINISHED.test(html.slice(at))) return at;
    TOKEN.lastIndex = at;
    const [token, , space, opener, tagStart, reference] = TOKEN.exec(html) as RegExpExecArray;
    if (tagStart) return this.scanTag(html, at, isLast);
    if (opener) this.verbatim.push(OPENERS.get(opener.toUpperCase()) as RegExp);
    const text = reference ? TEXT_REFERENCES.get(reference) : space || opener || token === '<' ? undefined : token;
    if (text === undefined) this.reader.blank(token);
    else this.reader.text(text);
    return at + token.length;
  }

  private scanTag(html: string, at: number, isLast: boolean): number {
    let end = this.heedsQuotes ? endOfTag(html, at) : 0;
    if (end === 0 && !isLast) return at;
    if (end === 0) {
      this.heedsQuotes = false;
      end = this.hasTagEnds ? html.indexOf('>', at) + 1 : 0;
      this.hasTagEnds = end > 0;
    }
    if (end === 0) {
      this.reader.blank('<');
      return at + 1;
    }
    const tag = html.slice(at, end);
    const closer = VERBATIM_ELEMENTS.get(/^<([a-z-]+)[\s>]/i.exec(tag)?.[1].toLowerCase() ?? '');
    if (closer) this.verbatim.push(closer);
    this.reader.tag(tag);
    return end;
  }
}

/** The index past the first `>` that is in no quoted value, or 0. */
function endOfTag(html: string, start: number): number {
  TAG_END_OR_VALUE.lastIndex = start;
  for (let found = TAG_END_OR_VALUE.exec(html); found; found = TAG_END_OR_VALUE.exec(html)) {
    const end = TAG_END_OR_VALUE.lastIndex;
    if (found[0] === '>') return end;
    const closingQuote = html.indexOf(html[end - 1], end);
    if (closingQuote < 0) return 0;
    TAG_END_OR_VALUE.lastIndex = closingQuote + 1;
  }
  return 0;
}
