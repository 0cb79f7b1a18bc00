/** What a paradigm file describes, and how a stem and an ending make a word. */

import type { TagPattern } from '../rewriting/tag-pattern.ts';

/** Rewrites the end of a stem: `ruk` to `ruc`. The longest pair that fits applies; if none does, the stem stays. */
export class StemChange {
  readonly name: string;
  private readonly forward = new Map<string, string>();
  private readonly backward = new Map<string, string[]>();
  private longest = 0;

  constructor(name: string) {
    this.name = name;
  }

  add(from: string, to: string): void {
    this.forward.set(from, to);
    this.backward.set(to, [...(this.backward.get(to) ?? []), from]);
    this.longest = Math.max(this.longest, from.length, to.length);
  }

  apply(stem: string): string {
    for (let cut = Math.max(0, stem.length - this.longest); cut <= stem.length; cut++) {
      const changed = this.forward.get(stem.slice(cut));
      if (changed !== undefined) return stem.slice(0, cut) + changed;
    }
    return stem;
  }

  /** Adds to `stems` every stem that `apply` turns into this one. */
  undo(changed: string, stems: string[]): void {
    if (this.apply(changed) === changed) stems.push(changed);
    for (let cut = Math.max(0, changed.length - this.longest); cut <= changed.length; cut++) {
      const sources = this.backward.get(changed.slice(cut));
      if (sources === undefined) continue;
      for (const from of sources) {
        const stem = changed.slice(0, cut) + from;
        if (!stems.includes(stem) && this.apply(stem) === changed) stems.push(stem);
      }
    }
  }
}

/** A spelling rule at the seam of stem and ending: `ň` and `e` are written `ně`. */
export interface Join {
  readonly left: string;
  readonly right: string;
  readonly written: string;
}

/** Interned, so that equal endings of different paradigms are one object. */
export interface Ending {
  /** As a paradigm file writes it: `second+ě`. */
  readonly name: string;
  readonly changes: readonly StemChange[];
  readonly text: string;
  /** The joins whose right side starts `text`. */
  readonly joins: readonly Join[];
}

/** One cell of a paradigm. */
export interface Slot {
  readonly tag: string;
  readonly ending: Ending;
  /** Makes the lemma of the stem. A verbal noun's differs from its verb's. */
  readonly lemma: Ending;
  readonly isRare: boolean;
}

/** The endings that a modernized stem must and must not take. The first present one makes a headword. */
export interface ModernTest {
  readonly present: readonly Ending[];
  readonly absent: readonly Ending[];
}

export interface Paradigm {
  readonly name: string;
  readonly slots: readonly Slot[];
  /** What a new stem may end in. If there is nothing, the paradigm is closed: it has only its listed stems. */
  readonly stemEnds: readonly string[];
  readonly listedStems: ReadonlySet<string>;
  /** A modern word list confirms a stem that passes one of these. */
  readonly modernTests: readonly ModernTest[];
  /** Whether proper names decline like this. */
  readonly hasNames: boolean;
}

/** An inflectional prefix, such as the `ne` that negates. */
export interface Prefix {
  readonly text: string;
  readonly when: readonly TagPattern[];
  /** Written over the start of the tag; `.` keeps a position. */
  readonly replacement: string;
}

export const TOKEN_KINDS = ['punctuation', 'digits', 'roman', 'unknown'] as const;
export type TokenKind = (typeof TOKEN_KINDS)[number];

export interface Morphology {
  readonly paradigms: readonly Paradigm[];
  readonly prefixes: readonly Prefix[];
  readonly clitics: readonly string[];
  /** The tags of tokens that no paradigm makes. */
  readonly tokenTags: Readonly<Partial<Record<TokenKind, string>>>;
  /** Completes a tag that was written short. */
  pad(tag: string): string;
}

export function attach(stem: string, { changes, text, joins }: Ending): string {
  let changed = stem;
  for (const change of changes) changed = change.apply(changed);
  for (const { left, right, written } of joins) {
    if (changed.endsWith(left)) return changed.slice(0, -left.length) + written + text.slice(right.length);
  }
  return changed + text;
}
