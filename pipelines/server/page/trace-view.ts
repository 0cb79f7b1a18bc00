/** The result and the list of stages, and the way through their tokens by keyboard. */

import type { Layer } from '../../trace/model.ts';
import { type Path, pathOf } from '../../trace/path.ts';
import { lightUp, StageView } from './stage-view.ts';
import type { Selection, State } from './state.ts';
import { drawStream } from './stream-view.ts';

export interface TraceEvents {
  select(selection?: Selection): void;
  edit(edit: State['edit']): void;
}

export class TraceView {
  private layers: readonly Layer[] = [];
  private rows: StageView[] = [];
  private resultButtons: readonly HTMLElement[] = [];
  private readonly list: HTMLElement;
  private readonly result: HTMLElement;
  private readonly events: TraceEvents;

  constructor(list: HTMLElement, result: HTMLElement, events: TraceEvents) {
    this.list = list;
    this.result = result;
    this.events = events;
    for (const area of [list, result]) area.addEventListener('keydown', (event) => this.onKey(event));
  }

  show(layers: readonly Layer[], isComplete: boolean, editedLayer?: string): void {
    const { list, events } = this;
    const firstNew = layers.findIndex(({ name }, depth) => name !== this.layers[depth]?.name);
    for (const row of this.rows.splice(firstNew < 0 ? layers.length : firstNew)) row.element.remove();
    for (const { name: layer } of layers.slice(this.rows.length)) {
      const row = new StageView(layer, {
        select: (token) => events.select({ layer, token }),
        edit: (stream) => events.edit(stream === undefined ? undefined : { layer, stream }),
      });
      this.rows.push(row);
      list.append(row.element);
    }
    this.layers = layers;
    for (const [depth, layer] of layers.entries()) {
      this.rows[depth].show(layer, layers[depth - 1], {
        isEdited: layer.name === editedLayer,
        isLast: depth === layers.length - 1,
      });
    }
    const last = isComplete ? layers.at(-1) : undefined;
    const stream = last && drawStream(last, undefined, (token) => events.select({ layer: last.name, token }));
    this.resultButtons = stream?.buttons ?? [];
    this.result.replaceChildren(stream?.element ?? '');
  }

  showSelection(selection?: Selection): void {
    const depth = this.layers.findIndex(({ name }) => name === selection?.layer);
    const path =
      selection && this.layers[depth]?.tokens[selection.token] && pathOf(this.layers, depth, selection.token);
    for (const [index, row] of this.rows.entries()) row.showPath(path?.[index]);
    lightUp(this.resultButtons, path?.at(-1)?.tokens);
    this.list.classList.toggle('following', path !== undefined);
  }

  private onKey(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    if (!target.matches('.token') || event.ctrlKey || event.metaKey || event.altKey) return;
    const row = this.rows.findIndex(({ buttons }) => buttons.includes(target));
    const [depth, buttons] = row < 0 ? [this.layers.length - 1, this.resultButtons] : [row, this.rows[row].buttons];
    const index = buttons.indexOf(target);
    const go = (button?: HTMLElement): void => {
      button?.focus();
      button?.click();
    };
    const actions: Record<string, (() => void) | undefined> = {
      ArrowLeft: () => go(buttons[index - 1]),
      ArrowRight: () => go(buttons[index + 1]),
      Home: () => go(buttons[0]),
      End: () => go(buttons.at(-1)),
      ArrowUp: () => go(this.nearestOnPath(pathOf(this.layers, depth, index), depth, -1)),
      ArrowDown: () => go(this.nearestOnPath(pathOf(this.layers, depth, index), depth, 1)),
      Enter: () => go(target),
      ' ': () => go(target),
      Escape: () => this.events.select(),
      e: () => this.rows[depth].openEditor(),
    };
    const action = actions[event.key === 'E' ? 'e' : event.key];
    if (action === undefined) return;
    event.preventDefault();
    action();
  }

  /** In the next row that is not folded. Where the path has ended, that row's first token. */
  private nearestOnPath(path: Path, depth: number, direction: number): HTMLElement | undefined {
    for (let next = depth + direction; this.rows[next] !== undefined; next += direction) {
      const { buttons } = this.rows[next];
      if (buttons.length > 0) return buttons[path[next].tokens[0] ?? 0];
    }
    return undefined;
  }
}
