/**
 * The third level of structural transfer: opens each chunk, and gives its words the chunk's case and linked tags.
 * A rule that matches the chunk's name can then rewrite them.
 *
 *     ^Nom<SN><pl>{^gato<n><2>$}$  →  ^Gato<n><pl>$
 */

import { endOfSuperblank, wordBlankOf } from '../stream/blank.ts';
import type { Output, StageDefinition } from '../stream/stage.ts';
import { Unit, UnitCache } from '../stream/unit.ts';
import { partsOf } from '../transfer-rules/chunk.ts';
import { ChunkWord, type SplitChunk } from '../transfer-rules/chunk-word.ts';
import { loadProgram, type Program } from '../transfer-rules/program.ts';
import { type Held, RuleReader } from '../transfer-rules/rule-reader.ts';
import { type OpenChunk, openChunks } from './chunk.ts';

class PostchunkReader extends RuleReader<OpenChunk, ChunkWord> {
  private readonly chunks: UnitCache<OpenChunk>;
  private readonly words: UnitCache<SplitChunk>;
  /** When a rule runs, Apertium moves a blank at the start of its chunk to the end of the blank after the chunk. */
  private movedBlank = '';

  constructor(program: Program<ChunkWord>, chunks: UnitCache<OpenChunk>, words: UnitCache<SplitChunk>, output: Output) {
    super(program, output);
    this.chunks = chunks;
    this.words = words;
  }

  override end(blank: string): void {
    super.end(blank + this.movedBlank);
  }

  protected hold(blank: string, unit: Unit): Held<OpenChunk> {
    const entry = this.chunks.get(unit);
    const { movedBlank } = this;
    this.movedBlank = '';
    return { blank: movedBlank === '' ? blank : blank + movedBlank, wordBlank: '', pattern: entry.head.name, entry };
  }

  protected override startRule(): boolean {
    const { firstMember, lastBlank } = this.held[0].entry;
    if (firstMember === undefined) this.movedBlank += lastBlank;
    else if (firstMember.blank !== '') this.movedBlank += withoutWordBlank(firstMember.blank);
    return true;
  }

  protected prepareWords(): ChunkWord[] {
    const { machine } = this;
    const { head, firstMember } = this.held[0].entry;
    const words = [new ChunkWord(head, '')];
    for (let member = firstMember; member !== undefined; member = member.next) {
      let { unit } = member;
      let wordBlank = wordBlankOf(member.blank);
      if (member !== firstMember) machine.addBlank(wordBlank === '' ? member.blank : withoutWordBlank(member.blank));
      // For rules, Apertium also takes a word-bound blank from just inside the unit: `^[[b]]word$`.
      if (wordBlank === '' && unit.text.startsWith('[[')) {
        wordBlank = unit.text.slice(0, endOfSuperblank(unit.text, 0));
        unit = Unit.of(unit.text.slice(wordBlank.length));
      }
      if (wordBlank !== '') machine.hasWordBlanks = true;
      words.push(new ChunkWord(this.words.get(unit), wordBlank));
    }
    machine.matchLength = words.length - 1;
    return words;
  }

  protected writeUnmatched(blank: string, { entry }: Held<OpenChunk>): void {
    const { output } = this;
    let before = blank;
    for (let member = entry.firstMember; member !== undefined; member = member.next) {
      output.unit(before + member.blank, member.unit);
      before = '';
    }
    if (before !== '' || entry.lastBlank !== '') output.text(before + entry.lastBlank);
  }
}

function withoutWordBlank(blank: string): string {
  return blank.slice(0, blank.length - wordBlankOf(blank).length);
}

export default {
  files: () => ['RULES.t3x', 'RULES.bin'],
  load: async (files) => {
    const program = await loadProgram('postchunk', files, ChunkWord.missing);
    const chunks = openChunks(program.forms);
    const words = new UnitCache((unit): SplitChunk => {
      const { head, body } = partsOf(unit);
      return { unit, head: program.forms.of(head.text), body };
    });
    return { reads: 'chunks', start: (output) => new PostchunkReader(program, chunks, words, output) };
  },
  closesWithNul: true,
} satisfies StageDefinition;
