import { BoundedCache } from '../cache/bounded-cache.ts';
import { endOfSuperblank, wordBlankOf } from '../stream/blank.ts';
import { indexOfUnescaped } from '../stream/escape.ts';
import type { Unit } from '../stream/unit.ts';
import { type SplitChunk, splitChunk } from '../transfer-rules/chunk-word.ts';
import type { Form, Forms } from '../transfer-rules/form.ts';
import type { Recorded } from '../transfer-rules/recording.ts';
import { caseOf, type WordCase } from '../unicode/case.ts';
import { isAlphanumeric, toUpper } from '../unicode/characters.ts';

/** A unit of a chunk, with the chunk's case and tags applied. */
interface Member {
  readonly blank: string;
  readonly wordBlank: string;
  readonly text: string;
  /** For writing and for rules, each made when it is first needed. */
  unit: Unit | undefined;
  split: SplitChunk | undefined;
}

export interface OpenChunk extends Recorded {
  readonly name: Form;
  readonly head: SplitChunk;
  readonly members: readonly Member[];
  readonly lastBlank: string;
}

const tagLists = new BoundedCache(5000, (tags) => tags.match(/<[^>]*>/g) ?? []);

/** A unit that has no braces has no members, and so, as in Apertium, nothing is written for it. */
export function openChunk(text: string, forms: Forms): OpenChunk {
  const { head, body } = splitChunk(text, forms);
  const firstTag = indexOfUnescaped(head.text, '<');
  const name = firstTag < 0 ? head.text : head.text.slice(0, firstTag);
  const tags = tagLists.get(head.text.slice(name.length));
  const content = body.slice(1, -1);
  const members: Member[] = [];
  let pendingCase = caseOf(name);
  let blankStart = 0;
  let position = 0;
  // Apertium stops one character early, which loses a space at the end of a chunk.
  while (position < content.length - 1) {
    const character = content[position];
    if (character !== '^') {
      position = character === '[' ? endOfSuperblank(content, position) : position + (character === '\\' ? 2 : 1);
      continue;
    }
    const dollar = indexOfUnescaped(content, '$', position);
    const end = dollar < 0 ? content.length : dollar;
    const unit = content.slice(position + 1, end);
    const recased = pendingCase === 'aa' ? undefined : raiseCase(unit, pendingCase);
    if (recased !== undefined && pendingCase === 'Aa') pendingCase = 'aa';
    const blank = content.slice(blankStart, position);
    const wordBlank = wordBlankOf(blank);
    const linked = linkTags(recased ?? unit, tags);
    members.push({
      blank: blank.slice(0, blank.length - wordBlank.length),
      wordBlank,
      text: linked,
      unit: undefined,
      split: undefined,
    });
    blankStart = position = end + 1;
  }
  return {
    name: forms.shared.get(name),
    head: { text: head.text, head, body: '' },
    members,
    lastBlank: content.slice(blankStart, position),
    recording: undefined,
    runs: 0,
  };
}

/** Puts the chunk's third tag in the place of `<3>`. */
function linkTags(unit: string, tags: readonly string[]): string {
  let linked = '';
  let copied = 0;
  for (let open = indexOfUnescaped(unit, '<'); open >= 0; open = indexOfUnescaped(unit, '<', open + 1)) {
    const close = unit[open + 1] >= '0' && unit[open + 1] <= '9' ? unit.indexOf('>', open) : -1;
    if (close < 0) continue;
    linked += unit.slice(copied, open) + (tags[Number.parseInt(unit.slice(open + 1, close), 10) - 1] ?? '');
    open = close;
    copied = close + 1;
  }
  return linked + unit.slice(copied);
}

/** Raises the first letter or digit outside the tags, or all of them. `undefined` if there is no first. */
function raiseCase(unit: string, wordCase: WordCase): string | undefined {
  let raised = '';
  for (let index = 0; index < unit.length; index++) {
    const code = unit.charCodeAt(index);
    if (unit[index] === '\\' || unit[index] === '<') {
      const last = unit[index] === '<' ? Math.max(unit.indexOf('>', index), index) : index + 1;
      raised += unit.slice(index, last + 1);
      index = last;
    } else if (wordCase === 'AA') raised += String.fromCharCode(toUpper(code));
    else if (isAlphanumeric(code)) return raised + String.fromCharCode(toUpper(code)) + unit.slice(index + 1);
    else raised += unit[index];
  }
  return wordCase === 'AA' ? raised : undefined;
}
