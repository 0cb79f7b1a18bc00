import { type Alphabet, EPSILON } from '../alphabet.ts';
import type { Transducer } from '../transducer.ts';
import { type Acceptor, findArcs, wildcardOf } from './acceptor.ts';
import { IntList } from './int-list.ts';
import { WORD_ENDS } from './separable-tags.ts';
import { SequenceIndex } from './sequence-index.ts';
import { TransducerBuilder } from './transducer-builder.ts';

const JOIN = '+'.charCodeAt(0);
export const QUEUE = '#'.charCodeAt(0);

/** The analyser alone reads these tags; they never reach the bilingual dictionary. */
export const HIDDEN_TAGS = ['<compound-only-L>', '<compound-R>'];

/** In place of the state to resume from: no `+` has been read; or one has, but the first word takes no queue. */
const NOT_JOINED = -1;
const NO_QUEUE = -2;

/**
 * The paths of `transducer` whose output `acceptor` accepts word by word (Marting and Unhammer 2014, section 2.4).
 *
 * The two are walked in step, so only pairs of states that can be reached are made. After a `+` the acceptor starts
 * again, and a `#` after that resumes where the first word left off. The acceptor must have no epsilons. The result
 * is neither deterministic nor free of dead ends.
 */
export function intersect(transducer: Transducer, alphabet: Alphabet, acceptor: Acceptor): Transducer {
  const { firstArc, labels, targets, weights } = transducer;
  const hidden = new Set(HIDDEN_TAGS.map((tag) => alphabet.symbolOf(tag)));
  const symbols = alphabet.outputs.map((symbol) =>
    hidden.has(symbol) ? EPSILON : (wildcardOf(symbol, alphabet) ?? symbol),
  );
  const endsWord = symbols.map((symbol) => Number(WORD_ENDS.includes(alphabet.tags[~symbol])));
  const product = new TransducerBuilder();
  const triples = new SequenceIndex();
  const found = new IntList();

  triples.ofTuple(transducer.initial, acceptor.initial, NOT_JOINED);
  for (let source = 0; source < triples.size; source++) {
    const state = triples.item(source, 0);
    const position = triples.item(source, 1);
    const resume = triples.item(source, 2);
    const finalWeight = transducer.finals.get(state);
    if (finalWeight !== undefined && acceptor.finals.has(position)) product.finals.set(source, finalWeight);

    const follow = (arc: number, nextPosition: number, nextResume: number): number => {
      const target = triples.ofTuple(targets[arc], nextPosition, nextResume);
      product.addArc(source, labels[arc], target, weights?.[arc]);
      return target;
    };
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      const symbol = symbols[labels[arc]];
      if (symbol === EPSILON) {
        follow(arc, position, resume);
        continue;
      }
      const isBoundary = endsWord[labels[arc]] === 1;
      if (symbol === JOIN || isBoundary) {
        // As in lttoolbox, the word before need only be the start of an entry.
        findArcs(acceptor, position, QUEUE, found);
        const afterFirstWord = found.length > 0 ? position : NO_QUEUE;
        const target = follow(arc, acceptor.initial, resume === NOT_JOINED ? afterFirstWord : resume);
        if (isBoundary) {
          const weight = transducer.finals.get(targets[arc]);
          if (weight !== undefined) product.finals.set(target, weight);
          continue;
        }
      }
      // A `+` may also be part of a lemma, so it is matched like any other character as well.
      const resumes = symbol === QUEUE && resume !== NOT_JOINED;
      if (resumes && resume === NO_QUEUE) continue;
      findArcs(acceptor, resumes ? resume : position, symbol, found);
      for (let match = 0; match < found.length; match++) {
        follow(arc, acceptor.targets[found.items[match]], resumes ? NOT_JOINED : resume);
      }
    }
  }
  return product.build();
}
