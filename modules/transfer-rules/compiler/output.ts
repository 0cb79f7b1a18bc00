/** The elements of `<out>`. Units and chunks are written as such where they can be, and all else as text. */

import type { XmlElement } from '../../files/xml.ts';
import { readUnit } from './clips.ts';
import {
  compileChunk,
  compileExpression,
  compileHead,
  compileUnit,
  compileUnitBlank,
  concatenate,
} from './expressions.ts';
import type { Scope } from './scope.ts';

export function compileOutput(element: XmlElement, scope: Scope): string {
  const { name, children } = element;
  if (name === 'b') return 's.writeBlank();';
  if (name === 'chunk' && scope.level !== 'postchunk') return writeChunk(element, scope);
  if ((name !== 'lu' && name !== 'mlu') || scope.level === 'interchunk')
    return `s.write(${compileExpression(element, scope, true)});`;
  if (name === 'lu' && children.length === 1 && isClipOf(children[0], /^whole$/))
    return `s.writeWord(${readUnit('""', children[0], scope)},${compileUnitBlank(element, scope)});`;
  return `s.writeLexicalUnit(${compileUnit(element, scope, true)});`;
}

function writeChunk(chunk: XmlElement, scope: Scope): string {
  const { children } = chunk;
  const last = children.at(-1);
  if (scope.level === 'interchunk' && last && isClipOf(last, /^(whole|chcontent)$/))
    return `s.writeUnit(${readUnit(concatenate(children.slice(0, -1), scope, true), last, scope)});`;
  const [tags, ...members] = children;
  if (scope.level === 'transfer' && tags?.name === 'tags' && !members.some(({ name }) => /^(tags|chunk)$/.test(name))) {
    const head = compileHead(chunk, tags, scope, true);
    return `s.openChunk(${head});${members.map((member) => compileOutput(member, scope)).join('')}s.closeChunk();`;
  }
  return `s.writeChunk(${compileChunk(chunk, scope, true)});`;
}

function isClipOf({ name, attributes }: XmlElement, parts: RegExp): boolean {
  return name === 'clip' && parts.test(attributes.part ?? '') && !attributes['link-to'] && attributes.queue !== 'no';
}
