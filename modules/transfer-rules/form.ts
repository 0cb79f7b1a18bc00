import { BoundedCache } from '../cache/bounded-cache.ts';
import type { PatternMatcher, PatternState, TagRun } from '../fst/pattern-matcher.ts';
import { Unit } from '../stream/unit.ts';
import type { Attribute } from './attribute.ts';
import { Tags } from './tags.ts';

/** A form as the rules' patterns see it. */
export interface Pattern {
  readonly lemma: string;
  readonly run: TagRun;
  /** Where it leads as the first word of a pattern, once that has been needed. */
  afterStart: PatternState | undefined;
}

/** What the forms of one rule file share. */
export class Forms {
  /** By the numbers that compiled rules use. */
  readonly attributes: readonly Attribute[];
  readonly matcher: PatternMatcher;
  readonly tags: BoundedCache<Tags> = new BoundedCache(10_000, (text) => new Tags(text, this));
  readonly empty: Form;

  constructor(attributes: readonly Attribute[], matcher: PatternMatcher) {
    this.attributes = attributes;
    this.matcher = matcher;
    this.empty = new Form('', '', this.tags.get(''));
  }

  patternOf({ text, lemma, tags }: Form): Pattern {
    const isEscaped = lemma.includes('\\');
    return {
      lemma: isEscaped ? '' : lemma,
      run: isEscaped ? this.matcher.runOf(text) : tags.run,
      afterStart: undefined,
    };
  }

  of(text: string): Form {
    if (text === '') return this.empty;
    const firstTag = text.indexOf('<');
    if (firstTag < 0) return new Form(text, text, this.empty.tags);
    return new Form(text, text.slice(0, firstTag), this.tags.get(text.slice(firstTag)));
  }
}

/**
 * A lemma and its tags, or a chunk's name and tags. It is immutable.
 *
 * An attribute is a regular expression over the whole form, but nearly all of them can match only in the tags. Those
 * are shared by many words and remember the answers, so the expressions seldom run.
 */
export class Form {
  readonly text: string;
  readonly lemma: string;
  readonly tags: Tags;
  /** The unit with the same text, once that has been needed. */
  unit: Unit | undefined = undefined;

  constructor(text: string, lemma: string, tags: Tags) {
    this.text = text;
    this.lemma = lemma;
    this.tags = tags;
  }

  /** What an attribute matches, or `''`. */
  part(number: number): string {
    return this.tags.parts[number] ?? this.findPart(number);
  }

  /** `part` as a unit. */
  unitOf(number: number): Unit {
    if (this.tags.forms.attributes[number].scope !== 'whole') return Unit.of(this.part(number));
    this.unit ??= Unit.of(this.text);
    return this.unit;
  }

  /** The form with `value` in the place of an attribute; the same form if it has no such part. */
  with(number: number, value: string): Form {
    const old = this.part(number);
    if (old === '' || old === value) return this;
    const { forms } = this.tags;
    const { scope, pattern } = forms.attributes[number];
    const tags = scope === 'tags' ? this.tags.with(number, value) : undefined;
    if (tags) return new Form(this.lemma + tags.text, this.lemma, tags);
    const isAtStart = scope === 'whole' || ((scope === 'lem' || scope === 'lemh') && old === this.lemma);
    const start = isAtStart ? 0 : this.text.search(pattern);
    return forms.of(this.text.slice(0, start) + value + this.text.slice(start + old.length));
  }

  /** `part`, when the tags do not remember it. */
  findPart(number: number): string {
    const { lemma, tags } = this;
    const { scope, pattern } = tags.forms.attributes[number];
    if (scope === 'tags') return tags.findPart(number);
    if (scope === 'whole') return this.text;
    if (scope === 'lem' && lemma !== '') return lemma;
    if (scope === 'lemh' && lemma !== '' && !lemma.includes('#')) return lemma;
    if (scope === 'lemq' && !lemma.includes('#') && !tags.hasQueue) return '';
    return pattern.exec(this.text)?.[0] ?? '';
  }
}
