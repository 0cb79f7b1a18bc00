/**
 * Chunks in parts. Most chunks of several words come only once, but their heads and their words come again and again.
 * So a rule hands on a chunk as those parts, and the next level neither interns nor parses its text.
 */

import { BoundedCache } from '../cache/bounded-cache.ts';
import { indexOfUnescaped } from '../stream/escape.ts';
import { Unit, WHOLE_AS_CHUNK } from '../stream/unit.ts';

/** A unit in a chunk, with what stands before it. */
export interface Member {
  readonly blank: string;
  readonly unit: Unit;
  next: Member | undefined;
}

/** What stands in a chunk's braces. */
export class Body {
  /** With the braces; `''` for a unit that has none. */
  readonly text: string;
  /** Only a body that a rule made of plain units and blanks has its members at hand. Any other is just its text. */
  readonly firstMember: Member | undefined;
  private lastChunk: Chunk | undefined = undefined;

  constructor(text: string, firstMember?: Member) {
    this.text = text;
    this.firstMember = firstMember;
  }

  /** The chunk of this body and a name with tags. */
  under(headText: string): Unit {
    const head = heads.get(headText);
    if (this.firstMember === undefined || !head.isPlain()) return Unit.of(headText + this.text);
    let count = 0;
    for (let chunk = this.lastChunk; chunk !== undefined; chunk = chunk.earlier, count++) {
      if (chunk.head === head) return chunk;
    }
    this.lastChunk = new Chunk(head, this, count < MAX_HEADS_OF_A_BODY ? this.lastChunk : undefined);
    return this.lastChunk;
  }
}

export interface ChunkParts {
  /** The name and the tags. */
  readonly head: Unit;
  readonly body: Body;
}

class Chunk extends Unit implements ChunkParts {
  readonly head: Unit;
  readonly body: Body;
  /** Another chunk with the same body. */
  readonly earlier: Chunk | undefined;

  constructor(head: Unit, body: Body, earlier: Chunk | undefined) {
    super(head.text + body.text);
    this.traits = WHOLE_AS_CHUNK;
    this.head = head;
    this.body = body;
    this.earlier = earlier;
  }
}

const MAX_HEADS_OF_A_BODY = 16;
/** A language has few, so they have a table of their own, which stays in the processor's cache. */
const heads = new BoundedCache(20_000, (text) => new Unit(text));
export const NO_BODY = new Body('');

export function partsOf(unit: Unit): ChunkParts {
  if (unit instanceof Chunk) return unit;
  const { text } = unit;
  const brace = indexOfUnescaped(text, '{');
  if (brace < 0) return { head: unit, body: NO_BODY };
  return { head: heads.get(text.slice(0, brace)), body: new Body(text.slice(brace)) };
}

/** Text and superblanks with nothing in them that could open or close a unit, a chunk or a word-bound blank. */
const PLAIN_BLANK = /^[^\\^$[\]{}]*(?:\[[^\\^$[\]{}]*\][^\\^$[\]{}]*){0,20}$/;

/** Gathers the members of one chunk after another. */
export class BodyBuilder {
  private text = '{';
  private first: Member | undefined = undefined;
  private last: Member | undefined = undefined;
  private isPlain = true;

  add(blank: string, unit: Unit): void {
    const member = { blank, unit, next: undefined };
    if (this.last === undefined) this.first = member;
    else this.last.next = member;
    this.last = member;
    this.text += `${blank === ' ' ? ' ^' : `${blank}^`}${unit.text}$`;
    this.isPlain &&= unit.isPlain() && (blank === '' || blank === ' ' || PLAIN_BLANK.test(blank));
  }

  finish(lastBlank: string): Body {
    const body = new Body(`${this.text}${lastBlank}}`, this.isPlain && lastBlank === '' ? this.first : undefined);
    this.text = '{';
    this.first = this.last = undefined;
    this.isPlain = true;
    return body;
  }
}
