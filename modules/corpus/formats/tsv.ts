/** Two columns: a form, a tab and a tag, with an empty line after each sentence. TnT's corpora are read too. */

import { excerpt } from '../../diagnostics/error.ts';
import { LineReader } from '../line-reader.ts';
import type { CorpusFormat } from '../sentence.ts';
import { writable } from '../writable.ts';

const SEPARATORS = /[\t\r\n]|^ | $/;

class TsvReader extends LineReader {
  /** Until a tab is seen, spaces may stand for it. */
  private hasTabs = false;
  /** Whether the file is a list of forms alone, as its first word shows. */
  private isUntagged: boolean | undefined;

  protected line(line: string): void {
    if (/^[ \t]*$/.test(line)) {
      this.endSentence();
      return;
    }
    if (line.includes('\t')) this.hasTabs = true;
    else if (line.startsWith('%%')) return;
    else if (this.hasTabs) this.fail(`expected a form, a tab and a tag, not ${excerpt(line)}`);
    const cells = this.hasTabs
      ? line.split('\t').map((cell) => cell.replace(/^ +|(?<! ) +$/g, ''))
      : line.trim().split(' ');
    if (cells[0] === '') this.fail('the form is empty');
    const [form, tag, ...extra] = cells.filter((cell) => cell !== '');
    if (extra.length > 0) this.fail(`expected two columns, not ${extra.length + 2}`);
    const isUntagged = !this.hasTabs && tag === undefined;
    this.isUntagged ??= isUntagged;
    if (isUntagged !== this.isUntagged) {
      this.fail(`this line has ${isUntagged ? 'one column' : 'two columns'}, unlike the first line of the file`);
    }
    this.add(tag === undefined ? { form } : { form, tag });
  }
}

export const tsv: CorpusFormat = {
  reader: (emit, options) => new TsvReader(emit, options),
  writer: () => ({
    write: ({ tokens }) => {
      const lines = tokens.map(
        ({ form, tag = '' }) => `${writable(form, SEPARATORS, 'tsv')}\t${writable(tag, SEPARATORS, 'tsv')}`,
      );
      return `${lines.join('\n')}\n\n`;
    },
  }),
};
