import { LexpipeError } from '../diagnostics/error.ts';
import { Chunk } from './chunk.ts';
import type { Grammar, Rule } from './grammar.ts';
import type { Machine } from './machine.ts';
import type { OpenPatterns } from './patterns.ts';
import type { Variables } from './variables.ts';

/** A parse that has taken this many words and blanks is written out, so that memory does not grow with the input. */
const MAX_SHIFTS = 1000;
/** Beyond this many parses at once, only the best half goes on. Ambiguous rules can double them with each word. */
const MAX_PARSES = 20_000;
/** More reductions in a row than any stack allows: the rules are rebuilding their own output. */
const MAX_REDUCTIONS = 5 * MAX_SHIFTS;
/** The same for rules that build several chunks, each inside the work of the one before. */
const MAX_NESTING = MAX_SHIFTS / 2;

/** The top of one parse's stack. Parses that split share all that lies below. */
interface Parse {
  readonly chunk: Chunk;
  readonly below: Parse | undefined;
  readonly height: number;
  readonly open: OpenPatterns;
  readonly weight: number;
  /** Where the top chunk starts and ends, as `--filter` reckons it. */
  readonly first: number;
  readonly last: number;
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

  /** Reduces the top of the stack as long as a rule accepts it, and adds the outcomes to `results`. */
  private reduce(start: Parse, next: Chunk | undefined, results: Parse[], nesting: number): void {
    let unreduced: Parse[] | undefined;
    for (let parse = start, count = 0; ; count++) {
      const reduction = this.applyRule(parse);
      if (reduction === undefined) {
        results.push(parse);
        break;
      }
      const { rule, top, built } = reduction;
      if (count > MAX_REDUCTIONS || nesting > MAX_NESTING) {
        throw new LexpipeError(`${rule.name} applies to its own result for ever`, this.grammar);
      }
      if (next && this.grammar.patterns.canContinue(parse.open, next)) unreduced = [parse, ...(unreduced ?? [])];
      if (built.length > 1) {
        for (const result of this.shiftAgain(top, built.slice(1), parse.last, nesting + 1)) results.push(result);
        break;
      }
      parse = top;
    }
    if (unreduced) results.push(...unreduced);
  }

  /** Runs the rules whose patterns end here until one accepts. The first chunk that it builds replaces the pattern. */
  private applyRule(parse: Parse): { rule: Rule; top: Parse; built: readonly Chunk[] } | undefined {
    const { machine, grammar } = this;
    for (const match of parse.open.facts) {
      const rule = grammar.inputRules[match.rule];
      if (match.length > parse.height) throw new LexpipeError(`${rule.name} is longer than its pattern`, grammar);
      machine.variables = parse.variables;
      const built = machine.run(rule, topChunks(parse, match.length), undefined);
      // What a rule sets stays set in the unreduced parse too, even if the rule then rejects.
      parse.variables = machine.variables;
      if (machine.isRejected) continue;
      for (const chunk of built) chunk.builtBy ??= rule.name;
      let below: Parse | undefined = parse;
      for (let left = match.length; left > 0; left--) below = below?.below;
      const top = this.push(below, built[0] ?? new Chunk('node'), parse.weight + match.weight, parse.variables);
      return { rule, top, built };
    }
    return undefined;
  }

  /**
   * Takes the further chunks of a rule that built several as if they were input. Apertium looks ahead at the first of
   * them, even if it is a blank, and then at the very one that it has shifted.
   */
  private shiftAgain(top: Parse, chunks: readonly Chunk[], last: number, nesting: number): Parse[] {
    let parses: Parse[] = [];
    this.reduce(top, chunks[0], parses, nesting);
    for (const chunk of chunks) {
      const extended: Parse[] = [];
      for (const shorter of parses) {
        const longer = { ...this.push(shorter, chunk, 0, shorter.variables), first: top.first, last };
        this.reduce(longer, chunk, extended, nesting);
      }
      parses = extended;
    }
    return parses;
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
