import { matchesTag, replaceInTag } from '../rewriting/tag-pattern.ts';
import type { Ending, Morphology, Paradigm, Prefix, Slot } from './morphology.ts';

/** A stem that is not listed has at least this many letters. */
const MIN_STEM_LENGTH = 2;

/** One way in which the paradigms can make a word. */
export interface Segmentation {
  readonly paradigm: Paradigm;
  readonly stem: string;
  readonly ending: Ending;
  /** The slots of the paradigm that have this ending, and that take the prefix if there is one. */
  readonly slots: readonly Slot[];
  readonly prefix: Prefix | undefined;
  readonly hasClitic: boolean;
}

/** An ending as it shows at the end of a word, with the end of the stem that a join has swallowed. */
interface Appearance {
  readonly ending: Ending;
  readonly swallowed: string;
  readonly users: readonly User[];
}

/** A paradigm that has some ending. */
interface User {
  readonly paradigm: Paradigm;
  readonly slots: readonly Slot[];
  readonly takesStem: (stem: string) => boolean;
}

/** Runs the paradigms backwards: finds every prefix, stem, ending and clitic that together spell a word. */
export class Segmenter {
  private readonly morphology: Morphology;
  private readonly appearances = new Map<string, Appearance[]>();

  constructor(morphology: Morphology) {
    this.morphology = morphology;
    for (const [ending, users] of usersOfEndings(morphology.paradigms)) {
      append(this.appearances, ending.text, { ending, swallowed: '', users });
      for (const { left, right, written } of ending.joins) {
        append(this.appearances, written + ending.text.slice(right.length), { ending, swallowed: left, users });
      }
    }
  }

  segment(...spellings: string[]): Segmentation[] {
    const found: Segmentation[] = [];
    for (const word of spellings) {
      for (const host of [word, ...this.hostsOf(word)]) {
        this.collect(host, undefined, host !== word, found);
        for (const prefix of this.morphology.prefixes) {
          if (host.startsWith(prefix.text)) this.collect(host.slice(prefix.text.length), prefix, host !== word, found);
        }
      }
    }
    return found;
  }

  /** What is left of a word without each clitic that it may end in. */
  hostsOf(word: string): string[] {
    return this.morphology.clitics
      .filter((clitic) => word.length > clitic.length && word.endsWith(clitic))
      .map((clitic) => word.slice(0, -clitic.length));
  }

  private collect(word: string, prefix: Prefix | undefined, hasClitic: boolean, found: Segmentation[]): void {
    for (let cut = 0; cut <= word.length; cut++) {
      const appearances = this.appearances.get(word.slice(cut));
      if (appearances === undefined) continue;
      const start = word.slice(0, cut);
      for (const { ending, swallowed, users } of appearances) {
        const changed = start + swallowed;
        if (swallowed === '' && ending.joins.some(({ left }) => changed.endsWith(left))) continue;
        for (const stem of undoChanges(changed, ending)) {
          for (const { paradigm, slots: allSlots, takesStem } of users) {
            if (!takesStem(stem)) continue;
            const slots = prefix === undefined ? allSlots : allSlots.filter((slot) => takesPrefix(slot, prefix));
            if (slots.length > 0) found.push({ paradigm, stem, ending, slots, prefix, hasClitic });
          }
        }
      }
    }
  }
}

export function tagOf({ tag }: Slot, prefix: Prefix | undefined): string {
  return prefix === undefined ? tag : replaceInTag(tag, prefix.replacement.length, prefix.replacement);
}

function usersOfEndings(paradigms: readonly Paradigm[]): Map<Ending, User[]> {
  const users = new Map<Ending, User[]>();
  for (const paradigm of paradigms) {
    const takesStem = stemTest(paradigm);
    const byEnding = new Map<Ending, Slot[]>();
    for (const slot of paradigm.slots) append(byEnding, slot.ending, slot);
    for (const [ending, slots] of byEnding) append(users, ending, { paradigm, slots, takesStem });
  }
  return users;
}

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

function undoChanges(changed: string, { changes }: Ending): string[] {
  let stems = [changed];
  for (let at = changes.length - 1; at >= 0; at--) {
    const earlier: string[] = [];
    for (const stem of stems) changes[at].undo(stem, earlier);
    stems = earlier;
  }
  return stems;
}

function stemTest({ listedStems, stemEnds }: Paradigm): User['takesStem'] {
  const byLastLetter = new Map<string, string[]>();
  for (const end of stemEnds) append(byLastLetter, end.slice(-1), end);
  const takesAny = byLastLetter.has('');
  const endsWell = (stem: string): boolean =>
    takesAny || (byLastLetter.get(stem[stem.length - 1])?.some((end) => stem.endsWith(end)) ?? false);
  return (stem) => (stem.length >= MIN_STEM_LENGTH && endsWell(stem)) || listedStems.has(stem);
}

function takesPrefix({ tag }: Slot, { when }: Prefix): boolean {
  return when.some((pattern) => matchesTag(pattern, tag));
}
