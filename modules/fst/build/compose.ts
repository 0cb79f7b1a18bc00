import { type Alphabet, EPSILON } from '../alphabet.ts';
import type { Transducer } from '../transducer.ts';
import { symbolIn, symbolsMatch, wildcardOf } from './acceptor.ts';
import type { AlphabetBuilder } from './alphabet-builder.ts';
import { SequenceIndex } from './sequence-index.ts';
import { TransducerBuilder } from './transducer-builder.ts';

export interface Operand {
  readonly transducer: Transducer;
  readonly alphabet: Alphabet;
}

export interface CompositionOptions {
  /** Rewrite the input side of the first transducer, not its output side. */
  readonly inverted?: boolean;
  /** Also keep every path as it is, and let the rewriting start at any point of a path. */
  readonly anywhere?: boolean;
}

/** Rewrites one side of `first` by `second`, adding their weights. `labels` must extend the alphabet of `first`. */
export function compose(
  first: Operand,
  second: Operand,
  labels: AlphabetBuilder,
  { inverted = false, anywhere = false }: CompositionOptions,
): Transducer {
  const { transducer: f, alphabet } = first;
  const g = second.transducer;
  const [kept, rewritten] = inverted ? [alphabet.outputs, alphabet.inputs] : [alphabet.inputs, alphabet.outputs];
  const offered = rewritten.map((symbol) => wildcardOf(symbol, alphabet) ?? symbol);
  const wanted = second.alphabet.inputs.map((symbol) => symbolIn(alphabet, symbol, second.alphabet));
  const labelOf = (keptSymbol: number, gArc: number): number => {
    const replacement = labels.adopt(second.alphabet.outputs[g.labels[gArc]], second.alphabet);
    return inverted ? labels.label(replacement, keptSymbol) : labels.label(keptSymbol, replacement);
  };
  const product = new TransducerBuilder();
  const pairs = new SequenceIndex();

  pairs.ofTuple(f.initial, g.initial);
  for (let source = 0; source < pairs.size; source++) {
    const fState = pairs.item(source, 0);
    const gState = pairs.item(source, 1);
    const mayCopy = anywhere && gState === g.initial;
    const fFinal = f.finals.get(fState);
    const gFinal = g.finals.get(gState) ?? (mayCopy ? 0 : undefined);
    if (fFinal !== undefined && gFinal !== undefined) product.finals.set(source, fFinal + gFinal);

    for (let gArc = g.firstArc[gState]; gArc < g.firstArc[gState + 1]; gArc++) {
      if (wanted[g.labels[gArc]] !== EPSILON) continue;
      product.addArc(source, labelOf(EPSILON, gArc), pairs.ofTuple(fState, g.targets[gArc]), g.weights?.[gArc]);
    }
    for (let fArc = f.firstArc[fState]; fArc < f.firstArc[fState + 1]; fArc++) {
      const label = f.labels[fArc];
      const weight = f.weights?.[fArc] ?? 0;
      for (let gArc = g.firstArc[gState]; gArc < g.firstArc[gState + 1]; gArc++) {
        if (!symbolsMatch(offered[label], wanted[g.labels[gArc]])) continue;
        const target = pairs.ofTuple(f.targets[fArc], g.targets[gArc]);
        product.addArc(source, labelOf(kept[label], gArc), target, weight + (g.weights?.[gArc] ?? 0));
      }
      if (mayCopy || offered[label] === EPSILON) {
        product.addArc(source, label, pairs.ofTuple(f.targets[fArc], gState), weight);
      }
    }
  }
  return product.build();
}
