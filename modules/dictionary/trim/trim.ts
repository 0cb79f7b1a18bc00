import { LexpipeError } from '../../diagnostics/error.ts';
import { warn } from '../../diagnostics/warning.ts';
import { intersect } from '../../fst/build/intersect.ts';
import { minimise } from '../../fst/build/minimise.ts';
import type { Dictionary } from '../../fst/dictionary.ts';
import { mapSections, sortedLetters, withoutEmpty } from '../sections.ts';
import { bilingualAcceptor } from './bilingual-acceptor.ts';

export interface TrimOptions {
  /** Sections, as `id@type`, that are trimmed by their namesakes alone. */
  readonly matchSections?: readonly string[];
  /** Told now and then what fraction is done. */
  readonly onProgress?: (fraction: number) => void;
}

/** Keeps of an analyser only the analyses that a bilingual dictionary can translate. */
export function trim(analyser: Dictionary, bilingual: Dictionary, options: TrimOptions = {}): Dictionary {
  const { matchSections = [], onProgress } = options;
  for (const name of matchSections) {
    if (!analyser.sections.has(name) || !bilingual.sections.has(name)) warn(`section ${name} is not in both files`);
  }
  const shared = [...bilingual.sections]
    .filter(([name]) => !matchSections.includes(name))
    .map(([, section]) => section);
  const sharedAcceptor = bilingualAcceptor(shared, bilingual.alphabet, analyser.alphabet);

  // Each arc of the analyser counts twice: it is intersected, and it is minimised.
  const total = 2 * [...analyser.sections.values()].reduce((sum, { labels }) => sum + labels.length, 1);
  let done = 0;
  const advance = (arcs: number): void => {
    done += arcs;
    onProgress?.(done / total);
  };
  const trimmed = mapSections(analyser, (section, name) => {
    const namesake = matchSections.includes(name) && bilingual.sections.get(name);
    const acceptor = namesake ? bilingualAcceptor([namesake], bilingual.alphabet, analyser.alphabet) : sharedAcceptor;
    const product = intersect(section, analyser.alphabet, acceptor);
    advance(section.labels.length);
    const minimal = minimise(product);
    advance(section.labels.length);
    return minimal;
  });

  const sections = withoutEmpty(trimmed);
  if (sections.size === 0) {
    throw new LexpipeError(
      'trimming leaves the analyser empty: none of its analyses is in the bilingual dictionary. ' +
        'Is that compiled in the right direction?',
    );
  }
  return { letters: sortedLetters(analyser.letters), alphabet: analyser.alphabet, sections };
}
