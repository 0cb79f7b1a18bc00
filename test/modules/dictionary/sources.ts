// Small dictionaries, written as the paths that they hold.

import { compileDix } from '../../../modules/dictionary/dix/compiler.ts';
import { cyclicStates } from '../../../modules/fst/build/graph.ts';
import { paths } from '../../../modules/fst/build/paths.ts';

/** `take<v># out` as the content of an `<l>` or `<r>`. */
function side(text) {
  const markup = { ' ': '<b/>', '+': '<j/>', '#': '<g></g>' };
  return text.replace(/<([^>]+)>|[ +#]/g, (found, tag) => (tag ? `<s n="${tag}"/>` : markup[found]));
}

export function pair(path) {
  const [left, right = left] = path.split(':');
  return `<p><l>${side(left)}</l><r>${side(right)}</r></p>`;
}

export function section(entries, name = 'main@standard') {
  const [id, type] = name.split('@');
  const asEntry = (entry) => (/^<e[ >/]/.test(entry) ? entry : `<e>${pair(entry)}</e>`);
  return `<section id="${id}" type="${type}">\n${entries.map(asEntry).join('\n')}\n</section>`;
}

/** Declares the tags that the body uses. The body starts on line 2. */
export function dix(body, attributes = '') {
  const tags = new Set(Array.from(body.matchAll(/<s n="([^"]+)"/g), ([, tag]) => `<sdef n="${tag}"/>`));
  const head = `<alphabet>abcdefghijklmnopqrstuvwxyz</alphabet><sdefs>${[...tags].join('')}</sdefs>`;
  return `<dictionary${attributes}>${head}\n${body}\n</dictionary>`;
}

export function compile(text, direction = 'lr', options = {}) {
  return compileDix({ file: 'test.dix', text, ...options }, direction, options);
}

/** A dictionary of one section, from paths such as `cats:cat<n><pl>` or whole `<e>` elements. */
export function dictionaryOf(...entries) {
  return compile(dix(section(entries)));
}

/** Every path that has no loop, sorted. */
export function pathsOf({ alphabet, sections }) {
  const found = new Set();
  for (const transducer of sections.values()) {
    for (const labels of paths(transducer, cyclicStates(transducer))) {
      const spell = (symbols) => labels.map((label) => alphabet.textOf(symbols[label])).join('');
      found.add(`${spell(alphabet.inputs)}:${spell(alphabet.outputs)}`);
    }
  }
  return [...found].sort();
}
