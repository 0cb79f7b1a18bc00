import { BoundedCache } from '../cache/bounded-cache.ts';
import { LexpipeError } from '../diagnostics/error.ts';
import { LazyAutomaton, type StateSet } from '../fst/lazy-automaton.ts';
import { splitUnescaped } from '../stream/escape.ts';
import { Unit, UnitCache } from '../stream/unit.ts';
import { RuleTransducer } from './transducer.ts';
import { translate } from './translation.ts';

/** How far the rules have got through some units. Its `facts` say whether one of them has matched. */
export type Progress = StateSet<boolean>;

/** A unit that a rule writes, and what stands before it: a blank of the input, at least a space, or nothing. */
export interface Replacement {
  readonly unit: Unit;
  readonly spacing: 'kept' | 'space' | 'none';
}

const SPACINGS: Readonly<Record<string, Replacement['spacing']>> = { '': 'kept', _: 'space', '-': 'none' };

/**
 * Finds where rules match, and what they write.
 *
 * Nearly every word starts some rule and few finish one. So matching follows bare sets of states, and output is
 * worked out only afterwards, for the units that did match.
 */
export class Rules {
  readonly file: string;
  private readonly automaton: LazyAutomaton<boolean>;
  private readonly symbols: UnitCache<readonly number[]>;
  private readonly openings: UnitCache<Progress>;
  private readonly replacements: BoundedCache<readonly Replacement[]>;

  constructor(file: string, keepsDictionaryCase: boolean, bytes?: Buffer) {
    const transducer = new RuleTransducer(file, bytes);
    if (!transducer.hasWordBoundary) {
      throw new LexpipeError('not compiled by lsx-comp: it has no word boundary <$>', { file });
    }
    this.file = file;
    this.automaton = new LazyAutomaton(
      (states, symbol) => transducer.follow(states, symbol),
      (states) => states.some((state) => transducer.isFinal(state)),
    );
    const start = this.automaton.setOf(transducer.close(transducer.initials));
    this.symbols = new UnitCache(({ text }) => transducer.symbolsOf(text));
    this.openings = new UnitCache(({ text }) => this.automaton.walk(start, transducer.symbolsOf(text)));
    this.replacements = new BoundedCache(20_000, (units) =>
      splitReplacements(translate(transducer, splitUnescaped(units, '$'), keepsDictionaryCase)),
    );
  }

  /** Reads one more unit, or the first. */
  advance(progress: Progress | undefined, unit: Unit): Progress {
    return progress ? this.automaton.walk(progress, this.symbols.get(unit)) : this.openings.get(unit);
  }

  /** What the best rule writes for units that are known to match. */
  replace(units: readonly Unit[]): readonly Replacement[] {
    return this.replacements.get(units.map(({ text }) => text).join('$'));
  }
}

/** In a rule's output each unit is ended by a boundary, `<$>`, `<$_>` or `<$->`, which spaces the next. */
function splitReplacements(text: string): Replacement[] {
  const pieces = ['', ...text.split(/<\$([_-]?)>/)];
  if (pieces.at(-1) === '') pieces.length -= 2;
  return Array.from({ length: pieces.length / 2 }, (_, index) => ({
    spacing: SPACINGS[pieces[2 * index]],
    unit: Unit.of(pieces[2 * index + 1]),
  }));
}
