import { BoundedCache } from '../cache/bounded-cache.ts';
import { indexOfUnescaped, splitUnescaped, unescapeText } from '../stream/escape.ts';
import type { Cohort, Word } from './cohort.ts';
import type { Inflection, Profiles } from './profiles.ts';
import { addMappings, RANK_STEP, Reading, State } from './reading.ts';
import { type Lexicon, type Tag, WINDOW_END, WINDOW_START } from './tags.ts';

/** Stands for an escaped `<` while a reading is split. No text holds a NUL, which ends a segment. */
const LITERAL_ANGLE = '\0';

interface Morpheme {
  readonly baseform: Tag;
  readonly tags: readonly Tag[];
}

/** What follows the lemma in most readings: tags, of which none is a mapping or is printed in a special way. */
interface Ending {
  readonly text: string;
  inflection: Inflection;
  generation: number;
}

/** Makes words, from lexical units or from the tags in a rule. */
export class Words {
  /** The word before the first of each window. */
  readonly start: Word;
  readonly endTag: Tag;
  private readonly lexicon: Lexicon;
  private readonly profiles: Profiles;
  private readonly leftToRight: boolean;
  private readonly endings = new BoundedCache(20_000, (text) => this.parseEnding(text));

  constructor(lexicon: Lexicon, profiles: Profiles, leftToRight: boolean) {
    this.lexicon = lexicon;
    this.profiles = profiles;
    this.leftToRight = leftToRight;
    this.endTag = lexicon.tag(WINDOW_END);
    const start = lexicon.tag(WINDOW_START);
    this.start = this.create(start, [this.bareReading([start], start, 0)]);
  }

  parse(unit: string): Word {
    const fields = splitUnescaped(unit, '/');
    const head = fields[0];
    const tagsStart = indexOfUnescaped(head, '<');
    const wordform = this.lexicon.create(`"<${unescapeText(tagsStart < 0 ? head : head.slice(0, tagsStart))}>"`);
    const readings: Reading[] = [];
    for (let index = 1; index < fields.length; index++) {
      const reading = this.parseSimple(fields[index], wordform, readings.length);
      if (reading !== undefined) readings.push(reading);
      else this.addReading(readings, wordform, this.split(fields[index]), true);
    }
    return this.create(
      wordform,
      readings,
      tagsStart < 0 ? undefined : this.parseSource(head.slice(tagsStart), wordform),
    );
  }

  create(wordform: Tag, given: readonly Reading[], source?: Reading): Word {
    const readings = given.length > 0 ? given : [this.placeholder(wordform)];
    return {
      wordform,
      source,
      readings,
      ambiguityClass: this.profiles.ofReadings(readings, source),
      closing: undefined,
      printed: undefined,
    };
  }

  placeholder(wordform: Tag): Reading {
    return this.bareReading([wordform], this.lexicon.baseform(wordform.text.slice(2, -2)), State.PLACEHOLDER);
  }

  /** Marks a cohort, which no rule has touched yet, as the last of its window. */
  close(cohort: Cohort): void {
    const { word } = cohort;
    word.closing ??= word.readings.map((reading) => reading.with({ tags: [...reading.tags, this.endTag] }));
    cohort.setReadings(word.closing, this.profiles.ofReadings(word.closing, word.source));
  }

  /** Adds one reading to `readings`, or several if it has several mapping tags. */
  addReading(readings: Reading[], wordform: Tag, morphemes: readonly Morpheme[], isMapped: boolean): void {
    const rank = (readings.length + 1) * RANK_STEP;
    let sub: Reading | undefined;
    for (let index = 0; index < morphemes.length; index++) {
      const { baseform, tags } = morphemes[this.leftToRight ? morphemes.length - 1 - index : index];
      const plainTags = [wordform, baseform];
      for (const tag of tags) if (!tag.isMapping) plainTags.push(tag);
      sub = new Reading(this.profiles, { tags: plainTags, baseform, sub, rank, state: 0 });
      if (plainTags.length < tags.length + 2) {
        const mappings = tags.filter((tag) => tag.isMapping);
        sub = addMappings(sub, mappings, isMapped, readings);
      }
    }
    if (sub !== undefined) readings.push(sub);
  }

