/**
 * The Sinhala paper's files. It shows no root element, so any will do, or none.
 *
 *     <lexiconelem><word>saw</word><tag><freq>2</freq>NN</tag></lexiconelem>
 *     <gram><tag>DT</tag><tag>NN</tag><freq>17.0</freq></gram>
 */

import { SaxesParser } from 'saxes';
import { writable } from '../../corpus/writable.ts';
import { LexpipeError, type Place } from '../../diagnostics/error.ts';
import type { Hmm } from '../../tagging/hmm/hmm.ts';
import { type CountSink, ngramsOf, parseCount, wordsOf } from './counts.ts';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const UNWRITABLE = /[\p{Cc}\p{Cs}\ufffe\uffff]|^ | $/u;

interface Element {
  readonly name: string;
  readonly place: Place;
  readonly children: Element[];
  text: string;
}

function childrenOf({ children }: Element, name: string): Element[] {
  return children.filter((child) => child.name === name);
}

function textOf({ name, text, place }: Element): string {
  const trimmed = text.replace(/^[ \t\n]+/, '').replace(/(?<![ \t\n])[ \t\n]+$/, '');
  if (trimmed === '') throw new LexpipeError(`<${name}> is empty`, place);
  return trimmed;
}

function onlyChild(element: Element, name: string): Element {
  const children = childrenOf(element, name);
  if (children.length !== 1) throw new LexpipeError(`<${element.name}> needs one <${name}>`, element.place);
  return children[0];
}

function frequencyOf(element: Element): number {
  const frequency = onlyChild(element, 'freq');
  return parseCount(textOf(frequency), frequency.place);
}

function readEntry(entry: Element, sink: CountSink): void {
  const tags = childrenOf(entry, 'tag');
  const isGram = entry.name === 'gram';
  if (tags.length === 0 || (isGram && tags.length > 3)) {
    throw new LexpipeError(`<${entry.name}> needs ${isGram ? 'one to three of' : 'a'} <tag>`, entry.place);
  }
  if (isGram) sink.ngram(tags.map(textOf), frequencyOf(entry));
  else for (const tag of tags) sink.word(textOf(onlyChild(entry, 'word')), textOf(tag), frequencyOf(tag));
}

export function readXmlCounts(text: string, file: string, sink: CountSink): void {
  const parser = new SaxesParser({ fragment: true });
  const open: Element[] = [];
  const addText = (content: string): void => {
    if (open.length > 0) open[open.length - 1].text += content;
  };
  parser.on('error', ({ message }) => {
    throw new LexpipeError(`bad XML: ${message.replace(/^\d+:\d+: /, '')}`, { file, line: parser.line });
  });
  parser.on('opentag', ({ name }) => open.push({ name, place: { file, line: parser.line }, children: [], text: '' }));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    const element = open.pop() as Element;
    if (element.name === 'gram' || element.name === 'lexiconelem') readEntry(element, sink);
    else open.at(-1)?.children.push(element);
  });
  // A fragment may have no declaration.
  parser.write(text.replace(/<\?xml[^>\n]*>/, '')).close();
}

function escaped(text: string): string {
  return writable(text, UNWRITABLE, 'XML').replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

export function printXmlLexicon(hmm: Hmm): string {
  const entries = wordsOf(hmm).map(([form, tags]) => {
    const counts = tags.map(([tag, count]) => `<tag><freq>${count}</freq>${escaped(tag)}</tag>`);
    return `  <lexiconelem><word>${escaped(form)}</word>${counts.join('')}</lexiconelem>\n`;
  });
  return `${DECLARATION}<lexicon>\n${entries.join('')}</lexicon>\n`;
}

export function printXmlNgrams(hmm: Hmm): string {
  const entries = ngramsOf(hmm).map(([tags, count]) => {
    const frequency = Number.isInteger(count) ? count.toFixed(1) : count;
    return `  <gram>${tags.map((tag) => `<tag>${escaped(tag)}</tag>`).join('')}<freq>${frequency}</freq></gram>\n`;
  });
  return `${DECLARATION}<grams>\n${entries.join('')}</grams>\n`;
}
