import { LexpipeError } from '../../diagnostics/error.ts';
import { WESTERN } from './covering-grammar.ts';
import {
  ANIMATE,
  ANY,
  CITATION,
  casesOf,
  DIRECT,
  first,
  GENITIVE,
  gendersOf,
  type Inflection,
  type Inflections,
  inanimate,
  includes,
  MASCULINE,
  members,
  PLURAL,
  SINGULAR,
  streamTags,
  withGender,
} from './inflection.ts';
import type { Kind, SeedList } from './seed-list.ts';

/** How a number treats the noun that it counts: один час, два часа, пять часов, (к) тысяче часов. */
export type Counting = 'one' | 'few' | 'many' | 'noun';

/** One word of a name, before its form is looked up. */
interface Slot {
  readonly value: number;
  readonly kind: Kind;
  readonly inflection: Inflection;
}

/** The powers whose words are nouns, counted like any other. */
const SCALES = WESTERN.filter((power) => power >= 1000);

/**
 * The well-formed part of the covering grammar. Given one inflection for a whole number, it derives the form of every
 * word, so that no name that it writes can disagree with itself.
 */
export class Speller {
  readonly seeds: SeedList;

  constructor(seeds: SeedList) {
    this.seeds = seeds;
  }

  /** The name without a leading "one" where speakers drop it: тысяча двести and миллион, but один миллион двести. */
  cardinal(value: number, inflection: Inflection): string {
    const slots = this.cardinalSlots(value, inflection);
    return this.spell(
      startsWithOneScale(slots) && (slots[1].value === 1000 || slots.length === 2) ? slots.slice(1) : slots,
    );
  }

  /** Only the last word is an ordinal. Round thousands make that word a compound: двухтысячный. */
  ordinal(value: number, inflection: Inflection): string {
    const scale = value > 0 ? SCALES.findLast((power) => value % power === 0 && (value / power) % 1000 > 0) : undefined;
    const last = scale ? value % (scale * 1000) : (this.terms(value % 1000).at(-1) ?? 0);
    const stem = scale && last > scale ? this.combining(last / scale) : '';
    const word = stem + this.word(scale ?? last, 'ordinal', inflection);
    if (value === last) return word;
    const head = this.cardinalSlots(value - last, CITATION);
    return `${this.spell(startsWithOneScale(head) && head[1].value === 1000 ? head.slice(1) : head)} ${word}`;
  }

  /** The number as the first part of a compound: двадцатипяти(летний). */
  combining(value: number): string {
    const slots = this.cardinalSlots(value, first(GENITIVE));
    return (startsWithOneScale(slots) ? slots.slice(1) : slots)
      .map((slot) => this.seeds.forms(slot.value, 'combining')[0]?.form ?? this.spell([slot]))
      .join('');
  }

  word(value: number, kind: Kind, inflection: Inflection): string {
    const seed = this.seeds.forms(value, kind).find(({ inflections }) => includes(inflections, inflection));
    if (seed) return seed.form;
    const cause = `the seed list has no ${kind} for ${value} that serves as ${streamTags(inflection).join('.')}`;
    throw new LexpipeError(cause, { file: this.seeds.file });
  }

  counting(value: number): Counting {
    const last = this.terms(value % 1000).at(-1);
    if (last === undefined) return 'noun';
    return last === 1 ? 'one' : this.seeds.few.has(last) ? 'few' : 'many';
  }

  /** The inflections worth telling apart for a cardinal. */
  choices(value: number): Inflections {
    const counting = this.counting(value);
    if (counting === 'one') return ANY;
    if (counting !== 'few') return MASCULINE & ~ANIMATE;
    return this.seeds.few.has(value) ? SINGULAR : SINGULAR & ~ANIMATE;
  }

  /** The inflection of a noun of some gender that is counted by a number in some case. */
  counted(value: number, inflection: Inflection, gender: Inflections): Inflection {
    const counting = this.counting(value);
    if (counting === 'one') return withGender(inanimate(inflection), gender);
    if (counting !== 'noun' && !includes(DIRECT | ANIMATE, inflection)) return withGender(inflection, PLURAL);
    return first(GENITIVE & (counting === 'few' ? gender : PLURAL));
  }

  /** The same for an adjective, which is plural even after two: две целых. */
  countedAdjective(value: number, inflection: Inflection, gender: Inflections): Inflection {
    const ofNoun = this.counted(value, inflection, gender);
    return this.counting(value) === 'one' ? ofNoun : withGender(ofNoun, PLURAL);
  }

  /** The reverse: the inflections that a number can have before a noun that has these. */
  agreeing(value: number, noun: Inflections): Inflections {
    const counting = this.counting(value);
    if (counting === 'one') return noun;
    const oblique = casesOf(noun & PLURAL) & ~DIRECT;
    if (counting === 'few') return oblique | (DIRECT & gendersOf(noun & GENITIVE & SINGULAR));
    return noun & GENITIVE & PLURAL ? (counting === 'noun' ? ANY : oblique | DIRECT) : oblique;
  }

  /** The inflections in which some folded words are a well-formed cardinal for a number; none if they never are. */
  analyse(value: number, words: readonly string[]): Inflections {
    let found = 0;
    for (const inflection of members(this.choices(value))) {
      const all = this.cardinalSlots(value, inflection);
      const slots = all.length > words.length && startsWithOneScale(all) ? all.slice(1) : all;
      const fits = (slot: Slot, index: number): boolean => {
        const seed = this.seeds.find(words[index]);
        return seed?.value === slot.value && includes(seed.inflections, slot.inflection);
      };
      if (slots.length === words.length && slots.every(fits)) found |= 1 << inflection;
    }
    return found;
  }

  /** The gender of a number word that is a noun. */
  genderOf(scale: number): Inflections {
    return gendersOf(this.seeds.forms(scale)[0]?.inflections ?? ANY) & SINGULAR || MASCULINE;
  }

  private cardinalSlots(value: number, inflection: Inflection): Slot[] {
    const slots: Slot[] = [];
    const add = (term: number, form: Inflection): void => {
      slots.push({ value: term, kind: 'cardinal', inflection: form });
    };
    for (const scale of SCALES) {
      const multiplier = Math.floor(value / scale) % 1000;
      if (multiplier === 0) continue;
      const gender = this.genderOf(scale);
      for (const term of this.terms(multiplier)) add(term, withGender(inanimate(inflection), gender));
      add(scale, this.counted(multiplier, inflection, gender));
    }
    // Animacy shows on a lone two, three or four, and on any final one: двух сыновей, but двадцать два сына.
    const showsAnimacy = this.seeds.few.has(value) || this.counting(value) === 'one';
    for (const term of value === 0 ? [0] : this.terms(value % 1000)) {
      add(term, showsAnimacy && term < 10 ? inflection : inanimate(inflection));
    }
    return slots;
  }

  /** The values of the words for a number below 1000. */
  private terms(value: number): number[] {
    const tail = value % 100;
    const units = this.seeds.forms(tail).length > 0 ? 0 : tail % 10;
    return [value - tail, tail - units, units].filter((term) => term > 0);
  }

  private spell(slots: readonly Slot[]): string {
    return slots.map(({ value, kind, inflection }) => this.word(value, kind, inflection)).join(' ');
  }
}

function startsWithOneScale(slots: readonly Slot[]): boolean {
  return slots.length > 1 && slots[0].value === 1;
}
