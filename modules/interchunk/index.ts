/**
 * The second level of structural transfer: rules match chunks, and reorder or retag them without looking inside.
 *
 *     ^SN<pl>{^gato<n><2>$}$ ^SV<ND>{^ver<vblex><2>$}$  →  ^SN<pl>{^gato<n><2>$}$ ^SV<pl>{^ver<vblex><2>$}$
 */

import type { Output, StageDefinition } from '../stream/stage.ts';
import { type Unit, UnitCache } from '../stream/unit.ts';
import { ChunkWord, type SplitChunk, splitChunk } from '../transfer-rules/chunk-word.ts';
import { loadProgram, type Program } from '../transfer-rules/program.ts';
import { type Held, RuleReader } from '../transfer-rules/rule-reader.ts';

class InterchunkReader extends RuleReader<Unit, ChunkWord> {
  private readonly chunks: UnitCache<SplitChunk>;

  constructor(program: Program<ChunkWord>, chunks: UnitCache<SplitChunk>, output: Output) {
    super(program, output);
    this.chunks = chunks;
  }

  protected hold(blank: string, unit: Unit): Held<Unit> {
    return { blank, wordBlank: '', form: this.chunks.get(unit).head, entry: unit };
  }

  protected prepareWords(length: number, scanned: number): ChunkWord[] {
    this.queueBlanks(length);
    const words: ChunkWord[] = [];
    for (let index = 0; index < scanned; index++) {
      words.push(new ChunkWord(this.chunks.get(this.held[index].entry), '', this.program.forms));
    }
    return words;
  }

  protected writeUnmatched({ entry }: Held<Unit>): void {
    this.machine.writeUnit(entry);
  }
}

export default {
  files: () => ['RULES.t2x', 'RULES.bin'],
  load: async (files) => {
    const program = await loadProgram('interchunk', files, ChunkWord.missing);
    const chunks = new UnitCache(({ text }) => splitChunk(text, program.forms));
    return { reads: 'chunks', start: (output) => new InterchunkReader(program, chunks, output) };
  },
  closesWithNul: true,
} satisfies StageDefinition;
