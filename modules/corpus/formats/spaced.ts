/** A sentence a line, with spaces between its words: bare in `tokens`, and as `dog_NN` in `word_tag`. */

import { excerpt, LexpipeError } from '../../diagnostics/error.ts';
import { LineReader } from '../line-reader.ts';
import type { CorpusFormat, SentenceWriter, Token } from '../sentence.ts';
import { writable } from '../writable.ts';

const SPACE = /[ \t\r\n]/;

class TokensReader extends LineReader {
  protected line(line: string): void {
    this.words(line);
    this.endSentence();
  }

  /** A line may be a whole corpus, so its words are taken as they come. */
  protected override unfinished(line: string): string {
    const cut = line.lastIndexOf(' ') + 1;
    this.words(line.slice(0, cut));
    return line.slice(cut);
  }

  protected tokenOf(word: string): Token {
    return { form: word };
  }

  private words(text: string): void {
    for (const word of text.split(SPACE)) if (word !== '') this.add(this.tokenOf(word));
  }
}

class WordTagReader extends TokensReader {
  /** The last underscore divides, so a form may have others. */
  protected override tokenOf(word: string): Token {
    const cut = word.lastIndexOf('_');
    if (cut < 1 || cut === word.length - 1) this.fail(`expected word_TAG, not ${excerpt(word)}`);
    return { form: word.slice(0, cut), tag: word.slice(cut + 1) };
  }
}

function spacedWriter(print: (token: Token) => string): SentenceWriter {
  return { write: ({ tokens }) => `${tokens.map(print).join(' ')}\n` };
}

function printWordTag({ form, tag }: Token): string {
  if (tag === undefined) throw new LexpipeError(`word_tag needs tags, and ${excerpt(form)} has none`);
  return `${writable(form, SPACE, 'word_tag')}_${writable(tag, /[ \t\r\n_]/, 'word_tag')}`;
}

export const tokens: CorpusFormat = {
  reader: (emit, options) => new TokensReader(emit, options),
  writer: () => spacedWriter(({ form }) => writable(form, SPACE, 'tokens')),
};

export const wordTag: CorpusFormat = {
  reader: (emit, options) => new WordTagReader(emit, options),
  writer: () => spacedWriter(printWordTag),
};
