import { wordBlankOf } from '../stream/blank.ts';
import type { Output } from '../stream/stage.ts';
import { Unit, type UnitCache } from '../stream/unit.ts';
import { BodyBuilder } from '../transfer-rules/chunk.ts';
import type { Program } from '../transfer-rules/program.ts';
import { type Held, RuleReader } from '../transfer-rules/rule-reader.ts';
import { type Entry, entryOf, sidesOfOneLanguage } from './entry.ts';
import { TransferWord } from './word.ts';

export class TransferReader extends RuleReader<Entry, TransferWord> {
  private readonly entries: UnitCache<Entry>;
  private readonly isOneLanguage: boolean;

  constructor(program: Program<TransferWord>, entries: UnitCache<Entry>, isOneLanguage: boolean, output: Output) {
    super(program, output);
    this.entries = entries;
    this.isOneLanguage = isOneLanguage;
  }

  protected hold(blank: string, unit: Unit): Held<Entry> {
    const entry = this.entries.get(unit);
    const wordBlank = wordBlankOf(blank);
    if (wordBlank === '') return { blank, wordBlank, pattern: entry.pattern, entry };
    this.machine.hasWordBlanks = true;
    return { blank: blank.slice(0, -wordBlank.length), wordBlank, pattern: entry.pattern, entry };
  }

  protected prepareWords(length: number, scanned: number): TransferWord[] {
    const { forms } = this.program;
    this.queueBlanks(length);
    const words = new Array<TransferWord>(scanned);
    for (let index = 0; index < scanned; index++) {
      const { entry, wordBlank } = this.held[index];
      // Under -n, Apertium leaves the word-bound blank in the word, where rules take it for the start of the lemma.
      words[index] =
        wordBlank !== '' && this.isOneLanguage
          ? new TransferWord(entryOf(sidesOfOneLanguage(`${wordBlank}^${entry.source.text}`), forms), '', forms)
          : new TransferWord(entry, wordBlank, forms);
    }
    return words;
  }

  protected writeUnmatched(blank: string, { entry, wordBlank }: Held<Entry>): void {
    const { output } = this;
    const { writesChunks } = this.program;
    if (entry.unmatched !== undefined && wordBlank === '') output.unit(blank, entry.unmatched);
    else if (entry.target.text === '') output.text(blank);
    else if (writesChunks && wordBlank !== '') output.unit(blank, defaultChunk(wordBlank, entry.target.text));
    else {
      entry.unmatched ??= writesChunks ? defaultChunk('', entry.target.text) : Unit.of(entry.target.text);
      output.unit(blank + wordBlank, entry.unmatched);
    }
  }
}

function defaultChunk(wordBlank: string, text: string): Unit {
  const members = new BodyBuilder();
  members.add(wordBlank, Unit.of(text));
  return members.finish('').under(text.startsWith('*') ? 'unknown<unknown>' : 'default<default>');
}
