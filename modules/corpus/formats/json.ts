/** An array of sentences, each a `Sentence` as sentence.ts has it. JSON Lines are read too. */

import { excerpt, LexpipeError } from '../../diagnostics/error.ts';
import type { TextReader } from '../../stream/stage.ts';
import type { CorpusFormat, FormatOptions, Sentence } from '../sentence.ts';

const LONGEST_SENTENCE_TEXT = 2 ** 26;

type Fields = Record<string, unknown>;
type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === 'string';
const isName: Check = (value) => isText(value) && value !== '';
const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const isReading: Check = (value) => isObject(value) && isText(value.lemma) && isName(value.tag ?? '_');
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const isLines = listOf((value) => isText(value) && !/[\r\n]/.test(value as string));

const SENTENCE_FIELDS = { comments: isLines, before: isText, nodesAfter: isLines };
const TOKEN_FIELDS = {
  ...Object.fromEntries(
    'lemma upos xpos feats head deprel deps misc after unit'.split(' ').map((name) => [name, isText]),
  ),
  tag: isName,
  readings: listOf(isReading),
  nodesBefore: isLines,
};

/** Finds where each sentence's object ends, and leaves its inside to `JSON.parse`. */
class JsonReader implements TextReader {
  private readonly emit: (sentence: Sentence) => void;
  private readonly options: FormatOptions;
  private held = '';
  private depth = 0;
  private inArray = false;
  private inString = false;
  private escaped = false;
  private line = 1;
  private firstLine = 1;

  constructor(emit: (sentence: Sentence) => void, options: FormatOptions) {
    this.emit = emit;
    this.options = options;
  }

  text(text: string): void {
    let start = 0;
    for (let at = 0; at < text.length; at++) {
      const character = text[at];
      if (character === '\n') this.line++;
      if (this.depth === 0) {
        this.between(character);
        start = at;
      } else if (this.escaped) this.escaped = false;
      else if (character === '"') this.inString = !this.inString;
      else if (this.inString) this.escaped = character === '\\';
      else if (character === '{') this.depth++;
      else if (character === '}' && --this.depth === 0) {
        this.emit(this.parse(this.held + text.slice(start, at + 1)));
        this.held = '';
      }
    }
    if (this.depth > 0) this.held += text.slice(start);
    if (this.held.length > LONGEST_SENTENCE_TEXT) this.fail('this sentence never ends');
  }

  end(): void {
    if (this.depth > 0 || this.inArray) this.fail('the JSON ends too soon');
  }

  private between(character: string): void {
    this.firstLine = this.line;
    if (character === '{') this.depth = 1;
    else if (character === (this.inArray ? ']' : '[')) this.inArray = !this.inArray;
    else if (!/[\s,]/.test(character)) this.fail(`expected a sentence, {"tokens": […]}, not ${excerpt(character)}`);
  }

  private parse(text: string): Sentence {
    let sentence: Fields;
    try {
      sentence = JSON.parse(text);
    } catch (error) {
      this.fail(`bad JSON in the sentence that starts here: ${(error as Error).message.replace(/\s+/g, ' ')}`);
    }
    if (!Array.isArray(sentence.tokens) || sentence.tokens.length === 0) this.fail('a sentence needs "tokens"');
    this.check(sentence, SENTENCE_FIELDS);
    for (const token of sentence.tokens) {
      if (!isObject(token) || !isName(token.form)) this.fail('a token needs a "form"');
      this.check(token, TOKEN_FIELDS);
      const { tags, needsTags } = this.options;
      const tag = (tags && token[tags]) || (token.tag ?? token.xpos ?? token.upos);
      if (tag) token.tag = tag;
      else if (needsTags) this.fail(`${excerpt(token.form as string)} has no tag`);
    }
    return sentence as unknown as Sentence;
  }

  private check(fields: Fields, checks: Record<string, Check>): void {
    for (const [name, isValid] of Object.entries(checks)) {
      if (fields[name] === null) delete fields[name];
      if (name in fields && !isValid(fields[name]))
        this.fail(`"${name}" cannot be ${excerpt(JSON.stringify(fields[name]))}`);
    }
  }

  private fail(cause: string): never {
    throw new LexpipeError(cause, { file: this.options.file, line: this.firstLine });
  }
}

export const json: CorpusFormat = {
  reader: (emit, options) => new JsonReader(emit, options),
  writer: () => {
    let sentences = 0;
    return {
      write: (sentence) => `${sentences++ === 0 ? '[' : ','}\n${JSON.stringify(sentence)}`,
      end: () => (sentences === 0 ? '[]\n' : '\n]\n'),
    };
  },
};
