import { BoundedCache } from '../cache/bounded-cache.ts';
import type { PatternMatcher, PatternState } from '../fst/pattern-matcher.ts';

const MAX_REMEMBERED_STATES = 512;

/** The forms of one rule file, interned, so that a regular expression runs once on each. */
export class Forms {
  /** By the numbers that compiled rules use. An attribute that is not declared matches nothing. */
  readonly attributes: readonly (RegExp | undefined)[];
  /** Whether an attribute starts with a tag, and so cannot be the body of a chunk. */
  readonly isTagAttribute: readonly boolean[];
  readonly matcher: PatternMatcher;
  readonly empty: Form;
  private readonly interned = new BoundedCache(100_000, (text) => new Form(text, this));

  constructor(attributes: readonly (RegExp | undefined)[], matcher: PatternMatcher) {
    this.attributes = attributes;
    this.isTagAttribute = attributes.map((pattern) => /^\(+</.test(pattern?.source ?? ''));
    this.matcher = matcher;
    this.empty = new Form('', this);
  }

  of(text: string): Form {
    return text === '' ? this.empty : this.interned.get(text);
  }
}

/** A lemma and its tags, or a chunk's name and tags. It is immutable, and remembers what rules have asked of it. */
export class Form {
  readonly text: string;
  private readonly forms: Forms;
  private parts: (string | undefined)[] | undefined = undefined;
  private afterStart: PatternState | undefined = undefined;
  private afterOthers: Map<PatternState, PatternState> | undefined = undefined;

  constructor(text: string, forms: Forms) {
    this.text = text;
    this.forms = forms;
  }

  /** What an attribute matches, or `''`. */
  part(attribute: number): string {
    return this.parts?.[attribute] ?? this.findPart(attribute);
  }

  /** The form with `value` in the place of an attribute; the same form if it has no such part. */
  with(attribute: number, value: string): Form {
    const old = this.part(attribute);
    if (old === '' || old === value) return this;
    const start = this.text.search(this.forms.attributes[attribute] as RegExp);
    return this.forms.of(this.text.slice(0, start) + value + this.text.slice(start + old.length));
  }

  /** Where this form, as the next word, leads in the rules' patterns. */
  stepFrom(state: PatternState): PatternState {
    if (state === this.forms.matcher.start) {
      this.afterStart ??= this.walk(state);
      return this.afterStart;
    }
    let next = this.afterOthers?.get(state);
    if (next === undefined) {
      if (!this.afterOthers || this.afterOthers.size === MAX_REMEMBERED_STATES) this.afterOthers = new Map();
      next = this.walk(state);
      this.afterOthers.set(state, next);
    }
    return next;
  }

  private findPart(attribute: number): string {
    const { attributes } = this.forms;
    const part = attributes[attribute]?.exec(this.text)?.[0] ?? '';
    this.parts ??= new Array(attributes.length);
    this.parts[attribute] = part;
    return part;
  }

  private walk(from: PatternState): PatternState {
    const { text } = this;
    const { matcher } = this.forms;
    let state = matcher.stepMark(from, '^');
    for (let index = 0; index < text.length && state.members.length > 0; index++) {
      if (text[index] !== '<') {
        state = matcher.stepCharacter(state, text.charCodeAt(text[index] === '\\' ? ++index : index) || 0);
        continue;
      }
      const close = text.indexOf('>', index);
      if (close < 0) continue;
      state = matcher.stepTag(state, text.slice(index, close + 1));
      index = close;
    }
    return matcher.stepMark(state, '$');
  }
}
