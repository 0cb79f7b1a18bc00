import { mergeWordBlanks } from '../stream/blank.ts';
import type { Output } from '../stream/stage.ts';
import { Unit } from '../stream/unit.ts';
import { BodyBuilder } from './chunk.ts';
import type { Recording } from './recording.ts';

/** All that compiled rules read and change, other than their words. There is one for each segment. */
export class Machine {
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
  /** That of the chunk that is being written, if any. */
  private chunkHead: string | undefined = undefined;
  private beforeChunk = '';
  private readonly members = new BodyBuilder();
  private readonly output: Output;
  private readonly variables: string[];
  /** Takes note of what the running rule does. */
  recording: Recording | undefined = undefined;

  constructor(initialValues: readonly string[], output: Output) {
    this.variables = [...initialValues];
    this.variableBlanks = initialValues.map(() => '');
    this.output = output;
  }

  read(variable: number): string {
    this.recording?.noteRead(variable, this.variables[variable]);
    return this.variables[variable];
  }

  assign(variable: number, value: string): void {
    this.recording?.noteWrite(variable, value);
    this.variables[variable] = value;
  }

  /** Does what a recording holds, after `blank`, if the variables that it depends on have the same values now. */
  replay({ reads, writes, firstPiece }: Recording, blank: string): boolean {
    const { variables, output } = this;
    for (let read = reads; read; read = read.next) if (variables[read.variable] !== read.value) return false;
    for (let write = writes; write; write = write.next) variables[write.variable] = write.value;
    let before = blank;
    for (let piece = firstPiece; piece; piece = piece.next) {
      if (piece.unit) output.unit(before + piece.text, piece.unit);
      before = piece.unit ? '' : before + piece.text;
    }
    if (before !== '') output.text(before);
    return true;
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

  writeBlank(): void {
    this.pending += this.nextBlank < this.blanks.length ? this.blanks[this.nextBlank++] : ' ';
  }

  writeUnit(unit: Unit): void {
    const { pending } = this;
    this.pending = '';
    if (this.chunkHead !== undefined) this.members.add(pending, unit);
    else {
      this.recording?.noteOutput(pending, unit);
      this.output.unit(pending, unit);
    }
  }

  /** Until `closeChunk`, what is written goes into a chunk's braces. */
  openChunk(head: string): void {
    this.chunkHead = head;
    this.beforeChunk = this.pending;
    this.pending = '';
  }

  closeChunk(): void {
    const chunk = this.members.finish(this.pending).under(this.chunkHead as string);
    this.chunkHead = undefined;
    this.pending = this.beforeChunk;
    this.writeUnit(chunk);
  }

  writeChunk(text: string): void {
    this.writeUnit(Unit.of(text));
  }

  writeLexicalUnit(text: string, wordBlank: string): void {
    if (text === '') return;
    if (this.hasWordBlanks) this.write(this.lexicalUnit(text, wordBlank));
    else this.writeUnit(Unit.of(text));
  }

  /** As `writeLexicalUnit`, for a unit that is at hand. */
  writeWord(unit: Unit, wordBlank: string): void {
    if (this.hasWordBlanks) this.write(this.lexicalUnit(unit.text, wordBlank));
    else if (unit.text !== '') this.writeUnit(unit);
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
    if (this.pending === '') return;
    this.recording?.noteOutput(this.pending, undefined);
    this.output.text(this.pending);
    this.pending = '';
  }
}
