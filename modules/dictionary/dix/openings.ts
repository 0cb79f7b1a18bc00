/** An entry must read something, and not a space first: the analyser could not cut a text into words with it. */
import { EPSILON } from '../../fst/alphabet.ts';
import type { AlphabetBuilder } from '../../fst/build/alphabet-builder.ts';
import { reachable } from '../../fst/build/graph.ts';
import type { Fragment, Run } from './entry-graph.ts';

const SPACE = 0x20;

/** How the input of a part of an entry may begin, at worst. */
type Opening = 'space' | 'empty' | 'sound';

export class OpeningCheck {
  private readonly alphabet: AlphabetBuilder;
  private readonly known = new Map<Fragment, Opening>();

  constructor(alphabet: AlphabetBuilder) {
    this.alphabet = alphabet;
  }

  /** What is wrong with the input side of an entry, if anything. */
  faultOf(parts: readonly (Run | Fragment)[]): string | undefined {
    for (const part of parts) {
      const opening = part.kind === 'run' ? this.ofRun(part) : this.ofFragment(part);
      if (opening !== 'empty') return opening === 'space' ? 'starts with a space' : undefined;
    }
    return 'is empty';
  }

  private ofRun({ labels }: Run): Opening {
    const first = labels.length > 0 ? this.alphabet.inputOf(labels[0]) : EPSILON;
    return first === EPSILON ? 'empty' : first === SPACE ? 'space' : 'sound';
  }

  private ofFragment(fragment: Fragment): Opening {
    let opening = this.known.get(fragment);
    if (opening) return opening;
    const { initial, finals, firstArc, labels } = fragment.transducer;
    const reads = (symbol: number) => (label: number) => this.alphabet.inputOf(label) === symbol;
    const states = [...reachable(fragment.transducer, initial, reads(EPSILON))];
    const readsSpace = (state: number): boolean =>
      labels.subarray(firstArc[state], firstArc[state + 1]).some(reads(SPACE));
    opening = states.some(readsSpace) ? 'space' : states.some((state) => finals.has(state)) ? 'empty' : 'sound';
    this.known.set(fragment, opening);
    return opening;
  }
}
