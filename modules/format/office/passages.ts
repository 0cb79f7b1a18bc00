// Finds the text in a document's XML, and where each piece of it stands.

import { SaxesParser } from 'saxes';
import { LexpipeError } from '../../diagnostics/error.ts';
import { causeOfBadXml } from '../../files/xml.ts';
import type { Dialect } from './dialects.ts';

/** The character data between two tags. */
export interface Slot {
  /** Its place in the XML. */
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** The start tag of the element that holds it. */
  readonly holderTag: string;
  /** What parts it from the slot before: nothing that shows, a change that may fall inside a word, or an object. */
  readonly seam: 'none' | 'style' | 'object';
}

/** Text that is translated as one: a paragraph, or the part of it between two breaks. */
export type Passage = readonly Slot[];

interface Paragraph {
  passage: Slot[];
  /** The style of the last slot, and the greatest seam since. */
  style: string;
  seam: Slot['seam'];
}

interface OpenElement {
  readonly start: number;
  readonly tag: string;
  readonly holdsText: boolean;
  /** The paragraph that text in this element would belong to. */
  readonly paragraph?: Paragraph;
  readonly isStyle: boolean;
  /** Equal for two runs that look the same. */
  style: string;
}

export function findPassages(xml: string, dialect: Dialect, file: string): Passage[] {
  const parser = new SaxesParser();
  const passages: Slot[][] = [];
  const open: OpenElement[] = [];
  let prefix = `${dialect.usualPrefix}:`;
  let text = '';
  let textStart = 0;

  /** Takes the text before the tag that was just read, and returns where that tag starts. */
  const passTag = (): number => {
    const start = xml.lastIndexOf('<', parser.position - 1);
    const { paragraph, holdsText, style = '', tag = '' } = open.at(-1) ?? {};
    if (paragraph && holdsText && text !== '') {
      const seam = paragraph.seam === 'none' && paragraph.style !== style ? 'style' : paragraph.seam;
      if (paragraph.passage.length === 0) passages.push(paragraph.passage);
      paragraph.passage.push({ start: textStart, end: start, text, holderTag: tag, seam });
      paragraph.style = style;
      paragraph.seam = 'none';
    }
    text = '';
    textStart = parser.position;
    return start;
  };

  parser.on('opentag', ({ name, attributes }) => {
    const start = passTag();
    const tag = xml.slice(start, parser.position);
    if (open.length === 0) prefix = declaredPrefix(attributes, dialect) ?? prefix;
    const localName = name.startsWith(prefix) ? name.slice(prefix.length) : '';
    const role = dialect.roles.get(localName);
    let { paragraph, style = '' } = open.at(-1) ?? {};
    if (role === 'paragraph') paragraph = { passage: [], style: '', seam: 'none' };
    else if (role === 'span') style += tag;
    else if (role !== 'run' && paragraph) {
      if (role === 'break') paragraph.passage = [];
      else if (role === undefined) paragraph.seam = 'object';
      else if (role === 'anchor' && paragraph.seam === 'none') paragraph.seam = 'style';
      paragraph = undefined;
    }
    open.push({
      start,
      tag,
      style,
      paragraph,
      holdsText: dialect.textHolders.has(localName),
      isStyle: role === 'style',
    });
  });
  parser.on('closetag', () => {
    passTag();
    const closed = open.pop();
    const parent = open.at(-1);
    if (closed?.isStyle && parent) parent.style += xml.slice(closed.start, parser.position);
  });
  for (const event of ['text', 'cdata'] as const) {
    parser.on(event, (characters) => {
      text += characters;
    });
  }
  parser.on('error', (error) => {
    throw new LexpipeError(`bad XML: ${causeOfBadXml(error)}`, { file, line: parser.line });
  });
  parser.write(xml).close();
  return passages;
}

function declaredPrefix(attributes: Record<string, string>, { namespace }: Dialect): string | undefined {
  const declaration = Object.keys(attributes).find((name) => /^xmlns\b/.test(name) && namespace.test(attributes[name]));
  return declaration === 'xmlns' ? '' : declaration && `${declaration.slice('xmlns:'.length)}:`;
}
