/** What a chunk's head does to its words: it gives them its case, and its tags in the place of `<1>`, `<2>`… */

import { BoundedCache } from '../cache/bounded-cache.ts';
import { indexOfUnescaped } from '../stream/escape.ts';
import { Unit, UnitCache } from '../stream/unit.ts';
import type { WordCase } from '../unicode/case.ts';
import { isAlphanumeric, toUpper } from '../unicode/characters.ts';

/** A word under some tags and a case. */
export interface Inheritance {
  readonly unit: Unit;
  /** The case for the next word: a first capital goes to one word only. */
  readonly nextCase: WordCase;
  readonly tags: readonly string[];
  readonly wordCase: WordCase;
  /** The same word under another head. */
  readonly other: Inheritance | undefined;
}

const MAX_HEADS_OF_A_WORD = 40;
const NO_TAGS: readonly string[] = [];

/** Interned, so that they compare by address. */
export const tagLists = new BoundedCache<readonly string[]>(5000, (tags) => tags.match(/<[^>]*>/g) ?? NO_TAGS);

export class Heirs {
  private readonly words = new UnitCache(({ text }) => ({
    hasLinks: /<\d/.test(text),
    latest: undefined as Inheritance | undefined,
  }));

  inherit(unit: Unit, chunkTags: readonly string[], wordCase: WordCase): Inheritance {
    const word = this.words.get(unit);
    const tags = word.hasLinks ? chunkTags : NO_TAGS;
    let count = 0;
    for (let known = word.latest; known !== undefined; known = known.other, count++) {
      if (known.tags === tags && known.wordCase === wordCase) return known;
    }
    const raised = wordCase === 'aa' ? undefined : raiseCase(unit.text, wordCase);
    word.latest = {
      unit: raised === undefined && !word.hasLinks ? unit : Unit.of(linkTags(raised ?? unit.text, tags)),
      nextCase: raised !== undefined && wordCase === 'Aa' ? 'aa' : wordCase,
      tags,
      wordCase,
      other: count < MAX_HEADS_OF_A_WORD ? word.latest : undefined,
    };
    return word.latest;
  }
}

/** Puts the chunk's third tag in the place of `<3>`. */
function linkTags(unit: string, tags: readonly string[]): string {
  let linked = '';
  let copied = 0;
  for (let open = indexOfUnescaped(unit, '<'); open >= 0; open = indexOfUnescaped(unit, '<', open + 1)) {
    const close = unit.charAt(open + 1) >= '0' && unit.charAt(open + 1) <= '9' ? unit.indexOf('>', open) : -1;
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
