/** Reading and writing a part of a word. */

import type { XmlElement } from '../../files/xml.ts';
import type { Scope } from './scope.ts';

const SIDES: Readonly<Record<string, string | undefined>> = { sl: 'source', ref: 'reference' };

function sideOf({ attributes }: XmlElement): string {
  return Object.hasOwn(SIDES, attributes.side ?? '') ? (SIDES[attributes.side ?? ''] as string) : 'target';
}

export function readPart(clip: XmlElement, scope: Scope): string {
  const word = scope.word(clip);
  const attribute = scope.attributes.of(scope.required(clip, 'part'));
  if (scope.level !== 'transfer') return `${word}.part(${attribute})`;
  if (clip.attributes.queue !== 'no') return `${sideOf(clip)}Part(${word},${attribute})`;
  return `${word}.beforeQueue(${word}.${sideOf(clip)}).part(${attribute})`;
}

/** The `Unit` whose text is the value of `start`, which is empty in transfer, and then the clip. */
export function readUnit(start: string, clip: XmlElement, scope: Scope): string {
  const word = scope.word(clip);
  const attribute = scope.attributes.of(scope.required(clip, 'part'));
  return scope.level === 'transfer'
    ? `${word}.${sideOf(clip)}.unitOf(${attribute})`
    : `${word}.unitEndingIn(${start},${attribute})`;
}

export function writePart(
  clip: XmlElement,
  value: string,
  scope: Scope,
  sparesQueue = clip.attributes.queue === 'no',
): string {
  const word = scope.word(clip);
  const attribute = scope.attributes.of(scope.required(clip, 'part'));
  if (scope.level !== 'transfer') return `${word}.set(${attribute},${value});`;
  const form = `${word}.${sideOf(clip)}`;
  return `${form}=${sparesQueue ? `${word}.withBeforeQueue(${form},` : `${form}.with(`}${attribute},${value});`;
}

/** The lemma whose case `<get-case-from>` copies. */
export function readLemma(word: string, scope: Scope): string {
  return `${word}${scope.level === 'transfer' ? '.source' : ''}.part(${scope.attributes.of('lem')})`;
}

/**
 * The word-bound blanks that go with some expressions: those of the lemmas that they clip, and, for a unit, those of
 * the variables that they read.
 */
export function wordBlanksIn(elements: readonly XmlElement[], scope: Scope, target: 'unit' | 'variable'): string[] {
  return elements.flatMap((element) => {
    const { name, attributes, children } = element;
    if (name === 'var' && target === 'unit')
      return [`s.variableBlanks[${scope.variables.of(scope.required(element, 'n'))}]`];
    if (name !== 'clip')
      return target === 'variable' && /^m?lu$/.test(name) ? [] : wordBlanksIn(children, scope, target);
    const clipsLemma =
      /^(lem|lemh|whole)$/.test(attributes.part ?? '') && attributes.side !== 'ref' && !attributes['link-to'];
    return clipsLemma ? [`${scope.word(element)}.wordBlank`] : [];
  });
}
