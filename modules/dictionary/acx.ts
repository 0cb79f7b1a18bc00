/** An ACX file names characters that an analyser should accept in place of others, such as ’ for '. */
import { excerpt, LexpipeError } from '../diagnostics/error.ts';
import { readXml, type XmlElement } from '../files/xml.ts';
import { AlphabetBuilder } from '../fst/build/alphabet-builder.ts';
import { relabel } from '../fst/build/rewrite.ts';
import type { Dictionary } from '../fst/dictionary.ts';
import { mapSections, sortedLetters } from './sections.ts';

/** For a character of the dictionary, the others that may stand for it, in rising order. */
export type Equivalences = ReadonlyMap<number, readonly number[]>;

export function readAcx(file: string): Equivalences {
  const characterOf = ({ name, attributes, line }: XmlElement, expected: string): number => {
    if (name !== expected) throw new LexpipeError(`expected <${expected}>, not <${name}>`, { file, line });
    const value = attributes.value ?? '';
    if ([...value].length === 1) return value.codePointAt(0) ?? 0;
    throw new LexpipeError(`the value of <${name}> must be one character, not ${excerpt(value)}`, { file, line });
  };
  const equivalences = new Map<number, number[]>();
  for (const element of readXml(file).children) {
    const character = characterOf(element, 'char');
    const others = element.children.map((child) => characterOf(child, 'equiv-char'));
    const all = new Set([...(equivalences.get(character) ?? []), ...others]);
    equivalences.set(
      character,
      [...all].sort((a, b) => a - b),
    );
  }
  return equivalences;
}

export function applyAcx(dictionary: Dictionary, equivalences: Equivalences): Dictionary {
  const { inputs, outputs } = dictionary.alphabet;
  const alphabet = new AlphabetBuilder(dictionary.alphabet);
  const withAlternatives = (label: number): number[] => [
    label,
    ...(equivalences.get(inputs[label]) ?? []).map((other) => alphabet.label(other, outputs[label])),
  ];
  const sections = mapSections(dictionary, (section) => relabel(section, withAlternatives));
  return { letters: sortedLetters(dictionary.letters), alphabet: alphabet.build(), sections };
}
