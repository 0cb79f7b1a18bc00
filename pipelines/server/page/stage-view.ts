/** One row of the page: a stage, what it wrote, its reasons for the selected word, and the editor of its stream. */

import type { Layer, Note } from '../../trace/model.ts';
import type { Path } from '../../trace/path.ts';
import { dataFileOf, placeOf } from '../../trace/syntax.ts';
import { element } from './element.ts';
import { drawStream } from './stream-view.ts';

export interface StageEvents {
  select(token: number): void;
  /** With no stream, the edit is undone. */
  edit(stream?: string): void;
}

/** Marks the tokens on a path. */
export function lightUp(buttons: readonly HTMLElement[], tokens: readonly number[] = []): void {
  for (const [index, button] of buttons.entries()) button.ariaPressed = String(tokens.includes(index));
}

function drawReason(note: Note): HTMLElement {
  const place = element('span', { className: 'place', title: note.file ?? '' }, [placeOf(note)]);
  return element('li', {}, [note.text, ' ', place]);
}

/** It outlives each trace, so that its editor keeps the focus while the rows below it change. */
export class StageView {
  readonly element: HTMLElement;
  buttons: readonly HTMLElement[] = [];
  private readonly file = element('span', { className: 'file' });
  private readonly output = element('div');
  private readonly reasons = element('ul', { className: 'reasons' });
  private readonly editor = element('textarea', { className: 'editor', spellcheck: false, hidden: true });
  private readonly toggle = element('button', { type: 'button', className: 'edit' });
  private readonly events: StageEvents;
  private text = '';

  constructor(name: string, events: StageEvents) {
    this.events = events;
    const title = element('div', { className: 'title' }, [element('h2', {}, [name]), this.file]);
    const body = element('div', { className: 'body' }, [this.editor, this.output, this.reasons]);
    this.element = element('li', { className: 'stage' }, [title, body, this.toggle]);
    this.element.dataset.stage = name;
    this.editor.ariaLabel = `The stream after ${name}`;
    this.toggle.addEventListener('click', () => this.toggleEditor());
    this.editor.addEventListener('input', () => events.edit(this.editor.value));
    this.editor.addEventListener('keydown', ({ key }) => key === 'Escape' && this.toggle.focus());
  }

  /** A stage that changed nothing folds to one line, unless it is the one being edited. */
  show(layer: Layer, before: Layer | undefined, { isEdited, isLast }: { isEdited: boolean; isLast: boolean }): void {
    const isIdle = !isEdited && layer.text === before?.text;
    const stream = drawStream(layer, isEdited ? undefined : before, this.events.select);
    this.text = layer.text;
    this.buttons = isIdle ? [] : stream.buttons;
    this.output.replaceChildren(isIdle ? element('span', { className: 'unchanged' }, ['no change']) : stream.element);
    this.file.textContent = dataFileOf(layer);
    this.file.title = layer.command.join(' ');
    this.element.classList.toggle('idle', isIdle);
    this.element.classList.toggle('edited', isEdited);
    this.editor.hidden = !isEdited;
    if (document.activeElement !== this.editor) this.editor.value = layer.text;
    this.toggle.hidden = before === undefined || (isLast && !isEdited);
    this.toggle.textContent = isEdited ? 'Reset' : 'Edit';
    this.toggle.ariaLabel = `${this.toggle.textContent} the stream after ${layer.name}`;
  }

  showPath(step?: Path[number]): void {
    lightUp(this.buttons, step?.tokens);
    const notes = step?.edits.flatMap(({ reasons }) => reasons) ?? [];
    const isDropped = step !== undefined && step.tokens.length === 0 && step.edits.length > 0;
    this.reasons.replaceChildren(
      ...[...notes, ...(isDropped ? [{ text: 'the word goes no further' }] : [])].map(drawReason),
    );
  }

  openEditor(): void {
    if (this.toggle.hidden) return;
    if (this.editor.hidden) this.events.edit(this.text);
    this.editor.hidden = false;
    this.editor.focus();
  }

  private toggleEditor(): void {
    if (this.editor.hidden) this.openEditor();
    else this.events.edit();
  }
}
