import { LexpipeError } from '../diagnostics/error.ts';
import { Chunk } from './chunk.ts';
import type { Grammar } from './grammar.ts';
import type { Machine } from './machine.ts';
import type { Match, OpenPatterns } from './patterns.ts';
import type { Variables } from './variables.ts';

/** A parse that has taken this many words and blanks is written out, so that memory does not grow with the input. */
const MAX_SHIFTS = 1000;
/** Beyond this many parses at once, only the best half goes on. Ambiguous rules can double them with each word. */
const MAX_PARSES = 20_000;
/** More reductions in a row than any stack allows: the rules are rebuilding their own output. */
const MAX_DEPTH = 2 * MAX_SHIFTS;

/** The top of one parse's stack. Parses that split share all that lies below. */
interface Parse {
  readonly chunk: Chunk;
  readonly below: Parse | undefined;
  readonly height: number;
  readonly open: OpenPatterns;
  readonly weight: number;
  /** Where the top chunk starts and ends, as `--filter` reckons it. */
  first: number;
  last: number;
  variables: Variables;
}

/**
 * A shift-reduce parser that follows several parses at once. It always reduces when it can, and also keeps the
 * unreduced stack if the next word could make a longer pattern of it.
 */
export class Parser {
  private parses: Parse[] = [];
  private shiftCount = 0;
  private readonly grammar: Grammar;
  private readonly machine: Machine;
  private readonly filters: boolean;

  constructor(grammar: Grammar, machine: Machine, filters: boolean) {
    this.grammar = grammar;
    this.machine = machine;
    this.filters = filters;
  }

  /** Adds a word or a blank to every parse, and says whether any can go on to the `next` word. */
  shift(chunk: Chunk, next: Chunk | undefined): boolean {
    const parses: Parse[] = [];
    if (this.parses.length === 0) this.reduce(this.push(undefined, chunk, 0, this.machine.variables), next, parses, 0);
    for (const parse of this.parses) this.reduce(this.push(parse, chunk, 0, parse.variables), next, parses, 0);
    this.parses = parses;
    if (next === undefined || ++this.shiftCount > MAX_SHIFTS) return false;

    const { patterns } = this.grammar;
    const alive = parses.filter(({ open, chunk }) =>
      chunk.kind === 'node' ? patterns.canContinue(open, next) : open.members.length > 0,
    );
    if (alive.length === 0) return false;
    this.parses = this.filters ? heaviestOfEachEnding(alive, parses.length) : alive;
    if (alive.length > MAX_PARSES) this.parses = this.parses.sort(worstFirst).slice(-MAX_PARSES / 2);
    return true;
  }

  /** Ends the parses and returns the trees of the best, whose variables the machine is left with. */
  takeBest(): Chunk[] {
    const best = this.parses.reduce((best, parse) => (worstFirst(parse, best) >= 0 ? parse : best));
    this.parses = [];
    this.shiftCount = 0;
    this.machine.variables = best.variables;
    return topChunks(best, best.height);
  }

  /** A weight of 0 means that of the stack below, as in Apertium. */
  private push(below: Parse | undefined, chunk: Chunk, weight: number, variables: Variables): Parse {
    const { patterns } = this.grammar;
    const position = below ? below.last + 1 : 0;
    return {
      chunk,
      below,
      height: (below?.height ?? 0) + 1,
      open: patterns.advance(below?.open ?? patterns.none, chunk),
      weight: weight || (below?.weight ?? 0),
      first: position,
      last: position,
      variables,
    };
  }

  /** Applies the first rule that accepts the top of the stack, and so on, adding the outcomes to `results`. */
  private reduce(parse: Parse, next: Chunk | undefined, results: Parse[], depth: number): void {
    const { machine, grammar } = this;
    for (const match of parse.open.facts) {
      const rule = grammar.inputRules[match.rule];
      if (depth > MAX_DEPTH) throw new LexpipeError(`${rule.name} applies to its own result for ever`, grammar);
      if (match.length > parse.height) throw new LexpipeError(`${rule.name} is longer than its pattern`, grammar);
      machine.variables = parse.variables;
      const built = machine.run(rule, topChunks(parse, match.length), undefined);
      // What a rule sets stays set in the unreduced parse too, even if the rule then rejects.
      parse.variables = machine.variables;
      if (machine.isRejected) continue;
      for (const chunk of built) chunk.builtBy ??= rule.name;
      this.replaceTop(parse, match, built, next, results, depth + 1);
      if (next && grammar.patterns.canContinue(parse.open, next)) results.push(parse);
      return;
    }
    results.push(parse);
  }

  /** A rule that builds several chunks puts the first on the stack, and the others back into the input. */
  private replaceTop(
    parse: Parse,
    match: Match,
    built: Chunk[],
    next: Chunk | undefined,
    results: Parse[],
    depth: number,
  ): void {
    let below: Parse | undefined = parse;
    for (let left = match.length; left > 0; left--) below = below?.below;
    const reduced = this.push(below, built[0] ?? new Chunk('node'), parse.weight + match.weight, parse.variables);
    if (built.length <= 1) {
      this.reduce(reduced, next, results, depth);
      return;
    }
    // Apertium looks ahead at the first chunk that is left, even if it is a blank, and at the one being shifted.
    let parses: Parse[] = [];
    this.reduce(reduced, built[1], parses, depth);
    for (const chunk of built.slice(1)) {
      const extended: Parse[] = [];
      for (const shorter of parses) {
        const longer = this.push(shorter, chunk, 0, shorter.variables);
        longer.first = reduced.first;
        longer.last = parse.last;
        this.reduce(longer, chunk, extended, depth);
      }
      parses = extended;
    }
    for (const extended of parses) results.push(extended);
  }
}

function topChunks(top: Parse, count: number): Chunk[] {
  const chunks = new Array<Chunk>(count);
  for (let parse: Parse | undefined = top, index = count - 1; parse && index >= 0; parse = parse.below) {
    chunks[index--] = parse.chunk;
  }
  return chunks;
}

/** Fewer trees are better, and then more weight. */
function worstFirst(one: Parse, other: Parse): number {
  return other.height - one.height || one.weight - other.weight;
}

/** If over 100 parses are left even so, and any was dropped, the endings get equal shares of 100. */
function heaviestOfEachEnding(alive: readonly Parse[], countBefore: number): Parse[] {
  const endings = new Map<number, Parse[]>();
  for (const parse of alive) {
    const rivals = endings.get(parse.first);
    if (rivals === undefined || parse.weight > rivals[0].weight) endings.set(parse.first, [parse]);
    else if (parse.weight === rivals[0].weight) rivals.push(parse);
  }
  const groups = [...endings.values()];
  const count = groups.flat().length;
  const share = count > 100 && count < countBefore ? Math.max(1, Math.floor(100 / groups.length)) : count;
  const kept = new Set(groups.flatMap((group) => group.slice(0, share)));
  return alive.filter((parse) => kept.has(parse));
}
