/** Compiles the patterns of a file of transfer rules into one automaton over `^lemma<tag>$ ^lemma<tag>$`. */

import { undefinedName } from '../../diagnostics/undefined-name.ts';
import { warn } from '../../diagnostics/warning.ts';
import type { XmlElement } from '../../files/xml.ts';
import type { Alphabet } from '../../fst/alphabet.ts';
import { AlphabetBuilder } from '../../fst/build/alphabet-builder.ts';
import { minimise } from '../../fst/build/minimise.ts';
import { TransducerBuilder } from '../../fst/build/transducer-builder.ts';
import type { Transducer } from '../../fst/transducer.ts';

const [UNIT_START, UNIT_END, SPACE, BACKSLASH] = Array.from('^$ \\', (character) => character.charCodeAt(0));

/** While the automaton is built, labels are symbols plus this, as minimisation takes no negative ones. */
const TAG_ROOM = 1 << 16;

export interface Patterns {
  readonly alphabet: Alphabet;
  /** Its labels are symbols, and the weight of a final state is the number of its rule, counted from 1. */
  readonly automaton: Transducer;
}

/**
 * Each rule is a chain of its categories, and determinising does the rest: the first rule wins as the lightest. So
 * the work does not grow with the product of the categories' sizes, as it does when every combination is spelt out.
 */
export function compilePatterns(
  rules: readonly XmlElement[],
  categories: readonly XmlElement[],
  file: string,
): Patterns {
  const itemsOf = new Map<string, XmlElement[]>();
  for (const { attributes, children } of categories) {
    itemsOf.set(attributes.n ?? '', [...(itemsOf.get(attributes.n ?? '') ?? []), ...children]);
  }
  const graph = new PatternGraph();
  rules.forEach((rule, index) => {
    let state = 0;
    for (const { attributes, line } of rule.children.find(({ name }) => name === 'pattern')?.children ?? []) {
      const items = itemsOf.get(attributes.n ?? '');
      if (!items) throw undefinedName('category', attributes.n ?? '', itemsOf.keys(), { file, line });
      state = graph.addUnit(state, items);
    }
    if (state !== 0) graph.builder.finals.set(state, index + 1);
  });

  const minimal = minimise(graph.builder.build());
  const reached = new Set(minimal.finals.values());
  rules.forEach(({ line }, index) => {
    if (!reached.has(index + 1))
      warn(`${file}:${line}: rule ${index + 1} never applies: earlier ones match all it does`);
  });
  const automaton = { ...minimal, labels: minimal.labels.map((label) => label - TAG_ROOM) };
  return { alphabet: graph.alphabet.build(), automaton };
}

class PatternGraph {
  readonly builder = new TransducerBuilder();
  readonly alphabet = new AlphabetBuilder();
  private readonly anyTag = this.alphabet.addTag('<ANY_TAG>');
  private readonly anyCharacter = this.alphabet.addTag('<ANY_CHAR>');

  /** Adds a unit that matches any of the `<cat-item>`s, and returns the state after it. */
  addUnit(start: number, items: readonly XmlElement[]): number {
    const opened = this.step(start, UNIT_START);
    if (start !== 0) this.link(this.step(start, SPACE), UNIT_START, opened);
    const end = this.builder.addState();
    for (const { attributes } of items) {
      // An item with no tags names a chunk.
      const lemma = (attributes.tags ? attributes.lemma : attributes.name) || '*';
      this.link(this.addTags(this.addLemma(opened, lemma), attributes.tags ?? ''), UNIT_END, end);
    }
    return end;
  }

  private addLemma(start: number, lemma: string): number {
    let state = start;
    for (const token of lemma.match(/\\.|\*+|./gs) ?? []) {
      if (token.startsWith('*')) state = this.repeat(state, this.anyCharacter);
      else for (let index = 0; index < token.length; index++) state = this.step(state, token.charCodeAt(index));
    }
    if (lemma === '*') this.link(this.step(state, BACKSLASH), this.anyCharacter, state);
    return state;
  }

  private addTags(start: number, tags: string): number {
    const names = tags.split('.').filter(Boolean);
    return names.reduce((state, name, index) => {
      if (name !== '*') return this.step(state, this.alphabet.addTag(`<${name}>`));
      // As in Apertium, two wildcards in a row are as one.
      return names[index - 1] === '*' ? state : this.repeat(state, this.anyTag);
    }, start);
  }

  private repeat(state: number, symbol: number): number {
    const next = this.step(state, symbol);
    this.link(next, symbol, next);
    return next;
  }

  private step(state: number, symbol: number): number {
    return this.builder.extend(state, symbol + TAG_ROOM);
  }

  private link(source: number, symbol: number, target: number): void {
    this.builder.addArc(source, symbol + TAG_ROOM, target);
  }
}
