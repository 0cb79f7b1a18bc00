import type { Layer } from './model.ts';
import { type Path, pathOf } from './path.ts';
import { bareForm, fieldsOf } from './tokens.ts';

/** The path of each occurrence of a word: in the input, or else in the result, or else as a form or lemma between. */
export function followWord(layers: readonly Layer[], word: string): Path[] {
  const wanted = bareForm(word).normalize();
  for (const depth of [0, layers.length - 1, ...layers.keys()]) {
    const { tokens } = layers[depth];
    const found = [...tokens.keys()].filter((index) =>
      fieldsOf(tokens[index]).some((field) => bareForm(field).normalize() === wanted),
    );
    if (found.length > 0) return found.map((index) => pathOf(layers, depth, index));
  }
  return [];
}
