import { LexpipeError } from '../diagnostics/error.ts';
import { AlphabetBuilder } from '../fst/build/alphabet-builder.ts';
import { type CompositionOptions, compose } from '../fst/build/compose.ts';
import { minimise } from '../fst/build/minimise.ts';
import { union } from '../fst/build/rewrite.ts';
import type { Dictionary } from '../fst/dictionary.ts';
import { mapSections, sortedLetters, withoutEmpty } from './sections.ts';

/** Rewrites each section of `first` by all the sections of `second`. */
export function composeDictionaries(
  first: Dictionary,
  second: Dictionary,
  options: CompositionOptions = {},
): Dictionary {
  const alphabet = new AlphabetBuilder(first.alphabet);
  const rules = { transducer: minimise(union(second.sections.values())), alphabet: second.alphabet };
  const sections = withoutEmpty(
    mapSections(first, (transducer) =>
      minimise(compose({ transducer, alphabet: first.alphabet }, rules, alphabet, options)),
    ),
  );
  if (sections.size === 0)
    throw new LexpipeError('the composition is empty: the second file matches no path of the first');
  return { letters: sortedLetters(first.letters), alphabet: alphabet.build(), sections };
}
