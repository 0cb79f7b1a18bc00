/**
 * The second level of structural transfer: rules match chunks, and reorder or retag them without looking inside.
 *
 *     ^SN<pl>{^gato<n><2>$}$ ^SV<ND>{^ver<vblex><2>$}$  →  ^SN<pl>{^gato<n><2>$}$ ^SV<pl>{^ver<vblex><2>$}$
 */

import type { Output, StageDefinition } from '../stream/stage.ts';
import { type Unit, UnitCache } from '../stream/unit.ts';
import { partsOf } from '../transfer-rules/chunk.ts';
import { ChunkWord, type SplitChunk } from '../transfer-rules/chunk-word.ts';
import type { Pattern } from '../transfer-rules/form.ts';
import { loadProgram, type Program } from '../transfer-rules/program.ts';
import type { Recorded } from '../transfer-rules/recording.ts';
import { type Held, RuleReader } from '../transfer-rules/rule-reader.ts';

interface Chunk extends SplitChunk, Recorded {
  readonly pattern: Pattern;
}

class InterchunkReader extends RuleReader<Chunk, ChunkWord> {
  private readonly chunks: UnitCache<Chunk>;

  constructor(program: Program<ChunkWord>, chunks: UnitCache<Chunk>, output: Output) {
    super(program, output);
    this.chunks = chunks;
  }

  protected hold(blank: string, unit: Unit): Held<Chunk> {
    const entry = this.chunks.get(unit);
    return { blank, wordBlank: '', pattern: entry.pattern, entry };
  }

  protected prepareWords(length: number, scanned: number): ChunkWord[] {
    this.queueBlanks(length);
    const words = new Array<ChunkWord>(scanned);
    for (let index = 0; index < scanned; index++) words[index] = new ChunkWord(this.held[index].entry, '');
    return words;
  }

  protected writeUnmatched(blank: string, { entry }: Held<Chunk>): void {
    this.output.unit(blank, entry.unit);
  }
}

export default {
  files: () => ['RULES.t2x', 'RULES.bin'],
  load: async (files) => {
    const program = await loadProgram('interchunk', files, ChunkWord.missing);
    const heads = new UnitCache(({ text }) => {
      const form = program.forms.of(text);
      return { form, pattern: program.forms.patternOf(form) };
    });
    const chunks = new UnitCache((unit): Chunk => {
      const { head, body } = partsOf(unit);
      const { form, pattern } = heads.get(head);
      return { unit, head: form, body, pattern, recording: undefined, runs: 0 };
    });
    return { reads: 'chunks', start: (output) => new InterchunkReader(program, chunks, output) };
  },
  closesWithNul: true,
} satisfies StageDefinition;
