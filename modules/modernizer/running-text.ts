import { BoundedCache } from '../cache/bounded-cache.ts';
import type { RuleSet } from '../rewriting/rule-file.ts';
import { type Rewriting, rewriteToken } from '../rewriting/token.ts';
import { endOfSuperblank } from '../stream/blank.ts';
import { escapeText, unescapeText } from '../stream/escape.ts';
import type { Output, TextReader, TextStage } from '../stream/stage.ts';
import type { WordList } from '../word-list/word-list.ts';
import { printExplanation, reasonsFor } from './explanation.ts';

/** A run of letters and editors' brackets; or the start of a superblank; or anything else. */
const PIECE = /((?:[\p{L}\p{M}()⟨⟩]|\\[[\]<>{}]){1,500})|\[|\\?./suy;

/** Past this length a run of letters is no word, and is passed on as it comes. */
const MAX_HELD = 500;

interface Word {
  /** What is written in the word's place. */
  readonly text: string;
  readonly rewriting: Rewriting;
}

/** Rewrites the words of a stream that has no units, and copies all else. */
export function rewriteText(rules: RuleSet, wordList: WordList | undefined, explains: boolean): TextStage {
  const words = new BoundedCache(100_000, (escaped): Word => {
    const token = unescapeText(escaped);
    const rewriting = rewriteToken(token, rules, wordList);
    if (explains) return { text: printExplanation(token, rewriting), rewriting };
    return { text: rewriting.form === token ? escaped : escapeText(rewriting.form), rewriting };
  });
  return { reads: 'text', start: (output) => new WordReader(output, words, !explains) };
}

class WordReader implements TextReader {
  /** The word with which the input so far ends: what follows may lengthen it. */
  private held = '';
  private isOverlong = false;
  private readonly output: Output;
  private readonly words: BoundedCache<Word>;
  private readonly copiesTheRest: boolean;

  constructor(output: Output, words: BoundedCache<Word>, copiesTheRest: boolean) {
    this.output = output;
    this.words = words;
    this.copiesTheRest = copiesTheRest;
  }

  text(text: string): void {
    for (let start = 0, end = 0; start < text.length; start = end) {
      PIECE.lastIndex = start;
      const [piece, letters] = PIECE.exec(text) as RegExpExecArray;
      end = piece === '[' ? endOfSuperblank(text, start) : start + piece.length;
      if (letters !== undefined) this.hold(letters);
      else {
        this.release();
        this.copy(text.slice(start, end));
      }
    }
  }

  end(): void {
    this.release();
  }

  private hold(letters: string): void {
    const word = this.held + letters;
    this.isOverlong ||= word.length > MAX_HELD;
    this.held = this.isOverlong ? '' : word;
    if (this.isOverlong) this.copy(word);
  }

  private release(): void {
    if (this.held !== '') {
      const { text, rewriting } = this.words.get(this.held);
      this.output.text(text);
      if (rewriting.steps.length > 0) this.output.explain?.({ consumed: 0, reasons: reasonsFor(rewriting) });
    }
    this.held = '';
    this.isOverlong = false;
  }

  private copy(text: string): void {
    if (this.copiesTheRest) this.output.text(text);
  }
}
