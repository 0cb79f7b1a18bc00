import { splitUnescaped } from '../../stream/escape.ts';
import { Unit } from '../../stream/unit.ts';
import type { DisambiguatorOptions } from '../options.ts';
import { type ClassifiedWord, classify } from './classifier.ts';
import type { TagSet } from './model.ts';
import type { Observations, TagClass } from './observations.ts';

/** A word of a unit, and what to write for it once its tag is chosen. Most units are one word. */
export class Word {
  /** Absent for an unknown word. */
  readonly tagClass: TagClass | undefined;
  readonly startsUnit: boolean;
  readonly endsUnit: boolean;
  readonly readings: ReadonlyMap<number, string>;
  private readonly surface: string;
  private readonly options: DisambiguatorOptions;
  /** By the place of the tag in the class. */
  private readonly units: (Unit | undefined)[] = [];

  constructor(
    word: ClassifiedWord,
    surface: string,
    startsUnit: boolean,
    tagClass: TagClass | undefined,
    options: DisambiguatorOptions,
  ) {
    this.tagClass = tagClass;
    this.startsUnit = startsUnit;
    this.endsUnit = !word.isJoined;
    this.readings = word.readings;
    this.surface = surface;
    this.options = options;
  }

  static allOf(unit: Unit, tagSet: TagSet, observations: Observations, options: DisambiguatorOptions): Word[] {
    const [surface, ...readings] = splitUnescaped(unit.text, '/');
    return classify(readings.length > 0 ? readings : [surface], tagSet).map((word, index) => {
      const tagClass = word.tags.length > 0 ? observations.classOf(word.tags) : undefined;
      return new Word(word, index === 0 ? surface : '', index === 0, tagClass, options);
    });
  }

  /** For a word that is a whole unit. */
  unitFor(tag: number): Unit {
    const index = this.tagClass?.tags.indexOf(tag) ?? 0;
    this.units[index] ??= Unit.of(this.textFor(tag));
    return this.units[index];
  }

  textFor(tag: number): string {
    const { surface, readings, options } = this;
    const tags = this.tagClass?.tags ?? [];
    const mark = options.mark && this.startsUnit && tags.length > 1 ? '=' : '';
    const reading = readings.get(tag) ?? `*${surface}`;
    if (options.first) {
      const others = tags.filter((other) => other !== tag).map((other) => readings.get(other));
      return [mark + surface, reading, ...others].join('/');
    }
    const isGuess = readings.get(Math.min(...readings.keys()))?.startsWith('*');
    return (
      mark + (options.showSuperficial && this.startsUnit ? `${surface}/` : '') + (isGuess ? `*${surface}` : reading)
    );
  }
}
