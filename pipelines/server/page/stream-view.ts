/** Draws a layer's text, with a button for each token. Its text content is exactly the stream, so it can be copied. */

import type { Layer, Token } from '../../trace/model.ts';
import { fragmentsOf } from '../../trace/syntax.ts';
import { element } from './element.ts';

const MEANINGS = { '*': 'Not analysed', '@': 'Not translated', '#': 'Not generated' };

export interface StreamView {
  readonly element: HTMLElement;
  readonly buttons: readonly HTMLElement[];
}

function drawToken({ text, isUnit, mark, from }: Token, before?: Layer): HTMLElement {
  const sources = before ? from.map((index) => before.tokens[index]).filter((source) => source.isUnit) : [];
  const content = isUnit
    ? fragmentsOf(text, sources).map(({ text, role, isNew }) =>
        element('span', { className: isNew ? `${role} new` : role }, [text]),
      )
    : [text];
  // Not a <button>, which cannot break across lines as a long unit must.
  const className = `token ${isUnit ? 'unit' : 'word'}${mark ? ' failed' : ''}`;
  return element('span', { className, role: 'button', tabIndex: -1, ...(mark && { title: MEANINGS[mark] }) }, content);
}

export function drawStream(
  { text, tokens }: Layer,
  before: Layer | undefined,
  onSelect: (token: number) => void,
): StreamView {
  const root = element('div', { className: 'stream', dir: tokens[0]?.isUnit ? 'ltr' : 'auto' });
  const buttons = tokens.map((token) => drawToken(token, before));
  let parent: HTMLElement = root;
  let position = 0;
  const copyUpTo = (end: number, className = 'blank'): void => {
    if (end > position) parent.append(element('span', { className }, [text.slice(position, end)]));
    position = end;
  };
  for (const [index, { start, chunk, text: written }] of tokens.entries()) {
    if (chunk && parent === root) {
      copyUpTo(chunk.start);
      parent = root.appendChild(element('span', { className: 'chunk' }));
      copyUpTo(chunk.start + `^${chunk.head}{`.length, 'head');
    }
    copyUpTo(start);
    parent.append(buttons[index]);
    buttons[index].addEventListener('click', () => onSelect(index));
    position += written.length;
    if (chunk && tokens[index + 1]?.chunk?.start !== chunk.start) {
      const end = text.indexOf('}$', position);
      if (end >= 0) copyUpTo(end + '}$'.length, 'head');
      parent = root;
    }
  }
  copyUpTo(text.length);
  // One stop for the Tab key; the arrow keys go on from there.
  if (buttons.length > 0) buttons[0].tabIndex = 0;
  return { element: root, buttons };
}
