import { SaxesParser } from 'saxes';
import { LexpipeError } from '../diagnostics/error.ts';
import { readText } from './text.ts';

/** Far deeper than any rule file, and shallow enough for code that recurses over the tree. */
const MAX_DEPTH = 256;

/** An element of a rule file. Such files say everything with elements and attributes, so text is not kept. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: XmlElement[];
  readonly line: number;
}

/** What saxes says, without the place that it puts first. */
export function causeOfBadXml({ message }: Error): string {
  return message.replace(/^\d+:\d+: |\.$/g, '');
}

export function readXml(file: string): XmlElement {
  return parseXml(readText(file), file);
}

/** Only XML's own five entities are expanded, so a document cannot grow as it is read. */
export function parseXml(text: string, file: string): XmlElement {
  const parser = new SaxesParser();
  const document: XmlElement = { name: '', attributes: {}, children: [], line: 1 };
  const open = [document];
  const fail = (cause: string): never => {
    throw new LexpipeError(`bad XML: ${cause}`, { file, line: parser.line });
  };
  parser.on('error', (error) => fail(causeOfBadXml(error)));
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > MAX_DEPTH) fail(`elements are nested more than ${MAX_DEPTH} deep`);
    const element = { name, attributes, children: [], line: parser.line };
    open[open.length - 1].children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.write(text).close();
  return document.children[0];
}
