/** What the tools that make one compiled dictionary out of another have in common. */
import { warn } from '../diagnostics/warning.ts';
import type { Dictionary } from '../fst/dictionary.ts';
import type { Transducer } from '../fst/transducer.ts';

export function mapSections(
  { sections }: Dictionary,
  change: (section: Transducer, name: string) => Transducer,
): Map<string, Transducer> {
  return new Map(Array.from(sections, ([name, section]) => [name, change(section, name)]));
}

/** Drops the sections that accept nothing. If others remain, that is worth a warning; if none, it is the caller's error. */
export function withoutEmpty(sections: ReadonlyMap<string, Transducer>): Map<string, Transducer> {
  const kept = new Map([...sections].filter(([, { finals }]) => finals.size > 0));
  for (const name of sections.keys()) {
    if (kept.size > 0 && !kept.has(name)) warn(`nothing is left of section ${name}, so it is left out`);
  }
  return kept;
}

/** Each once, by code point, as lttoolbox's tools write them back. */
export function sortedLetters(letters: string): string {
  return [...new Set(letters)].sort((a, b) => (a.codePointAt(0) ?? 0) - (b.codePointAt(0) ?? 0)).join('');
}
