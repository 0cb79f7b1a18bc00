import type { TextReader } from '../stream/stage.ts';

/** The tag of a word that an analyser did not know: `^blorf/*blorf$`. */
export const UNKNOWN_WORD = '*';

/** A longer sentence is read as several, so that memory stays bounded on input with no sentence ends. */
export const LONGEST_SENTENCE = 10_000;

/** A word of a corpus, with as much as its format tells. This is also its shape in JSON. */
export interface Token {
  form: string;
  lemma?: string;
  /** Of a reading with several tags, all of them: `vblex.inf+prn.enc`. Of several readings, the first's. */
  tag?: string;
  /** Only where there are several. */
  readings?: { lemma: string; tag?: string }[];
  // CoNLL-U's other columns.
  upos?: string;
  xpos?: string;
  feats?: string;
  head?: string;
  deprel?: string;
  deps?: string;
  misc?: string;
  /** The stream's blank after the token, unless it is one space, or one line break at the end of a sentence. */
  after?: string;
  /** The stream's unit, where the fields above would not give it back exactly. */
  unit?: string;
  /** CoNLL-U's lines of multiword tokens and empty nodes that come before this word. */
  nodesBefore?: string[];
}

export interface Sentence {
  comments?: string[];
  /** The stream's blank before its first unit. */
  before?: string;
  tokens: Token[];
  /** CoNLL-U's empty nodes after the last word. */
  nodesAfter?: string[];
}

export type TagColumn = 'xpos' | 'upos';

export interface FormatOptions {
  /** Names the input in errors. */
  readonly file?: string;
  /** Which of CoNLL-U's columns holds the tags. By default XPOS, or UPOS where that is empty or the tags are UD's. */
  readonly tags?: TagColumn;
  /** Makes a word without a tag an error. */
  readonly needsTags?: boolean;
}

export interface SentenceWriter {
  write(sentence: Sentence): string;
  end?(): string;
}

/** Both ends work a sentence at a time, so a corpus of any size passes in bounded memory. */
export interface CorpusFormat {
  reader(emit: (sentence: Sentence) => void, options: FormatOptions): TextReader;
  writer(options: FormatOptions): SentenceWriter;
}
