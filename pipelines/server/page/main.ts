/** The page: each event changes the state, and the state is written to the URL and drawn. */

import type { Trace } from '../../trace/model.ts';
import { element } from './element.ts';
import { readState, type State, writeState } from './state.ts';
import { TraceView } from './trace-view.ts';
import { ask, traceOf } from './tracing.ts';

const [input, picker, swap, result, stages, errorLine, hint, welcome] = [
  'input',
  'pipeline',
  'swap',
  'result',
  'stages',
  'error',
  'hint',
  'welcome',
].map((id) => document.getElementById(id)) as [HTMLTextAreaElement, HTMLSelectElement, ...HTMLElement[]];

let state = readState();
let pipelines: readonly string[] = [];
/** One trace is asked for at a time. What is typed meanwhile is traced next, so no answer comes out of turn. */
let isTracing = false;
let isStale = false;

const view = new TraceView(stages, result, {
  select(selection) {
    state.selection = selection;
    writeState(state);
    view.showSelection(selection);
  },
  edit: (edit) => change({ edit }),
});

function showError(message?: string): void {
  errorLine.hidden = message === undefined;
  errorLine.textContent = message ?? '';
}

async function draw(): Promise<void> {
  const failure = ({ message }: Error): Omit<Trace, 'version'> => ({ layers: [], error: message });
  const { layers, error }: Omit<Trace, 'version'> =
    state.text === '' ? { layers: [] } : await traceOf(state).catch(failure);
  // An answer from before the last keystroke in an editor would take that keystroke back.
  if (isStale && state.edit !== undefined) return;
  view.show(layers, error === undefined, state.edit?.layer);
  view.showSelection(state.selection);
  showError(error);
  welcome.hidden = state.text !== '';
  hint.hidden = layers.length === 0;
}

async function refresh(): Promise<void> {
  isStale = true;
  if (isTracing) return;
  isTracing = true;
  document.body.ariaBusy = 'true';
  while (isStale) {
    isStale = false;
    await draw();
  }
  isTracing = false;
  document.body.ariaBusy = 'false';
}

function reversed(pipeline: string): string {
  return pipeline.replace(/([^-]+)-([^-]+)$/, '$2-$1');
}

function change(changes: Partial<State>): void {
  state = { ...state, ...changes };
  if (state.pipeline === '')
    state.pipeline = ['eng-spa', 'demo-eng-spa'].find((name) => pipelines.includes(name)) ?? pipelines[0] ?? '';
  picker.value = state.pipeline;
  if (input.value !== state.text) input.value = state.text;
  swap.hidden = reversed(state.pipeline) === state.pipeline || !pipelines.includes(reversed(state.pipeline));
  document.title = `${state.pipeline} · lexpipe`;
  writeState(state);
  refresh();
}

const afresh = { edit: undefined, selection: undefined };
input.addEventListener('input', () => change({ ...afresh, text: input.value }));
picker.addEventListener('change', () => change({ ...afresh, pipeline: picker.value }));
swap.addEventListener('click', () => {
  const text = (result.textContent ?? '').replace(/[*@#](?=\p{L})/gu, '');
  change({ ...afresh, pipeline: reversed(state.pipeline), text });
});
addEventListener('hashchange', () => change(readState()));

try {
  ({ pipelines } = await ask<{ pipelines: string[] }>('pipelines'));
  picker.replaceChildren(...pipelines.map((name) => element('option', {}, [name])));
  change({});
  if (state.text === '') input.focus();
} catch (error) {
  showError((error as Error).message);
}
