import type { Alphabet } from '../fst/alphabet.ts';
import { LazyAutomaton, type StateSet } from '../fst/lazy-automaton.ts';
import type { Transducer } from '../fst/transducer.ts';
import { toLower } from '../unicode/characters.ts';
import type { Chunk } from './chunk.ts';
import type { Forms } from './form.ts';

/** The pattern of an input rule, which ends in a state of the automaton. */
export interface Match {
  readonly state: number;
  readonly rule: number;
  /** In chunks, blanks included. */
  readonly length: number;
  readonly weight: number;
}

/** The patterns that are open at the top of a parse stack. Its `facts` are the complete ones, in the order to try. */
export type OpenPatterns = StateSet<readonly Match[]>;

const LAST_CHARACTER = 0x10ffff;
/** Added to a label, to make a step that no wildcard may take. */
const EXACTLY = 0x200000;
const [BLANK, CHUNK_START, CHUNK_END] = [...' ^$'].map((mark) => EXACTLY + mark.charCodeAt(0));
/** Like `CHUNK_START`, but a new pattern may also begin here. */
const CHUNK_OR_PATTERN_START = 2 * EXACTLY;

/** Matches the patterns of all input rules at once, a chunk at a time. */
export class Patterns {
  readonly none: OpenPatterns;
  private readonly automaton: LazyAutomaton<readonly Match[]>;
  private readonly transducer: Transducer;
  private readonly anyCharacter: number;
  private readonly anyTag: number;
  private readonly lookahead: number;
  private readonly alphabet: Alphabet;
  private readonly forms: Forms;

  constructor(alphabet: Alphabet, transducer: Transducer, matches: readonly Match[], forms: Forms) {
    this.alphabet = alphabet;
    this.forms = forms;
    this.transducer = transducer;
    this.anyCharacter = alphabet.symbolOf('<ANY_CHAR>');
    this.anyTag = alphabet.symbolOf('<ANY_TAG>');
    this.lookahead = EXACTLY + alphabet.symbolOf('<LOOK:AHEAD>');
    const matchesAt = new Map<number, Match[]>();
    for (const match of matches) matchesAt.set(match.state, [...(matchesAt.get(match.state) ?? []), match]);
    this.automaton = new LazyAutomaton(
      (states, symbol) => this.follow(states, symbol),
      (states) => rank(states.flatMap((state) => matchesAt.get(state) ?? [])),
    );
    this.none = this.automaton.setOf([]);
  }

  advance(open: OpenPatterns, chunk: Chunk): OpenPatterns {
    if (chunk.kind !== 'node') return this.automaton.step(open, BLANK);
    return this.automaton.walk(this.automaton.step(open, CHUNK_OR_PATTERN_START), this.symbolsOf(chunk));
  }

  /** Whether an open pattern goes on with this chunk, or with a phrase that it can begin. */
  canContinue(open: OpenPatterns, next: Chunk): boolean {
    const expecting = this.automaton.step(this.automaton.step(open, this.lookahead), CHUNK_START);
    return expecting.members.length > 0 && this.automaton.walk(expecting, this.symbolsOf(next)).members.length > 0;
  }

  /** A word is matched by its source side, and a phrase by its own tags. */
  private symbolsOf(chunk: Chunk): readonly number[] {
    const form = chunk.form(chunk.children.length === 0 ? 'source' : 'target', this.forms);
    form.symbols ??= this.spell(form.text);
    return form.symbols;
  }

  private spell(text: string): number[] {
    const symbols: number[] = [];
    for (let at = 0; at < text.length; at++) {
      if (text[at] !== '<') symbols.push(toLower(text.charCodeAt(text[at] === '\\' ? ++at : at) || 0));
      else {
        const end = text.indexOf('>', at);
        if (end < 0) continue;
        symbols.push(this.alphabet.symbolOf(text.slice(at, end + 1)) || this.anyTag);
        at = end;
      }
    }
    symbols.push(CHUNK_END);
    return symbols;
  }

  private follow(states: readonly number[], symbol: number): number[] {
    if (symbol === CHUNK_OR_PATTERN_START) return this.follow([...states, this.transducer.initial], CHUNK_START);
    const labels =
      symbol > LAST_CHARACTER ? [symbol - EXACTLY] : [symbol, symbol < 0 ? this.anyTag : this.anyCharacter];
    const { firstArc, labels: arcLabels, targets } = this.transducer;
    const reached = new Set<number>();
    for (const state of states) {
      const own = arcLabels.subarray(firstArc[state], firstArc[state + 1]);
      for (const label of labels) {
        const arc = own.indexOf(label);
        if (arc >= 0) reached.add(targets[firstArc[state] + arc]);
      }
    }
    return [...reached];
  }
}

/**
 * The longest pattern is tried first. Among equally long ones, Apertium lets a later one displace the best so far only
 * if it is neither lighter nor further down the grammar. That is no total order, so each place is decided afresh.
 */
function rank(matches: readonly Match[]): Match[] {
  const ranked: Match[] = [];
  for (let left = matches; left.length > 0; ) {
    const winner = left.reduce((best, match) => {
      if (match.length !== best.length) return match.length > best.length ? match : best;
      return match.weight >= best.weight && match.rule <= best.rule ? match : best;
    });
    ranked.push(winner);
    left = left.filter(({ rule }) => rule !== winner.rule);
  }
  return ranked;
}
