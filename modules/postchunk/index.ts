/**
 * The third level of structural transfer: opens each chunk, and gives its words the chunk's case and linked tags.
 * A rule that matches the chunk's name can then rewrite them.
 *
 *     ^Nom<SN><pl>{^gato<n><2>$}$  →  ^Gato<n><pl>$
 */

import { endOfSuperblank } from '../stream/blank.ts';
import type { Output, StageDefinition } from '../stream/stage.ts';
import { Unit, UnitCache } from '../stream/unit.ts';
import { ChunkWord, splitChunk } from '../transfer-rules/chunk-word.ts';
import { loadProgram, type Program } from '../transfer-rules/program.ts';
import { type Held, RuleReader } from '../transfer-rules/rule-reader.ts';
import { type OpenChunk, openChunk } from './chunk.ts';

class PostchunkReader extends RuleReader<OpenChunk, ChunkWord> {
  private readonly chunks: UnitCache<OpenChunk>;
  /** When a rule runs, Apertium moves a blank at the start of its chunk to the end of the blank after the chunk. */
  private movedBlank = '';

  constructor(program: Program<ChunkWord>, chunks: UnitCache<OpenChunk>, output: Output) {
    super(program, output);
    this.chunks = chunks;
  }

  override end(blank: string): void {
    super.end(blank + this.movedBlank);
  }

  protected hold(blank: string, unit: Unit): Held<OpenChunk> {
    const entry = this.chunks.get(unit);
    const { movedBlank } = this;
    this.movedBlank = '';
    return { blank: blank + movedBlank, wordBlank: '', form: entry.name, entry };
  }

  protected override startRule(): boolean {
    const { members, lastBlank } = this.held[0].entry;
    this.movedBlank += members.length > 0 ? members[0].blank : lastBlank;
    return true;
  }

  protected prepareWords(): ChunkWord[] {
    const { machine } = this;
    const { forms } = this.program;
    const { head, members } = this.held[0].entry;
    machine.matchLength = members.length;
    const words = [new ChunkWord(head, '', forms)];
    for (const member of members) {
      if (words.length > 1) machine.addBlank(member.blank);
      // For rules, Apertium also takes a word-bound blank from just inside the unit: `^[[b]]word$`.
      const inner = member.wordBlank === '' && member.text.startsWith('[[') ? endOfSuperblank(member.text, 0) : 0;
      const wordBlank = inner === 0 ? member.wordBlank : member.text.slice(0, inner);
      if (wordBlank !== '') machine.hasWordBlanks = true;
      member.split ??= splitChunk(member.text.slice(inner), forms);
      words.push(new ChunkWord(member.split, wordBlank, forms));
    }
    return words;
  }

  protected writeUnmatched({ entry }: Held<OpenChunk>): void {
    const { machine } = this;
    for (const member of entry.members) {
      member.unit ??= Unit.of(member.text);
      machine.write(member.blank + member.wordBlank);
      machine.writeUnit(member.unit);
    }
    machine.write(entry.lastBlank);
  }
}

export default {
  files: () => ['RULES.t3x', 'RULES.bin'],
  load: async (files) => {
    const program = await loadProgram('postchunk', files, ChunkWord.missing);
    const chunks = new UnitCache(({ text }) => openChunk(text, program.forms));
    return { reads: 'chunks', start: (output) => new PostchunkReader(program, chunks, output) };
  },
  closesWithNul: true,
} satisfies StageDefinition;
