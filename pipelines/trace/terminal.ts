/** A trace as lines of text: stage by stage, or one word from end to end. */

import type { Edit, Layer, Note, Token } from './model.ts';
import { type Paint, padding, widthOf } from './paint.ts';
import { ancestorsOf, indicesIn, type Path } from './path.ts';
import { dataFileOf, fragmentsOf, placeOf } from './syntax.ts';

/** Of the column of source words. Longer ones push their own row out, and not the whole table. */
const MAX_COLUMN_WIDTH = 24;

export class TracePrinter {
  private readonly layers: readonly Layer[];
  private readonly paint: Paint;

  constructor(layers: readonly Layer[], paint: Paint) {
    this.layers = layers;
    this.paint = paint;
  }

  /** A row for each edit, beside the input words that it goes back to. `~` marks a row that the stage changed. */
  *stages(): Generator<string> {
    const { layers, paint } = this;
    for (const [depth, layer] of layers.entries()) {
      const before = layers[depth - 1];
      const isIdle = layer.text === before?.text && layer.edits.every(({ reasons }) => reasons.length === 0);
      const remarks = [dataFileOf(layer), isIdle && depth < layers.length - 1 ? '(no change)' : ''].filter(Boolean);
      yield `${[paint('bold', layer.name), ...remarks.map((remark) => paint('dim', remark))].join('  ')}\n`;
      if (isIdle && depth < layers.length - 1) continue;
      yield* this.rows(
        depth,
        layer.edits.filter((edit) => isWorthARow(edit, before, layer)),
      );
      if (!before || !layer.tokens[0]?.isUnit) yield `  ${paint(undefined, layer.text.replace(/\n$/, ''))}\n`;
    }
  }

  /** A row for each stage that changed the word or had something to say of it. */
  *word(path: Path): Generator<string> {
    const { layers, paint } = this;
    const width = Math.max(...layers.map(({ name }) => widthOf(name)));
    let previous = '';
    for (const [depth, { tokens, edits }] of path.entries()) {
      const { name } = layers[depth];
      const reasons = edits.flatMap((edit) => edit.reasons);
      const plain = tokens
        .map((index) => layers[depth].tokens[index])
        .map(({ chunk, text }) => `${chunk?.head}${text}`)
        .join();
      const isLast = depth === path.length - 1 && tokens.length > 0;
      if (plain === previous && reasons.length === 0 && !isLast) continue;
      previous = plain;
      yield `${paint('bold', name)}${padding(name, width)}  ${this.tokens(depth, tokens)}\n`;
      for (const reason of reasons) yield `${' '.repeat(width)}  ${this.reason(reason)}\n`;
    }
  }

  private *rows(depth: number, edits: readonly Edit[]): Generator<string> {
    const { paint } = this;
    const labels = edits.map(({ read }) => this.sourceText(depth - 1, indicesIn(read)));
    const width = labels.reduce((widest, label) => Math.max(widest, Math.min(widthOf(label), MAX_COLUMN_WIDTH)), 0);
    for (const [index, { wrote, changed, reasons }] of edits.entries()) {
      const label = paint(changed ? undefined : 'dim', labels[index]) + padding(labels[index], width);
      yield `${changed ? paint('yellow', '~') : ' '} ${label}  ${this.tokens(depth, indicesIn(wrote))}\n`;
      for (const reason of reasons) yield `  ${' '.repeat(width)}  ${this.reason(reason)}\n`;
    }
  }

  /** The words of the input that some tokens go back to. */
  private sourceText(depth: number, tokens: readonly number[]): string {
    const [input] = this.layers;
    const words = ancestorsOf(this.layers, depth, tokens)[0].map((index) => input.tokens[index]);
    const formOf = ({ text, isUnit }: Token): string => (isUnit ? text.slice(1).replace(/[</$].*/s, '') : text);
    return words.map((word, index) => (isSpaced(words[index - 1], word) ? ' ' : '') + formOf(word)).join('');
  }

  private tokens(depth: number, indices: readonly number[]): string {
    if (indices.length === 0) return this.paint('red', '(dropped)');
    const tokens = indices.map((index) => this.layers[depth].tokens[index]);
    const printed = tokens.map((token, index) => {
      const { chunk } = token;
      const opening = chunk && chunk !== tokens[index - 1]?.chunk ? this.paint('magenta', `^${chunk.head}{`) : '';
      const closing = chunk && chunk !== tokens[index + 1]?.chunk ? this.paint('magenta', '}$') : '';
      return (isSpaced(tokens[index - 1], token) ? ' ' : '') + opening + this.token(depth, token) + closing;
    });
    return printed.join('');
  }

  private token(depth: number, { text, isUnit, mark, from }: Token): string {
    if (mark || !isUnit) return this.paint(mark && 'red', text);
    const sources = from.map((index) => this.layers[depth - 1].tokens[index]).filter((source) => source.isUnit);
    const styles = { form: undefined, tag: 'cyan', delimiter: 'dim' } as const;
    return fragmentsOf(text, sources)
      .map((fragment) => this.paint(fragment.isNew ? 'green' : styles[fragment.role], fragment.text))
      .join('');
  }

  private reason(note: Note): string {
    const place = placeOf(note);
    return `${this.paint('dim', '└')} ${this.paint('yellow', note.text)}${place && `  ${this.paint('dim', place)}`}`;
  }
}

function isSpaced(before: Token | undefined, token: Token): boolean {
  return before !== undefined && (token.isUnit || before.start + before.text.length < token.start);
}

/** Each unit gets a row, but a word only if it was rewritten. Punctuation that only moves in or out of a blank gets none. */
function isWorthARow({ read, wrote, changed, reasons }: Edit, before: Layer, layer: Layer): boolean {
  const [sources, results] = [before.tokens.slice(...read), layer.tokens.slice(...wrote)];
  if (reasons.length > 0 || sources[0]?.isUnit || results[0]?.isUnit) return true;
  return changed && sources.length > 0 && results.length > 0 && !layer.name.endsWith('formatter');
}
