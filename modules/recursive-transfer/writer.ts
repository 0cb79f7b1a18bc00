import { LexpipeError } from '../diagnostics/error.ts';
import { mergeWordBlanks } from '../stream/blank.ts';
import { indexOfUnescaped } from '../stream/escape.ts';
import type { Output } from '../stream/stage.ts';
import { type Chunk, NO_RULE } from './chunk.ts';
import type { Machine } from './machine.ts';
import { withoutChunks } from './variables.ts';

/** Far more than the longest parse has. To open this many, a rule must be putting a phrase inside itself. */
const MAX_PHRASES = 100_000;

/** Writes the words of some trees. `blanks` are those of the input, which fill the gaps in their old order. */
export function writeTrees(trees: readonly Chunk[], blanks: readonly string[], machine: Machine, output: Output): void {
  let blank = '';
  let used = 0;
  let held: Chunk | undefined;
  let isJoining = false;
  const release = (): void => {
    const unit = held?.form('target', machine.grammar.forms).unit;
    if (held && unit?.text) {
      output.unit(blank + held.wordBlank, unit);
      blank = '';
    }
    held = undefined;
  };

  for (const leaf of leavesOf(trees, machine)) {
    if (leaf.kind === 'joiner') isJoining ||= held !== undefined;
    else if (held && isJoining && leaf.kind === 'node') join(held, leaf);
    else {
      isJoining = false;
      release();
      if (leaf.kind === 'node') held = leaf;
      else blank += blanks[used++] ?? ' ';
    }
  }
  release();
  for (; used < blanks.length; used++) if (blanks[used] !== ' ') blank += blanks[used];
  if (blank !== '') output.text(blank);
  machine.variables = withoutChunks(machine.variables);
}

/** Opens each phrase, by its output rule if it has one, until only words and blanks are left. */
function leavesOf(trees: readonly Chunk[], machine: Machine): Chunk[] {
  const { forms } = machine.grammar;
  const leaves: Chunk[] = [];
  const pending = trees.toReversed();
  let opened = 0;
  for (let chunk = pending.pop(); chunk; chunk = pending.pop()) {
    if (chunk.rule === NO_RULE && chunk.children.length === 0) {
      leaves.push(chunk);
      continue;
    }
    const rule = chunk.rule === NO_RULE ? undefined : machine.grammar.outputRules[chunk.rule];
    if (++opened > MAX_PHRASES) {
      throw new LexpipeError(`${rule?.name ?? 'a rule'} puts a phrase inside itself for ever`, machine.grammar);
    }
    const phrase = chunk.form('target', forms);
    for (const child of chunk.children) {
      if (child.kind === 'node') child.target = child.form('target', forms).inheritFrom(phrase);
    }
    const parts = rule ? machine.run(rule, chunk.children.slice(), chunk) : chunk.children;
    for (let index = parts.length - 1; index >= 0; index--) pending.push(parts[index]);
  }
  return leaves;
}

/** The second word goes before the lemma queue of the first: `take<vblex>+it<prn># out`. */
function join(first: Chunk, second: Chunk): void {
  const text = first.text('target');
  const queue = indexOfUnescaped(text, '#');
  const at = queue < 0 ? text.length : queue;
  first.target = `${text.slice(0, at)}+${second.text('target')}${text.slice(at)}`;
  first.wordBlank = mergeWordBlanks(second.wordBlank, first.wordBlank);
}
