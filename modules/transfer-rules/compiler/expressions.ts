/** Elements that stand for a string. */

import type { XmlElement } from '../../files/xml.ts';
import { readLemma, readPart, wordBlanksIn } from './clips.ts';
import { type Level, quote, type Scope } from './scope.ts';

const LEVELS_OF: Readonly<Record<string, readonly Level[] | undefined>> = {
  lu: ['transfer', 'postchunk'],
  mlu: ['transfer', 'postchunk'],
  chunk: ['transfer', 'interchunk'],
  'lu-count': ['postchunk'],
};

/** Inside `<out>`, a `<b/>` uses up the blank that it stands for. Elsewhere it only looks at it. */
export function compileExpression(element: XmlElement, scope: Scope, isOutput = false): string {
  const { name, attributes, children } = element;
  if (Object.hasOwn(LEVELS_OF, name) && !LEVELS_OF[name]?.includes(scope.level)) {
    scope.fail(element, `<${name}> has no meaning in the rules of ${scope.level}`);
  }
  switch (name) {
    case 'lit':
      return quote(attributes.v ?? '');
    case 'lit-tag':
      return quote(`<${(attributes.v ?? '').replaceAll('.', '><')}>`);
    case 'var':
      return scope.variable(scope.required(element, 'n'));
    case 'b':
      return isOutput ? 's.takeBlank()' : 's.peekBlank()';
    case 'clip':
      return compileClip(element, scope);
    case 'case-of':
      return `(${scope.word(element)}===none?"":caseOf(${readPart(element, scope)}))`;
    case 'get-case-from': {
      const word = scope.word(element);
      const text = compileExpression(scope.operands(element, 1)[0], scope, isOutput);
      return `(${word}===none?"":copyCaseAroundTags(${readLemma(word, scope)},${text}))`;
    }
    case 'concat':
      return concatenate(children, scope, isOutput);
    case 'lu':
    case 'mlu':
      return `s.lexicalUnit(${compileUnit(element, scope, isOutput)})`;
    case 'chunk':
      return `("^"+${compileChunk(element, scope, isOutput)}+"$")`;
    case 'lu-count':
      return 'String(s.matchLength)';
    default:
      return scope.fail(element, `<${name}> stands where a value is needed`);
  }
}

export function concatenate(elements: readonly XmlElement[], scope: Scope, isOutput = false): string {
  return `(${elements.map((element) => compileExpression(element, scope, isOutput)).join('+') || '""'})`;
}

function compileClip(clip: XmlElement, scope: Scope): string {
  const part = readPart(clip, scope);
  const link = clip.attributes['link-to'];
  if (scope.level === 'transfer' && link) return `(${part}===""?"":${quote(`<${link}>`)})`;
  return scope.level === 'interchunk' && clip.attributes.part === 'content' ? `${part}.slice(1,-1)` : part;
}

/** Two arguments: the text of an `<lu>` or an `<mlu>`, and its word-bound blank. */
export function compileUnit(unit: XmlElement, scope: Scope, isOutput: boolean): string {
  const parts = (): string => unit.children.map((part) => concatenate(part.children, scope, isOutput)).join();
  const text = unit.name === 'lu' ? concatenate(unit.children, scope, isOutput) : `join([${parts()}])`;
  return `${text},${compileUnitBlank(unit, scope)}`;
}

export function compileUnitBlank({ name, children }: XmlElement, scope: Scope): string {
  const isJoined = name === 'mlu' && scope.level === 'transfer';
  const blanks = `${scope.wordCount},${scope.wordAt(1)}.wordBlank,[${wordBlanksIn(children, scope, 'unit')}],${isJoined}`;
  return `s.hasWordBlanks?s.unitBlank(${blanks}):""`;
}

/** All that stands between a chunk's `^` and `$`. */
export function compileChunk(chunk: XmlElement, scope: Scope, isOutput: boolean): string {
  if (scope.level === 'interchunk') return concatenate(chunk.children, scope, isOutput);
  const content = chunk.children.map((child) =>
    child.name === 'tags' ? `${compileTags(child, scope, isOutput)}+"{"` : compileExpression(child, scope, isOutput),
  );
  return `(${[compileName(chunk, scope), ...content, '"}"'].join('+')})`;
}

/** The name and the tags of a chunk that transfer makes. */
export function compileHead(chunk: XmlElement, tags: XmlElement, scope: Scope, isOutput: boolean): string {
  return `${compileName(chunk, scope)}+${compileTags(tags, scope, isOutput)}`;
}

function compileName(chunk: XmlElement, scope: Scope): string {
  const { name, namefrom, case: caseVariable } = chunk.attributes;
  if (!name && !namefrom) scope.fail(chunk, '<chunk> needs the attribute "name" or "namefrom"');
  const plainName = name ? quote(name) : scope.variable(namefrom as string);
  return caseVariable ? `copyCase(${scope.variable(caseVariable)},${plainName})` : plainName;
}

function compileTags({ children }: XmlElement, scope: Scope, isOutput: boolean): string {
  const values = children.flatMap((tag) => tag.children);
  return concatenate(values, scope, isOutput);
}
