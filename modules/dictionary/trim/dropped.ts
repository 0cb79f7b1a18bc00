/** Finds the lemmas that trimming took from an analyser, without going through all their forms. */
import { warn } from '../../diagnostics/warning.ts';
import { type Alphabet, EPSILON } from '../../fst/alphabet.ts';
import { arcSources, cyclicStates, stateCount } from '../../fst/build/graph.ts';
import { HIDDEN_TAGS } from '../../fst/build/intersect.ts';
import { minimise } from '../../fst/build/minimise.ts';
import { relabel, union } from '../../fst/build/rewrite.ts';
import { subtract } from '../../fst/build/subtract.ts';
import { TransducerBuilder } from '../../fst/build/transducer-builder.ts';
import type { Dictionary } from '../../fst/dictionary.ts';
import type { Transducer } from '../../fst/transducer.ts';
import { escapeText } from '../../stream/escape.ts';

/** Regular expressions without loops can still stand for more lemmas than anyone would read. */
const MAX_SAMPLES = 2_000_000;

/** Analyses that `trimmed` has lost: at least one for each lemma, part of speech and way to join or extend them. */
export function* sampleDropped(analyser: Dictionary, trimmed: Dictionary): Generator<string> {
  const { alphabet } = analyser;
  const texts = [''];
  const numbers = new Map([['', EPSILON]]);
  const outputOf = (label: number): number[] => {
    const symbol = alphabet.outputs[label];
    const text = symbol < 0 ? alphabet.textOf(symbol) : escapeText(alphabet.textOf(symbol));
    if (HIDDEN_TAGS.includes(text)) return [EPSILON];
    if (!numbers.has(text)) numbers.set(text, texts.push(text) - 1);
    return [numbers.get(text) ?? EPSILON];
  };
  const lost = Array.from(analyser.sections, ([name, section]) =>
    subtract(listedEntries(section, alphabet), trimmed.sections.get(name) ?? union([])),
  );
  const analyses = minimise(relabel(union(lost), outputOf));

  let count = 0;
  for (const sample of samples(analyses, texts)) {
    if (count++ === MAX_SAMPLES) return warn('too many lemmas are dropped to list all that are not in the corpus');
    yield sample;
  }
}

/** A section without what regular expressions stand for: loops, and choices of any digit. */
function listedEntries(section: Transducer, alphabet: Alphabet): Transducer {
  const { labels, targets, firstArc } = section;
  const isCyclic = cyclicStates(section);
  const readsDigit = (arc: number): boolean => /^\d$/.test(alphabet.textOf(alphabet.inputs[labels[arc]]));
  const builder = new TransducerBuilder(stateCount(section));
  arcSources(section).forEach((source, arc) => {
    let digits = 0;
    for (let other = firstArc[source]; readsDigit(arc) && other < firstArc[source + 1]; other++) {
      if (targets[other] === targets[arc] && readsDigit(other)) digits++;
    }
    if (isCyclic[targets[arc]] === 0 && digits < 10) builder.addArc(source, labels[arc], targets[arc]);
  });
  return { ...builder.build(section.initial), finals: section.finals };
}

/** Walks an acyclic acceptor. Of the tags after a word's first, it takes one sequence to each place where they end. */
function* samples({ finals, firstArc, labels, targets }: Transducer, texts: readonly string[]): Generator<string> {
  const isTag = (arc: number): boolean => texts[labels[arc]].startsWith('<');
  const pending = [{ state: 0, text: '', isAfterTags: false }];
  for (let visit = pending.pop(); visit !== undefined; visit = pending.pop()) {
    const { state, text, isAfterTags } = visit;
    if (finals.has(state)) yield text;
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      const longer = text + texts[labels[arc]];
      if (!isTag(arc)) pending.push({ state: targets[arc], text: longer, isAfterTags: false });
      else if (!isAfterTags) {
        const ends = new Map([[targets[arc], longer]]);
        for (const [end, tagged] of ends) {
          pending.push({ state: end, text: tagged, isAfterTags: true });
          for (let next = firstArc[end]; next < firstArc[end + 1]; next++) {
            if (isTag(next) && !ends.has(targets[next])) ends.set(targets[next], tagged + texts[labels[next]]);
          }
        }
      }
    }
  }
}
