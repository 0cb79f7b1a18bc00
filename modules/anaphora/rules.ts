/** Reads an `.arx` file. */

import { LexpipeError } from '../diagnostics/error.ts';
import { readXml, type XmlElement } from '../files/xml.ts';
import { inHashTableOrder } from './hash-order.ts';

/** A test of the source side of a word. */
export type Category = (lemma: string, tags: readonly string[]) => boolean;

/** One kind of anaphor, and the words that it may refer to. */
export interface Parameter {
  readonly name: string;
  readonly line: number;
  readonly anaphor: Category;
  readonly antecedent: Category;
}

/** A kind of phrase. Standing in one changes an antecedent's score. */
export interface Markable {
  /** Each is a sequence of indexes into `Rules.categories`. */
  readonly patterns: readonly (readonly number[])[];
  readonly score: number;
  /** The only parameter for which the score counts, if there is one. */
  readonly parameter: string | undefined;
}

export interface Rules {
  readonly file: string;
  readonly delimiter: Category;
  /** In the order in which they are tried. */
  readonly parameters: readonly Parameter[];
  readonly categories: readonly Category[];
  readonly markables: readonly Markable[];
}

export function readRules(file: string): Rules {
  const root = readXml(file);
  if (root.name !== 'ref') {
    throw new LexpipeError(`not anaphora rules: the root is <${root.name}>, not <ref>`, { file, line: root.line });
  }
  const categories = [...byName(select([root], 'section-def-cats', 'def-cat'))];
  const categoryNames = categories.map(([name]) => name);
  // Anaphors outside a <def-parameter>, an older syntax, are passed over as Apertium does. Debian's eng-cat has them.
  const parameters = byName(select([root], 'section-parameters', 'def-parameter'));
  const withAnaphors = [...parameters].filter(([, elements]) => select(elements, 'anaphor', 'parameter-item').length);
  return {
    file,
    delimiter: category(select([root], 'section-parameters', 'delimiter', 'parameter-item')),
    parameters: inHashTableOrder(withAnaphors.map(([name, elements]) => readParameter(name, elements))),
    categories: categories.map(([, elements]) => category(select(elements, 'cat-item'))),
    markables: [...byName(select([root], 'section-markables', 'markable')).values()]
      .map((elements) => readMarkable(elements, categoryNames, file))
      .filter(({ score }) => score !== 0),
  };
}

function readParameter(name: string, elements: readonly XmlElement[]): Parameter {
  return {
    name,
    line: elements[0].line,
    anaphor: category(select(elements, 'anaphor', 'parameter-item')),
    antecedent: category(select(elements, 'antecedent', 'parameter-item')),
  };
}

function readMarkable(elements: readonly XmlElement[], categoryNames: readonly string[], file: string): Markable {
  const { attributes, line } = select(elements, 'score').at(-1) ?? { attributes: { n: '0' }, line: 0 };
  const score = Number.parseInt(attributes.n ?? '', 10);
  if (Number.isNaN(score)) throw new LexpipeError(`the score "${attributes.n ?? ''}" is not a number`, { file, line });
  // An item whose category is not defined gets -1, and matches nothing.
  const patterns = select(elements, 'pattern').map((pattern) =>
    select([pattern], 'pattern-item').map((item) => categoryNames.indexOf(item.attributes.n ?? '')),
  );
  // Apertium looks for `parameter` on the markable, and ignores it on the score.
  return { patterns, score, parameter: elements[0].attributes.parameter };
}

function category(items: readonly XmlElement[]): Category {
  const tests = items.map(({ attributes }): Category => {
    const required = splitTags(attributes['has-tags']).filter((tag) => tag !== '*');
    const excluded = splitTags(attributes['exclude-tags']);
    const wanted = attributes.lemma && foldCase(attributes.lemma);
    return (lemma, tags) =>
      required.every((tag) => tags.includes(tag)) &&
      !excluded.some((tag) => tags.includes(tag)) &&
      (!wanted || wanted === foldCase(lemma));
  });
  return (lemma, tags) => tests.some((test) => test(lemma, tags));
}

/** As in Apertium, a space at the start or after another one stands for an empty tag, which no word has. */
function splitTags(list = ''): string[] {
  const tags = list.split(/(?<!\\) /);
  return tags.at(-1) === '' ? tags.slice(0, -1) : tags;
}

function foldCase(text: string): string {
  return text.toUpperCase().toLowerCase();
}

/** The descendants that are reached by a path of element names. */
function select(from: readonly XmlElement[], ...path: string[]): readonly XmlElement[] {
  return path.reduce(
    (parents, step) => parents.flatMap(({ children }) => children.filter(({ name }) => name === step)),
    from,
  );
}

/** Definitions with the same `n` add up. */
function byName(elements: readonly XmlElement[]): Map<string, XmlElement[]> {
  const groups = new Map<string, XmlElement[]>();
  for (const element of elements) {
    const name = element.attributes.n ?? '';
    groups.set(name, [...(groups.get(name) ?? []), element]);
  }
  return groups;
}
