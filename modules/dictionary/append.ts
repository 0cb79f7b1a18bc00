import { warn } from '../diagnostics/warning.ts';
import { AlphabetBuilder } from '../fst/build/alphabet-builder.ts';
import { relabel } from '../fst/build/rewrite.ts';
import type { Dictionary } from '../fst/dictionary.ts';
import { sortedLetters } from './sections.ts';

/** One dictionary with the sections of two. Of two sections with one name the second stays, unless `keepFirst`. */
export function append(first: Dictionary, second: Dictionary, keepFirst = false): Dictionary {
  const alphabet = new AlphabetBuilder(first.alphabet);
  const { inputs, outputs } = second.alphabet;
  const adopt = (symbol: number): number => alphabet.adopt(symbol, second.alphabet);
  const sections = new Map(first.sections);
  for (const [name, section] of second.sections) {
    if (sections.has(name) && keepFirst) continue;
    if (sections.has(name)) warn(`both files have a section ${name}; the second replaces the first`);
    // New labels keep their order, and so the analyses keep theirs.
    const used = [...new Set(section.labels)].sort((a, b) => a - b);
    const renamed = new Map(
      used.map((label) => [label, [alphabet.label(adopt(inputs[label]), adopt(outputs[label]))]]),
    );
    sections.set(
      name,
      relabel(section, (label) => renamed.get(label) ?? []),
    );
  }
  return { letters: sortedLetters(first.letters + second.letters), alphabet: alphabet.build(), sections };
}
