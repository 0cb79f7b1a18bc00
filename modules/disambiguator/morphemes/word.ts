/** Units as the perceptron and unigram models see them: each analysis is a list of morphemes. */

import { indexOfUnescaped, splitUnescaped } from '../../stream/escape.ts';
import type { Morpheme } from '../../stream/reading.ts';
import { Unit } from '../../stream/unit.ts';

/** The flags of `apertium-tagger` that shape its output. */
export interface Display {
  /** Keep the surface form. */
  readonly showSuperficial?: boolean;
  /** Keep the other analyses, after the chosen one. */
  readonly first?: boolean;
  /** Put `=` before a word that was ambiguous. */
  readonly mark?: boolean;
}

export interface Analysis {
  /** With their escapes, which is how the models know them. A lemma includes its queue. */
  readonly morphemes: readonly Morpheme[];
  /** As it is written out, with each queue moved up to its lemma: `take# out<vblex>`. */
  readonly text: string;
}

export interface Word {
  readonly surface: string;
  /** None if the word is unknown. */
  readonly analyses: readonly Analysis[];
  /** The unit to write if each analysis is chosen. An unknown word has one. */
  readonly choices: readonly Unit[];
}

/** A lemma, its tags, and its queue up to the next `+`. A `+` before the first tag is part of the lemma. */
const MORPHEME = /((?:\\.|[^\\<])*)((?:<(?:\\.|[^\\>])*>)*)((?:\\.|[^\\+])*)(?:\+|$)/gsy;
const TAG = /<((?:\\.|[^\\>])*)>/gs;

/** Where Apertium gives up on a malformed unit, this keeps its text. */
export function parseWord(unit: Unit, display: Display): Word {
  const slash = indexOfUnescaped(unit.text, '/');
  if (slash < 0) return { surface: unit.text, analyses: [], choices: [unit] };
  const surface = unit.text.slice(0, slash);
  const readings = unit.text.slice(slash + 1);
  const prefix = display.showSuperficial ? `${surface}/` : '';
  if (readings === '' || readings[0] === '*')
    return { surface, analyses: [], choices: [new Unit(`${prefix}*${surface}`)] };

  const analyses = splitUnescaped(readings, '/').map(parseAnalysis);
  const mark = display.mark && analyses.length > 1 ? '=' : '';
  const choices = analyses.map(({ text }) => {
    const others = display.first ? analyses.map((other) => other.text).filter((other) => other !== text) : [];
    return Unit.of(mark + prefix + [text, ...others].join('/'));
  });
  return { surface, analyses, choices };
}

function parseAnalysis(reading: string): Analysis {
  const morphemes: Morpheme[] = [];
  const texts: string[] = [];
  for (const [whole, head, tags, rest] of reading.matchAll(MORPHEME)) {
    const isQueue = rest.startsWith('#');
    const lemma = isQueue ? head + rest : head;
    morphemes.push({ lemma, tags: Array.from(tags.matchAll(TAG), (match) => match[1]) });
    texts.push(lemma + tags + (isQueue ? '' : rest));
    if (whole.length === head.length + tags.length + rest.length) break;
  }
  return { morphemes, text: texts.join('+') };
}
