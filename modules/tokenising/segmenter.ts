import type { Cue } from '../corpus/sentence-breaks.ts';
import type { Language } from '../language/settings.ts';
import type { Piece, Role } from './words.ts';

/** A line of this many characters that stops in mid-sentence was probably wrapped by an editor. */
const WRAPPED_LINE = { shortest: 45, longest: 100 };
const CONTINUES = /^[,;:]/;
const LIST_NUMBER = /^\p{N}{1,3}$/u;

/** Decides, token by token, where the sentences of a text end. */
export class Segmenter {
  private readonly opensInLowerCase: boolean;
  private role: Role = 'word';
  /** Whether a quotation or a bracket has closed since the mark that may end the sentence. */
  private isClosed = false;
  private opening = '';
  private sentenceLength = 0;
  private lineLength = 0;
  private isWrapping = false;

  constructor(language: Language) {
    this.opensInLowerCase = language['lower-case-openings'][0] === 'yes';
  }

  /** Whether a sentence ends before this token. `space` is the white space before it. */
  next(space: string, { form, role }: Piece, cue: Cue): boolean {
    const isClosing = space === '' && cue === 'closer';
    let breaks = !isClosing && this.endsAtMark(space, form, role, cue);
    if (space.length > 0 && space !== ' ' && space.includes('\n')) {
      this.isWrapping = this.isWrap(space, cue);
      breaks ||= !this.isWrapping;
      this.lineLength = 0;
    }
    this.lineLength += space.length + form.length;
    if (breaks) this.sentenceLength = 0;
    if (this.sentenceLength++ === 0) this.opening = form;

    this.isClosed = isClosing;
    const numbersItem = this.sentenceLength === 2 && form === '.' && space === '' && LIST_NUMBER.test(this.opening);
    if (!isClosing) this.role = numbersItem ? 'abbreviation' : role;
    return breaks;
  }

  private endsAtMark(space: string, form: string, role: Role, cue: Cue): boolean {
    if (this.role === 'word' || this.role === 'abbreviation' || role === 'end' || CONTINUES.test(form)) return false;
    if (this.role === 'possible-end') return space !== '' && /^\p{Lu}/u.test(form);
    if (cue === 'lower-case') return this.opensInLowerCase && space !== '' && !this.isClosed;
    return space !== '' || /^\p{L}/u.test(form);
  }

  private isWrap(space: string, cue: Cue): boolean {
    const isFull = this.lineLength >= WRAPPED_LINE.shortest && this.lineLength <= WRAPPED_LINE.longest;
    if (!isFull || space.indexOf('\n') !== space.lastIndexOf('\n') || this.role === 'end') return false;
    return cue === 'lower-case' || this.isWrapping;
  }
}
