import { endOfSuperblank } from '../stream/blank.ts';
import { indexOfUnescaped } from '../stream/escape.ts';
import { Unit, UnitCache } from '../stream/unit.ts';
import { type Member, NO_BODY, partsOf } from '../transfer-rules/chunk.ts';
import type { SplitChunk } from '../transfer-rules/chunk-word.ts';
import type { Forms, Pattern } from '../transfer-rules/form.ts';
import type { Recorded } from '../transfer-rules/recording.ts';
import { caseOf, type WordCase } from '../unicode/case.ts';
import { Heirs, tagLists } from './head.ts';

interface Head extends SplitChunk {
  readonly name: Pattern;
  readonly tags: readonly string[];
  readonly wordCase: WordCase;
}

interface Content {
  readonly firstMember: Member | undefined;
  readonly lastBlank: string;
}

/** Its members have its case and its tags. */
export interface OpenChunk extends Content, Recorded {
  readonly head: Head;
}

/** A unit that has no braces has no members, and so, as in Apertium, nothing is written for it. */
export function openChunks(forms: Forms): UnitCache<OpenChunk> {
  const heads = new UnitCache((unit) => headOf(unit, forms));
  const heirs = new Heirs();
  return new UnitCache((chunk) => {
    const parts = partsOf(chunk);
    const head = heads.get(parts.head);
    const content = parts.body.firstMember ? undefined : parseContent(parts.body.text.slice(1, -1));
    let { wordCase } = head;
    let firstMember: Member | undefined;
    let last: Member | undefined;
    for (let member = parts.body.firstMember ?? content?.firstMember; member !== undefined; member = member.next) {
      const { unit, nextCase } = heirs.inherit(member.unit, head.tags, wordCase);
      const heir: Member = { blank: member.blank, unit, next: undefined };
      if (last === undefined) firstMember = heir;
      else last.next = heir;
      last = heir;
      wordCase = nextCase;
    }
    return { head, firstMember, lastBlank: content?.lastBlank ?? '', recording: undefined, runs: 0 };
  });
}

function headOf(unit: Unit, forms: Forms): Head {
  const { text } = unit;
  const firstTag = indexOfUnescaped(text, '<');
  const name = firstTag < 0 ? text : text.slice(0, firstTag);
  const tags = tagLists.get(text.slice(name.length));
  return {
    unit,
    head: forms.of(text),
    body: NO_BODY,
    name: forms.patternOf(forms.of(name)),
    tags,
    wordCase: caseOf(name),
  };
}

function parseContent(text: string): Content {
  const members: Member[] = [];
  let blankStart = 0;
  let position = 0;
  // Apertium stops one character early, which loses a space at the end of a chunk.
  while (position < text.length - 1) {
    const character = text[position];
    if (character !== '^') {
      position = character === '[' ? endOfSuperblank(text, position) : position + (character === '\\' ? 2 : 1);
      continue;
    }
    const dollar = indexOfUnescaped(text, '$', position);
    const end = dollar < 0 ? text.length : dollar;
    members.push({
      blank: text.slice(blankStart, position),
      unit: Unit.of(text.slice(position + 1, end)),
      next: undefined,
    });
    blankStart = position = end + 1;
  }
  for (let index = 1; index < members.length; index++) members[index - 1].next = members[index];
  return { firstMember: members.at(0), lastBlank: text.slice(blankStart, position) };
}
