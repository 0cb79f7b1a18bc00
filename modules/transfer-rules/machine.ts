import { mergeWordBlanks } from '../stream/blank.ts';
import type { Output } from '../stream/stage.ts';
import { Unit } from '../stream/unit.ts';

/** All that compiled rules read and change, other than their words. There is one for each segment. */
export class Machine {
  readonly variables: string[];
  /** For each variable, the word-bound blanks of the lemmas that were put in it. */
  readonly variableBlanks: string[];
  /** Until a word-bound blank has been seen, rules need not follow them. */
  hasWordBlanks = false;
  /** The number of words that the rule's pattern matched. */
  matchLength = 0;
  /** After an `<mlu>` and until the next `<lu>`, apertium-transfer passes no word-bound blank to a variable. */
  private isAfterJoinedUnit = false;
  private readonly blanks: string[] = [];
  private nextBlank = 0;
  /** What is to be written before the next unit. */
  private pending = '';
  private readonly output: Output;

  constructor(initialValues: readonly string[], output: Output) {
    this.variables = [...initialValues];
    this.variableBlanks = initialValues.map(() => '');
    this.output = output;
  }

  /** Queues a blank from between the matched words, for `<b/>` to take. */
  addBlank(blank: string): void {
    this.blanks.push(blank);
  }

  peekBlank(): string {
    return this.nextBlank < this.blanks.length ? this.blanks[this.nextBlank] : ' ';
  }

  takeBlank(): string {
    return this.nextBlank < this.blanks.length ? this.blanks[this.nextBlank++] : ' ';
  }

  write(text: string): void {
    this.pending += text;
  }

  writeUnit(unit: Unit): void {
    const { pending } = this;
    this.pending = '';
    this.output.unit(pending, unit);
  }

  writeChunk(text: string): void {
    this.writeUnit(Unit.of(text));
  }

  writeLexicalUnit(text: string, wordBlank: string): void {
    if (text === '') return;
    if (this.hasWordBlanks) this.write(this.lexicalUnit(text, wordBlank));
    else this.writeUnit(Unit.of(text));
  }

  lexicalUnit(text: string, wordBlank: string): string {
    if (text === '') return '';
    // With no bilingual dictionary, a word's own word-bound blank and its `^` are a part of its lemma.
    return this.hasWordBlanks && text.startsWith('[[') ? `${text}$` : `${wordBlank}^${text}$`;
  }

  /** The word-bound blank for a new unit: that of the only word, or else those of the lemmas that it is made of. */
  unitBlank(wordCount: number, ofFirstWord: string, ofLemmas: string[], isJoined: boolean): string {
    this.isAfterJoinedUnit = isJoined;
    return wordCount === 1 ? ofFirstWord : ofLemmas.reduce(mergeWordBlanks, '');
  }

  variableBlank(wordCount: number, kept: string, ofLemmas: string[]): string {
    return wordCount > 1 && !this.isAfterJoinedUnit ? ofLemmas.reduce(mergeWordBlanks, kept) : kept;
  }

  /** Writes the blanks that the rule left out, other than plain spaces, so that no format is lost. */
  finishRule(): void {
    const { blanks } = this;
    for (; this.nextBlank < blanks.length; this.nextBlank++) {
      if (blanks[this.nextBlank] !== ' ') this.pending += blanks[this.nextBlank];
    }
    while (blanks.length > 0) blanks.pop();
    this.nextBlank = 0;
    if (this.pending !== '') this.output.text(this.pending);
    this.pending = '';
  }
}
