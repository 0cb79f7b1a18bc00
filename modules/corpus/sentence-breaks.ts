/**
 * Where the sentences of a stream end. Between two units there is a break if
 *
 * - the blank has `[]`, or a line break outside any superblank; or
 * - the first unit is tagged `<sent>`; or
 * - the first is a full stop or the like, perhaps with closing quotes and brackets, the blank has a space outside any
 *   superblank, and the second does not begin in lower case.
 *
 * So most streams need no marks, and a writer who knows better adds `[]` or puts the white space in a superblank.
 */

const TERMINAL = /^[\p{Sentence_Terminal}…]+$/u;
const CLOSER = /^[\p{Pe}\p{Pf}\p{Pi}"']$/u;
const LOWER_CASE = /^\p{Ll}/u;
const ESCAPE_OR_SUPERBLANK = /\\.|\[\[[^\\\]]*(?:\\.[^\\\]]*)*\]\]|\[[^\\\]]*(?:\\.[^\\\]]*)*\]/gs;
const THOSE_OR_SPACE = new RegExp(`${ESCAPE_OR_SUPERBLANK.source}|(\\s+)`, 'gs');

/** What the rule needs to know of a unit. */
export type Cue = 'sent' | 'terminal' | 'closer' | 'lower-case' | 'other';

export function cueOf(form: string, tag?: string): Cue {
  if (tag === 'sent') return 'sent';
  if (LOWER_CASE.test(form)) return 'lower-case';
  return TERMINAL.test(form) ? 'terminal' : CLOSER.test(form) ? 'closer' : 'other';
}

/** The text of a blank outside its superblanks, with a line break for each `[]`. */
function outsideSuperblanks(blank: string): string {
  if (!blank.includes('[')) return blank;
  return blank.replace(ESCAPE_OR_SUPERBLANK, (part) => (part === '[]' ? '\n' : ''));
}

/** Follows the units of one stream. */
export class SentenceBreaks {
  private last: Cue | undefined;

  /** Whether a sentence ends in the blank before this unit. Never before the first. */
  next(blank: string, cue: Cue): boolean {
    const breaks = this.wouldBreak(blank, cue);
    const stillEnding = blank === '' && cue === 'closer' && (this.last === 'terminal' || this.last === 'sent');
    if (!stillEnding) this.last = cue;
    return breaks;
  }

  /** Like `next`, for a writer: gives the blank, marked if need be, in which a reader will find a break or none. */
  mark(blank: string, cue: Cue, breaks: boolean): string {
    const isFirst = this.last === undefined;
    if (this.next(blank, cue) === breaks || isFirst) return blank;
    return breaks ? `[]${blank}` : blank.replace(THOSE_OR_SPACE, (part, space) => (space ? `[${space}]` : part));
  }

  private wouldBreak(blank: string, cue: Cue): boolean {
    if (this.last === undefined) return false;
    if (this.last === 'sent') return blank !== '' || (cue !== 'sent' && cue !== 'closer');
    const mayEnd = this.last === 'terminal' && cue !== 'lower-case';
    if (blank === ' ' || blank === '') return mayEnd && blank === ' ';
    return (mayEnd ? /\s/ : /\n/).test(outsideSuperblanks(blank));
  }
}

/** The plain text that a blank stands for. Word-bound blanks stand for none. */
export function textOfBlank(blank: string): string {
  return blank.replace(ESCAPE_OR_SUPERBLANK, (part) => {
    if (part.startsWith('[[')) return '';
    return part[0] === '\\' ? part.slice(1) : part.slice(1, -1).replace(/\\(.)/gs, '$1');
  });
}
