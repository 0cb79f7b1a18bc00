import { BoundedCache } from '../cache/bounded-cache.ts';
import { Mark, type PatternMatcher, type PatternState } from '../fst/pattern-matcher.ts';
import type { Attribute } from './attribute.ts';
import { Tags } from './tags.ts';

/** A form that has been matched this often gets a table of where it leads, of at most so many states. */
const FREQUENT = 6;
const MAX_REMEMBERED_STATES = 1000;

/** What the forms of one rule file share. */
export class Forms {
  /** By the numbers that compiled rules use. */
  readonly attributes: readonly Attribute[];
  readonly matcher: PatternMatcher;
  readonly tags: BoundedCache<Tags> = new BoundedCache(10_000, (text) => new Tags(text, this));
  readonly empty: Form;
  /** For the heads and names of chunks, of which a language has few. */
  readonly shared: BoundedCache<Form> = new BoundedCache(20_000, (text) => this.of(text));

  constructor(attributes: readonly Attribute[], matcher: PatternMatcher) {
    this.attributes = attributes;
    this.matcher = matcher;
    this.empty = new Form('', '', this.tags.get(''));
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
  private afterStart: PatternState | undefined = undefined;
  private afterOthers: Map<PatternState, PatternState> | undefined = undefined;
  private walks = 0;

  constructor(text: string, lemma: string, tags: Tags) {
    this.text = text;
    this.lemma = lemma;
    this.tags = tags;
  }

  /** What an attribute matches, or `''`. */
  part(number: number): string {
    return this.tags.knownPart(number) ?? this.findPart(number);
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

  /** Where this form, as the next word, leads in the rules' patterns. */
  stepFrom(state: PatternState): PatternState {
    if (!this.afterOthers && ++this.walks < FREQUENT) return this.walk(state);
    if (!this.afterOthers || this.afterOthers.size === MAX_REMEMBERED_STATES) this.afterOthers = new Map();
    let next = this.afterOthers.get(state);
    if (next === undefined) {
      next = this.walk(state);
      this.afterOthers.set(state, next);
    }
    return next;
  }

  /** As `stepFrom`, for the first word of a pattern. */
  stepFromStart(): PatternState {
    this.afterStart ??= this.walk(this.tags.forms.matcher.start);
    return this.afterStart;
  }

  private findPart(number: number): string {
    const { lemma, tags } = this;
    const { scope, pattern } = tags.forms.attributes[number];
    if (scope === 'tags') return tags.findPart(number);
    if (scope === 'whole') return this.text;
    if (scope === 'lem' && lemma !== '') return lemma;
    if (scope === 'lemh' && lemma !== '' && !lemma.includes('#')) return lemma;
    if (scope === 'lemq' && !lemma.includes('#') && !tags.hasQueue) return '';
    return pattern.exec(this.text)?.[0] ?? '';
  }

  private walk(from: PatternState): PatternState {
    const { lemma, tags } = this;
    const { matcher } = tags.forms;
    const opened = matcher.stepMark(from, Mark.open);
    const read = lemma.includes('\\')
      ? matcher.stepText(opened, this.text)
      : matcher.stepRun(matcher.stepLemma(opened, lemma), tags.run);
    return matcher.stepMark(read, Mark.close);
  }
}