  /** The quick way, for a lemma and an `Ending`. */
  private parseSimple(field: string, wordform: Tag, index: number): Reading | undefined {
    const { profiles } = this;
    const angle = field.indexOf('<');
    const lemma = angle < 0 ? field : field.slice(0, angle);
    const ending = this.endings.get(field.slice(lemma.length));
    if (ending === null || lemma.includes('+') || lemma.includes('\\')) return undefined;
    if (ending.generation !== profiles.generation) {
      ending.inflection = profiles.inflection(ending.inflection.tags);
      ending.generation = profiles.generation;
    }
    const baseform = this.lexicon.baseform(lemma);
    const forms = [wordform, baseform];
    const parts = {
      tags: forms.concat(ending.inflection.tags),
      baseform,
      sub: undefined,
      rank: (index + 1) * RANK_STEP,
      state: 0,
    };
    const reading = new Reading(profiles, parts, profiles.inflected(forms, ending.inflection));
    reading.printedTags = ending.text;
    return reading;
  }

  private parseEnding(text: string): Ending | null {
    if (!/^(?:<[^<>\\+"]+>){0,100}$/.test(text)) return null;
    const tags =
      text === ''
        ? []
        : text
            .slice(1, -1)
            .split('><')
            .map((name) => this.lexicon.tag(name));
    if (tags.some((tag) => tag.isMapping)) return null;
    return { text, inflection: this.profiles.inflection(tags), generation: this.profiles.generation };
  }

  /**
   * Cuts a reading at each `+` outside a tag, escaped or not, as cg-proc does. All of a morpheme that is not a tag is
   * its baseform, so `be<vblex># happy` becomes `be# happy<vblex>`; tags in front of the baseform go last.
   */
  private split(field: string): Morpheme[] {
    const { lexicon } = this;
    const hasEscapes = field.includes('\\');
    const text = hasEscapes ? field.replace(/\\(.)/gs, (_, next) => (next === '<' ? LITERAL_ANGLE : next)) : field;
    const restore = (part: string): string => (hasEscapes ? part.replaceAll(LITERAL_ANGLE, '<') : part);
    const morphemes: Morpheme[] = [];
    let lemma = '';
    let tags: Tag[] = [];
    let leadingCount = 0;
    let start = 0;
    for (let index = 0; index <= text.length; index++) {
      const character = index < text.length ? text[index] : '+';
      if (character !== '<' && character !== '+') continue;
      lemma += text.slice(start, index);
      if (character === '+') {
        if (leadingCount > 0) tags = [...tags.slice(leadingCount), ...tags.slice(0, leadingCount)];
        morphemes.push({ baseform: lexicon.baseform(restore(lemma)), tags });
        lemma = '';
        tags = [];
        leadingCount = 0;
      } else {
        const close = text.indexOf('>', index);
        if (close >= 0) {
          tags.push(lexicon.tag(restore(text.slice(index + 1, close))));
          if (lemma === '') leadingCount++;
          index = close;
        }
      }
      start = index + 1;
    }
    return morphemes;
  }

  /** Whatever stands between two tags joins the second, as in cg-proc; whatever follows the last is dropped. */
  private parseSource(text: string, wordform: Tag): Reading {
    const parts = splitUnescaped(text, '>').slice(0, -1);
    const tags = parts.map((part) => this.lexicon.tag(unescapeText(splitUnescaped(part, '<').join(''))));
    return this.bareReading(tags, wordform, 0);
  }

  private bareReading(tags: readonly Tag[], baseform: Tag, state: number): Reading {
    return new Reading(this.profiles, { tags, baseform, sub: undefined, rank: RANK_STEP, state });
  }
}
