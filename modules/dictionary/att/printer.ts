import { EPSILON } from '../../fst/alphabet.ts';
import { stateCount } from '../../fst/build/graph.ts';
import { TransducerBuilder } from '../../fst/build/transducer-builder.ts';
import type { Dictionary } from '../../fst/dictionary.ts';
import type { Transducer } from '../../fst/transducer.ts';
import { sortedLetters } from '../sections.ts';
import { formatWeight } from '../weight.ts';
import { spellSymbol } from './symbols.ts';

/** The lines of a dictionary in AT&T's format, with `--` between sections. */
export function* printAtt({ alphabet, sections }: Dictionary, hfst = false): Generator<string> {
  const spell = (symbol: number): string => spellSymbol(alphabet.textOf(symbol), hfst);
  const pairs = Array.from(alphabet.inputs, (input, label) => `${spell(input)}\t${spell(alphabet.outputs[label])}`);
  for (const [index, section] of [...sections.values()].entries()) {
    if (index > 0) yield '--\n';
    const transducer = withOneFinal(section);
    const { finals, firstArc, labels, targets, weights } = transducer;
    for (let state = 0; state < stateCount(transducer); state++) {
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        // lttoolbox 3.7 ends the line with a tab.
        yield `${state}\t${targets[arc]}\t${pairs[labels[arc]]}\t${formatWeight(weights?.[arc] ?? 0)}\t\n`;
      }
    }
    for (const [state, weight] of finals) yield `${state}\t${formatWeight(weight)}\n`;
  }
}

/** The letters and then the tags, a line each. */
export function printAlphabet({ letters, alphabet }: Dictionary): string[] {
  return [...sortedLetters(letters), ...alphabet.tags].map((symbol) => `${symbol}\n`);
}

function withOneFinal(transducer: Transducer): Transducer {
  if (transducer.finals.size <= 1) return transducer;
  const builder = TransducerBuilder.from(transducer);
  const exit = builder.addState();
  for (const [state, weight] of transducer.finals) builder.addArc(state, EPSILON, exit, weight);
  return { ...builder.build(transducer.initial), finals: new Map([[exit, 0]]) };
}
