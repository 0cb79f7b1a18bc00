import { EPSILON } from '../fst/alphabet.ts';
import { AlphabetBuilder } from '../fst/build/alphabet-builder.ts';
import { minimise } from '../fst/build/minimise.ts';
import { relabel } from '../fst/build/rewrite.ts';
import type { Dictionary } from '../fst/dictionary.ts';
import { RESTRICTIONS, type Variants } from './dix/variants.ts';
import { mapSections, sortedLetters } from './sections.ts';

const MARK = new RegExp(`^<(${RESTRICTIONS.join('|')}):(.*)>$`);

/** Any number of each kind of variant. */
export type VariantLists = { readonly [Kind in keyof Variants]: readonly string[] };

/** Takes one direction and some variants out of a unified dictionary, whose entries begin with marks like `<r:LR>`. */
export function restrict(unified: Dictionary, direction: 'lr' | 'rl', variants: VariantLists = {}): Dictionary {
  const { inputs, outputs } = unified.alphabet;
  const alphabet = new AlphabetBuilder(unified.alphabet);
  const chosen: Record<string, readonly string[] | undefined> = {
    r: [direction.toUpperCase()],
    alt: variants.alt,
    v: variants.var,
    vl: variants.varLeft,
    vr: variants.varRight,
  };
  const replace = (label: number): number[] => {
    const [, kind, value] = MARK.exec(unified.alphabet.textOf(inputs[label])) ?? [];
    if (kind === undefined) return [direction === 'rl' ? alphabet.label(outputs[label], inputs[label]) : label];
    return (chosen[kind]?.includes(value) ?? kind === 'v') ? [EPSILON] : [];
  };
  const sections = mapSections(unified, (section) => minimise(relabel(section, replace)));
  return { letters: sortedLetters(unified.letters), alphabet: alphabet.build(), sections };
}
