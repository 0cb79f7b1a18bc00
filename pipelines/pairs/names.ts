// Which package a user means. One pair answers to es-pt, pt-es, por-spa, es-pt_BR and apertium-es-pt.

import { distance } from 'fastest-levenshtein';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import type { Control } from './control.ts';

/** Modes name a written standard where their package names the language: nob-swe is in apertium-swe-nor. */
const LANGUAGE_OF_STANDARD = new Map(Object.entries({ nb: 'no', nn: 'no' }));

export function withoutPrefix(name: string): string {
  return name.replace(/^apertium-/, '');
}

export function choosePackage(name: string, catalogue: readonly Control[]): Control {
  const wanted = `apertium-${withoutPrefix(name)}`;
  const pairs = catalogue.filter((each) => !each.isTransitional && /^apertium(-[a-z]{2,3}){2}$/.test(each.name));
  const named = catalogue.find((each) => each.name === wanted);
  const spoken = languagePairsIn(name);
  const chosen =
    (named?.isTransitional ? pairs.find((pair) => named.depends.includes(pair.name)) : named) ??
    pairs.find((pair) => pair.provides.includes(wanted)) ??
    pairs.find((pair) => spoken.includes(languagePairsIn(pair.name)[0]));
  if (chosen) return chosen;
  const names = pairs.map((pair) => withoutPrefix(pair.name));
  const nearest = names.sort((a, b) => distance(withoutPrefix(name), a) - distance(withoutPrefix(name), b)).slice(0, 3);
  const suggestion = nearest.length > 0 ? `; the nearest are ${nearest.join(', ')}` : '';
  throw new LexpipeError(`apt has no pair "${name}"${suggestion}. "apt-cache search apertium" lists all.`);
}

/** Each two neighbouring language codes in a name, in a form that ignores direction, variant and the kind of code. */
function languagePairsIn(name: string): string[] {
  const languages = withoutPrefix(name).split('-').map(languageOf);
  return languages.slice(1).map((language, index) => [languages[index], language].sort().join(' '));
}

function languageOf(word: string): string {
  const code = word.replace(/_.*/, '');
  const shortest = /^[a-z]{2,3}$/.test(code) ? Intl.getCanonicalLocales(code)[0] : code;
  return LANGUAGE_OF_STANDARD.get(shortest) ?? shortest;
}
