/**
 * Structural transfer by a grammar that `rtx-comp` compiled: parses the words into trees, then writes each tree out
 * through the output side of its rules.
 *
 *     ^red<adj>/rojo<adj>$ ^house<n><sg>/casa<n><f><sg>$  →  ^casa<n><f><sg>$ ^rojo<adj><f><sg>$
 */

import { wordBlankOf } from '../stream/blank.ts';
import type { Output, Reason, StageDefinition, UnitReader, UnitStage } from '../stream/stage.ts';
import { UnitCache } from '../stream/unit.ts';
import { blankChunk, type Chunk, type Word, wordChunk, wordOf } from './chunk.ts';
import { type Grammar, readGrammar } from './grammar.ts';
import { Machine } from './machine.ts';
import { Parser } from './parser.ts';
import { writeTrees } from './writer.ts';

interface Options {
  readonly anaphora?: boolean;
  readonly filter?: boolean;
}

export function recursiveTransfer(grammar: Grammar, { anaphora = false, filter = false }: Options): UnitStage {
  const words = new UnitCache(({ text }) => wordOf(text, anaphora, grammar.forms));
  return { reads: 'units', start: (output) => transfer(grammar, words, filter, output) };
}

function transfer(grammar: Grammar, words: UnitCache<Word>, filters: boolean, output: Output): UnitReader {
  const machine = new Machine(grammar);
  const parser = new Parser(grammar, machine, filters);
  /** Those between the words of the open parse. Rules say where a blank goes; which one is decided by order. */
  let blanks: string[] = [];
  let wordCount = 0;

  const writeBest = (): void => {
    const trees = parser.takeBest();
    const reasons = output.explain && explain(trees, grammar.file);
    writeTrees(trees, blanks, machine, output);
    output.explain?.({ consumed: wordCount, reasons });
    blanks = [];
    wordCount = 0;
  };

  // A word is shifted only when the next is known, because the next decides which parses are worth keeping.
  let waiting: Chunk | undefined;
  return {
    unit(blankAndWordBlank, unit) {
      const wordBlank = wordBlankOf(blankAndWordBlank);
      const blank = wordBlank === '' ? blankAndWordBlank : blankAndWordBlank.slice(0, -wordBlank.length);
      const next = wordChunk(words.get(unit), wordBlank);
      if (waiting && !parser.shift(waiting, next)) writeBest();
      if (wordCount === 0) output.text(blank);
      else {
        if (blank !== '') blanks.push(blank);
        if (!parser.shift(blankChunk(blank), next)) writeBest();
      }
      waiting = next;
      wordCount++;
    },
    end(blank) {
      if (waiting) {
        parser.shift(waiting, undefined);
        writeBest();
      }
      output.text(blank);
    },
  };
}

/** The rules that built some trees, from the leaves up. */
function explain(trees: readonly Chunk[], file: string): Reason[] {
  const reasons: Reason[] = [];
  const seen = new Set<Chunk>();
  for (let pending = [...trees], chunk = pending.pop(); chunk; chunk = pending.pop()) {
    if (chunk.builtBy === undefined || seen.has(chunk)) continue;
    seen.add(chunk);
    reasons.push({ text: `${chunk.builtBy} built ${chunk.text('target')}`, file });
    pending.push(...chunk.children);
  }
  return reasons.reverse();
}

export default {
  files: () => ['GRAMMAR.bin'],
  configure(command) {
    command
      .option('-a, --anaphora', 'read the last side of each unit as its antecedent')
      .option('-F, --filter', 'after each word, keep only the heaviest of the parses that end alike');
  },
  load: ([file], options) => recursiveTransfer(readGrammar(file), options),
  closesWithNul: true,
} satisfies StageDefinition<Options>;
