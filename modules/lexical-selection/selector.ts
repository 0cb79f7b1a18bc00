import { introsort } from '../fst/introsort.ts';
import { indexOfUnescaped, splitUnescaped } from '../stream/escape.ts';
import type { Output, Reason, UnitReader } from '../stream/stage.ts';
import { Unit, UnitCache } from '../stream/unit.ts';
import type { FiredRule, Position, Rules } from './rules.ts';

/** What does not depend on a unit's context. */
interface Word {
  /** The unit to write when nothing is chosen. */
  readonly unit: Unit;
  /** What patterns are matched against. */
  readonly source: string;
  readonly hasSource: boolean;
  readonly isAmbiguous: boolean;
  /** Where the word leads when it starts a match. */
  readonly first: Position | null;
  /** Where it leads from other positions, once it has come often enough to be worth the memory. */
  later: Map<Position, Position | null> | undefined;
  uses: number;
  /** The latest votes on it, and what they chose. */
  decision: { readonly votes: readonly Vote[]; readonly unit: Unit } | undefined;
}

interface Vote {
  readonly rule: FiredRule;
  readonly operation: string;
}

interface HeldWord {
  readonly blank: string;
  readonly word: Word;
  votes: Vote[] | undefined;
}

const FREQUENT = 8;
const MAX_REMEMBERED_POSITIONS = 256;
/** A rule that starts with a wildcard is always under way, so words this far back are written even then. */
const MAX_PATTERN_LENGTH = 64;

function wordOf(rules: Rules, unit: Unit, strayPrefix = ''): Word {
  const { text } = unit;
  const slash = indexOfUnescaped(text, '/');
  const written = strayPrefix + (slash < 0 ? text : text.slice(0, slash));
  const source = written.startsWith('*') ? written.slice(1) : written;
  return {
    unit: slash < 0 ? new Unit(`${text}/`) : unit,
    source,
    hasSource: written !== '',
    isAmbiguous: slash >= 0 && indexOfUnescaped(text, '/', slash + 1) >= 0,
    first: rules.advance(rules.start, source),
    later: undefined,
    uses: 0,
    decision: undefined,
  };
}

export function wordsFor(rules: Rules): UnitCache<Word> {
  return new UnitCache((unit) => wordOf(rules, unit));
}

/** Holds words while a rule that began at them is still matching, and then lets the rules that fired vote. */
export class Selector implements UnitReader {
  private readonly rules: Rules;
  private readonly words: UnitCache<Word>;
  private readonly output: Output;
  private readonly held: HeldWord[] = [];
  private positions: Position[];
  private isFirstWord = true;
  private holdsAmbiguousWord = false;

  constructor(rules: Rules, words: UnitCache<Word>, output: Output) {
    this.rules = rules;
    this.words = words;
    this.output = output;
    this.positions = [rules.segmentStart];
  }

  unit(blank: string, unit: Unit): void {
    // lrx-proc takes an escaped `^` in a blank for the start of the word, which then matches few rules.
    const caret = blank === ' ' ? -1 : blank.indexOf('^');
    const word = caret < 0 ? this.words.get(unit) : wordOf(this.rules, unit, `${blank.slice(caret + 1)}^`);
    const { positions, held } = this;
    let alive = 0;
    for (let index = 0; index < positions.length; index++) {
      const next = this.advance(positions[index], word);
      if (next) positions[alive++] = next;
    }
    while (positions.length > alive) positions.pop();
    if (word.first) {
      if (this.isFirstWord) positions.unshift(word.first);
      else positions.push(word.first);
    }
    this.isFirstWord = false;
    held.push({ blank, word, votes: undefined });
    if (word.isAmbiguous) this.holdsAmbiguousWord = true;
    if (this.holdsAmbiguousWord) this.collectVotes();
    if (positions.length === 0) this.release(held.length);
    else if (held.length === 64 * MAX_PATTERN_LENGTH) this.release(held.length - MAX_PATTERN_LENGTH);
  }

  end(blank: string): void {
    this.release(this.held.length);
    this.output.text(blank);
  }

  private advance(position: Position, word: Word): Position | null {
    if (!word.later && ++word.uses < FREQUENT) return this.rules.advance(position, word.source);
    let next = word.later?.get(position);
    if (next === undefined) {
      if (!word.later || word.later.size === MAX_REMEMBERED_POSITIONS) word.later = new Map();
      next = this.rules.advance(position, word.source);
      word.later.set(position, next);
    }
    return next;
  }

  private collectVotes(): void {
    const { positions } = this;
    let seen: number[] | undefined;
    for (let index = 0; index < positions.length; index++) {
      const { fired } = positions[index];
      for (let each = 0; each < fired.length; each++) {
        seen ??= [];
        if (seen.includes(fired[each].number)) continue;
        seen.push(fired[each].number);
        this.vote(fired[each]);
      }
    }
  }

  private vote(rule: FiredRule): void {
    const { held } = this;
    const start = held.length - rule.operations.length;
    for (let index = Math.max(start, 0); index < held.length; index++) {
      const operation = rule.operations[index - start];
      const candidate = held[index];
      if (operation === '<skip>' || !candidate.word.isAmbiguous) continue;
      candidate.votes ??= [];
      candidate.votes.push({ rule, operation });
    }
  }

  private release(count: number): void {
    const { held, output } = this;
    for (let index = 0; index < count; index++) {
      const { blank, word, votes } = held[index];
      // lrx-proc drops a unit that has no source side, and the blank before it.
      if (!word.hasSource) output.text(blank === ' ' ? '' : blank);
      else output.unit(blank, votes ? this.select(word, votes) : word.unit);
      output.explain?.({ consumed: 1, reasons: votes?.map((vote) => this.describe(vote)) });
    }
    if (count < held.length) held.splice(0, count);
    else {
      while (held.length > 0) held.pop();
      this.holdsAmbiguousWord = false;
    }
  }

  private select(word: Word, votes: readonly Vote[]): Unit {
    const { decision } = word;
    const isSame = (vote: Vote, index: number): boolean =>
      vote.rule.number === votes[index].rule.number && vote.operation === votes[index].operation;
    if (decision?.votes.length === votes.length && decision.votes.every(isSame)) return decision.unit;
    const [source, ...translations] = splitUnescaped(word.unit.text, '/');
    word.decision = { votes, unit: Unit.of([source, ...this.choose(translations, votes)].join('/')) };
    return word.decision.unit;
  }

  /** From the heaviest operation down: a selection decides, and a removal spares the last translation. */
  private choose(translations: string[], votes: readonly Vote[]): string[] {
    const scores = new Map<string, number>();
    for (const { rule, operation } of votes) scores.set(operation, (scores.get(operation) ?? 0) + rule.weight);
    const operations = [...scores].sort(([a], [b]) => (a < b ? -1 : 1));
    const matches = translations.flatMap((translation, index) =>
      operations
        .filter(([operation]) => this.rules.appliesTo(operation, translation))
        .map(([operation, score]) => ({ index, score, removes: operation.startsWith('<r') })),
    );
    const kept = new Set(translations.keys());
    for (const { index, removes } of introsort(matches, (a, b) => b.score - a.score)) {
      if (!removes && kept.has(index)) return [translations[index]];
      if (kept.size > 1) kept.delete(index);
    }
    return translations.filter((_, index) => kept.has(index));
  }

  private describe({ rule, operation }: Vote): Reason {
    const action = operation.replace(/^<(select|remove)>/, '$1 ').replace(/<ANY_\w+>/g, '*');
    return { text: `rule ${rule.number}, weight ${rule.weight}: ${action}`, file: this.rules.file };
  }
}
