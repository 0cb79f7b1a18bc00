/** CoNLL-U: ten columns a word. Comments, multiword tokens and empty nodes are carried along. */

import { excerpt } from '../../diagnostics/error.ts';
import { LineReader } from '../line-reader.ts';
import type { CorpusFormat, FormatOptions, Sentence, SentenceWriter, Token } from '../sentence.ts';
import { textOfBlank } from '../sentence-breaks.ts';
import { UNIVERSAL_TAGS } from '../tags.ts';
import { writable } from '../writable.ts';

const COLUMNS = ['id', 'form', 'lemma', 'upos', 'xpos', 'feats', 'head', 'deprel', 'deps', 'misc'] as const;
const NO_SPACE = 'SpaceAfter=No';

class ConlluReader extends LineReader {
  private words = 0;
  private nodes: string[] = [];
  /** The multiword token that is being read. */
  private range: { last: number; rest: string; hasSpace: boolean } | undefined;

  protected line(line: string): void {
    if (line.trim() === '') this.finish();
    else if (line.startsWith('#')) {
      this.sentence.comments ??= [];
      this.sentence.comments.push(line);
    } else {
      const cells = line.trimEnd().split('\t');
      if (cells.length !== COLUMNS.length) this.fail(`expected 10 columns with tabs between them, not ${cells.length}`);
      if (cells.includes('')) this.fail(`the ${COLUMNS[cells.indexOf('')].toUpperCase()} column is empty`);
      if (cells[0] === String(this.words + 1)) this.word(cells);
      else this.node(line, cells);
    }
  }

  private word(cells: readonly string[]): void {
    const token: Token = { form: cells[1] };
    for (let column = 2; column < COLUMNS.length; column++) {
      if (cells[column] !== '_') token[COLUMNS[column] as 'lemma'] = cells[column];
    }
    const { tags, needsTags } = this.options;
    const tag = tags ? token[tags] : (token.xpos ?? token.upos);
    if (tag !== undefined) token.tag = tag;
    else if (needsTags && tags) this.fail(`${excerpt(token.form)} has no tag in the ${tags.toUpperCase()} column`);
    if (this.nodes.length > 0) token.nodesBefore = this.nodes.splice(0);
    this.words++;
    if (!this.hasSpaceAfter(token)) token.after = '';
    this.add(token);
  }

  /** The words of a multiword token are joined where they spell it, as in "don't" but not in "au" for "à le". */
  private hasSpaceAfter({ form, misc }: Token): boolean {
    const { range } = this;
    if (!range || this.words > range.last) return !misc?.includes(NO_SPACE);
    if (this.words === range.last) return range.hasSpace;
    range.rest = range.rest.startsWith(form) ? range.rest.slice(form.length) : '';
    return range.rest === '';
  }

  private node(line: string, cells: readonly string[]): void {
    const [, separator, last] =
      /^\d+([-.])(\d+)$/.exec(cells[0]) ?? this.fail(`expected the ID ${this.words + 1}, not ${excerpt(cells[0])}`);
    if (separator === '-') this.range = { last: Number(last), rest: cells[1], hasSpace: !cells[9].includes(NO_SPACE) };
    this.nodes.push(line);
  }

  private finish(): void {
    const last = this.sentence.tokens.at(-1);
    if (last?.after !== undefined) last.after = undefined;
    if (this.nodes.length > 0) this.sentence.nodesAfter = this.nodes.splice(0);
    this.words = 0;
    this.range = undefined;
    this.endSentence();
  }

  /** The file may lack its last empty line, and the end of the line before that. */
  override end(): void {
    this.text('\r\r');
  }
}

class ConlluWriter implements SentenceWriter {
  private readonly options: FormatOptions;
  private isUniversal = true;
  private sentences = 0;

  constructor(options: FormatOptions) {
    this.options = options;
  }

  write({ tokens, comments, nodesAfter = [] }: Sentence): string {
    this.sentences++;
    this.isUniversal &&= tokens.every(({ tag }) => tag === undefined || UNIVERSAL_TAGS.has(tag));
    const column = this.options.tags ?? (this.isUniversal ? 'upos' : 'xpos');
    const isJoined = tokens.map(({ after }, at) => at < tokens.length - 1 && after !== undefined && !hasSpace(after));
    const text = tokens.map(({ form }, at) => (isJoined[at] ? form : `${form} `)).join('');
    const hasColumns = tokens.some(({ upos, xpos }) => upos !== undefined || xpos !== undefined);
    const lines = [
      ...(comments ?? (hasColumns ? [] : [`# sent_id = ${this.sentences}`, `# text = ${text.trimEnd()}`])),
    ];
    tokens.forEach((token, at) => {
      const misc = token.misc ?? (isJoined[at] ? NO_SPACE : undefined);
      const row: Token = hasColumns
        ? { xpos: token.tag === token.upos ? undefined : token.tag, ...token }
        : { ...token, [column]: token.tag, misc };
      const cells = COLUMNS.map((name) => (name === 'id' ? String(at + 1) : (row[name] ?? '_')));
      lines.push(
        ...(token.nodesBefore ?? []),
        cells.map((cell) => writable(cell, /[\t\r\n]/, 'conllu') || '_').join('\t'),
      );
    });
    return `${[...lines, ...nodesAfter].join('\n')}\n\n`;
  }
}

function hasSpace(blank: string): boolean {
  return /\s/.test(textOfBlank(blank));
}

export const conllu: CorpusFormat = {
  reader: (emit, options) => new ConlluReader(emit, options),
  writer: (options) => new ConlluWriter(options),
};
