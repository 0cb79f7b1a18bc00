import { splitUnescaped } from '../../stream/escape.ts';
import { Unit } from '../../stream/unit.ts';
import type { DisambiguatorOptions } from '../options.ts';
import { type ClassifiedWord, classify } from './classifier.ts';
import type { TagSet } from './model.ts';
import type { Observations, TagClass } from './observations.ts';

/** A word of a unit, and what to write for it once its tag is chosen. Most units are one word. */
export interface Word {
  /** Absent for an unknown word. */
  readonly tagClass: TagClass | undefined;
  readonly startsUnit: boolean;
  /** The word that a `+` joins to this one. */
  readonly next: Word | undefined;
  /** For each tag of the class, or for any tag if there is none. They are parts of a unit if it has several words. */
  readonly choices: readonly Unit[];
}

/** The first word of a unit. */
export function wordOf(unit: Unit, tagSet: TagSet, observations: Observations, options: DisambiguatorOptions): Word {
  const fields = splitUnescaped(unit.text, '/');
  const surface = fields[0];
  const words = classify(fields.length > 1 ? fields.slice(1) : fields, tagSet);
  let next: Word | undefined;
  for (let index = words.length - 1; index >= 0; index--) {
    const word = words[index];
    const isKnown = word.tags.length > 0;
    const choices = new Array<Unit>(isKnown ? word.tags.length : 1);
    for (let choice = 0; choice < choices.length; choice++) {
      choices[choice] = new Unit(
        print(word, isKnown ? word.tags[choice] : -1, index === 0 ? surface : undefined, options),
      );
    }
    next = { tagClass: isKnown ? observations.classOf(word.tags) : undefined, startsUnit: index === 0, next, choices };
  }
  return next as Word;
}

/** Only the first word of a unit has a `surface`. */
function print(
  { readings, tags }: ClassifiedWord,
  tag: number,
  surface: string | undefined,
  options: DisambiguatorOptions,
): string {
  const mark = options.mark && surface !== undefined && tags.length > 1 ? '=' : '';
  const reading = readings.get(tag) ?? `*${surface ?? ''}`;
  if (options.first) {
    const others = tags.filter((other) => other !== tag).map((other) => readings.get(other));
    return [mark + (surface ?? ''), reading, ...others].join('/');
  }
  const shown = options.showSuperficial && surface !== undefined ? `${surface}/` : '';
  return mark + shown + (tags.length > 0 && readings.get(tags[0])?.startsWith('*') ? `*${surface ?? ''}` : reading);
}
