/** All that the page shows follows from this, and it lives in the URL. It is in the fragment, which no server is sent. */

/** A token, by its layer's name and its index there. */
export interface Selection {
  readonly layer: string;
  readonly token: number;
}

export interface State {
  pipeline: string;
  text: string;
  /** A stream that takes the place of what a stage wrote. */
  edit?: { readonly layer: string; readonly stream: string };
  selection?: Selection;
}

export function readState(): State {
  const fields = new URLSearchParams(location.hash.slice(1));
  const [edited, word] = [fields.get('edit'), /^(.+):(\d+)$/.exec(fields.get('word') ?? '')];
  return {
    pipeline: fields.get('pipeline') ?? '',
    text: fields.get('q') ?? '',
    edit: edited === null ? undefined : { layer: edited, stream: fields.get('stream') ?? '' },
    selection: word ? { layer: word[1], token: Number(word[2]) } : undefined,
  };
}

export function writeState({ pipeline, text, edit, selection }: State): void {
  const fields = new URLSearchParams({
    pipeline,
    ...(text !== '' && { q: text }),
    ...(edit && { edit: edit.layer, stream: edit.stream }),
    ...(selection && { word: `${selection.layer}:${selection.token}` }),
  });
  history.replaceState(null, '', `#${fields}`);
}
