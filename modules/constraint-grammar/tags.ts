import { BoundedCache } from '../cache/bounded-cache.ts';
import { type Grammar, type GrammarTag, TagFlag } from './grammar.ts';
import { Regex } from './regex.ts';

/** A tag of a reading. To a grammar, the wordform `"<dogs>"` and the baseform `"dog"` are tags like `pl`. */
export interface Tag {
  readonly text: string;
  /** Whether it is a wordform or a baseform. */
  readonly isForm: boolean;
  readonly isMapping: boolean;
  /** The ids of the grammar's tags that it satisfies: its own, and those of patterns and caseless tags. */
  readonly satisfies: readonly number[];
  /** Filled in by `hashOfTag`. */
  hash: number | undefined;
}

export const WINDOW_START = '>>>';
export const WINDOW_END = '<<<';

/** Tags that look at something other than the reading, so that they must be tried each time. */
export const CONTEXTUAL = TagFlag.VARIABLE | TagFlag.META | TagFlag.VARSTRING;

const NONE: readonly number[] = [];

/** Makes tags, and decides once for each which of the grammar's tags it satisfies. */
export class Lexicon {
  /** By the id of the grammar's tag. There is none where the pattern could not be translated. */
  readonly regexes = new Map<number, Regex>();
  private readonly literals = new Map<string, readonly number[]>();
  private readonly caseless = new Map<string, number[]>();
  /** `opening` is how a tag must start to match: with `"<`, with `"`, or with anything. */
  private readonly patterns: { id: number; regex: Regex; opening: string }[] = [];
  private readonly mappingPrefix: string;
  private readonly known = new BoundedCache(20_000, (text) => this.create(text));
  private readonly baseforms = new BoundedCache(60_000, (lemma) => this.create(`"${lemma}"`));

  constructor({ tags, mappingPrefix }: Grammar) {
    this.mappingPrefix = mappingPrefix;
    for (const tag of tags) {
      if (tag.pattern !== undefined) this.addPattern(tag, tag.pattern);
      else if (!(tag.flags & TagFlag.SPECIAL)) this.literals.set(tag.text, [tag.id]);
      else if (tag.flags & TagFlag.IGNORE_CASE && !(tag.flags & (CONTEXTUAL | TagFlag.FAIL_FAST | TagFlag.WILDCARD))) {
        const key = foldCase(tag.text);
        this.caseless.set(key, [...(this.caseless.get(key) ?? NONE), tag.id]);
      }
    }
  }

  tag(text: string): Tag {
    return this.known.get(text);
  }

  baseform(lemma: string): Tag {
    return this.baseforms.get(lemma);
  }

  /** The same as `tag`, for text that is not likely to come again. */
  create(text: string): Tag {
    const isForm = text.length > 1 && text[0] === '"' && text.endsWith('"');
    let satisfies = this.literals.get(text) ?? NONE;
    const caseless = this.caseless.size > 0 ? this.caseless.get(foldCase(text)) : undefined;
    if (caseless !== undefined) satisfies = satisfies.concat(caseless);
    for (let index = 0; index < this.patterns.length; index++) {
      const { id, regex, opening } = this.patterns[index];
      const isEligible = opening === '' || (isForm && (opening.length === 1 || text[1] === '<'));
      if (isEligible && regex.test(text)) satisfies = satisfies.concat(id);
    }
    return { text, isForm, isMapping: text[0] === this.mappingPrefix, satisfies, hash: undefined };
  }

  private addPattern({ id, flags, text }: GrammarTag, pattern: string): void {
    let regex: Regex;
    try {
      regex = new Regex(pattern, (flags & TagFlag.IGNORE_CASE) !== 0);
    } catch (error) {
      // It is refused later, if a rule uses it, with that rule's line.
      if (error instanceof SyntaxError) return;
      throw error;
    }
    this.regexes.set(id, regex);
    const opening = /^"<(?![*?{])(?!.*\|)|^"|^/.exec(text)?.[0] ?? '';
    if (!(flags & (CONTEXTUAL | TagFlag.FAIL_FAST))) this.patterns.push({ id, regex, opening });
  }
}

/** Unicode's full case folding, under which ß is ss and ı is not i. */
export function foldCase(text: string): string {
  const lower = text.toLowerCase();
  if (!/[µßĀ-Ͽ\u0500-\uffff]/.test(lower)) return lower;
  return lower.replace(/[^ı]+/g, (run) => run.toUpperCase().toLowerCase());
}
