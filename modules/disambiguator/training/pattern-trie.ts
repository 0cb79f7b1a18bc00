import type { ByteWriter } from '../../files/byte-writer.ts';
import { AlphabetBuilder } from '../../fst/build/alphabet-builder.ts';
import { TransducerBuilder } from '../../fst/build/transducer-builder.ts';
import { writeAlphabet, writePatternAutomaton } from '../../fst/build/writer.ts';

/** Symbols, among them the two wildcards and one that stands for an optional lemma queue. */
export type Pattern = readonly number[];

const [JOIN, ...QUEUE_MARKS] = Array.from('+_ #', (character) => character.charCodeAt(0));

/** The automaton that sorts readings into coarse tags. Where two tags have the same pattern, the first keeps it. */
export class PatternTrie {
  private readonly alphabet = new AlphabetBuilder();
  private readonly anyTag = this.alphabet.addTag('<ANY_TAG>');
  private readonly anyCharacter = this.alphabet.addTag('<ANY_CHAR>');
  private readonly queue = this.alphabet.addTag('<QUEUE>');
  private readonly builder = new TransducerBuilder();
  /** The targets of the arcs, by `state symbol`. */
  private readonly targets = new Map<string, number[]>();

  /** `*` is one or more characters in a lemma, and one or more tags among the dotted tags. Empty is as `*`. */
  wordOf(lemma: string, tags: string): Pattern {
    return [
      ...(lemma || '*').split('').map((unit) => (unit === '*' ? this.anyCharacter : unit.charCodeAt(0))),
      ...(tags || '*').split('.').map((tag) => (tag === '*' ? this.anyTag : this.alphabet.addTag(`<${tag}>`))),
    ];
  }

  /** Words joined by `+`, which a queue may follow. */
  sequenceOf(words: readonly Pattern[]): Pattern {
    return [...words.flatMap((word, index) => (index > 0 ? [JOIN, ...word] : word)), this.queue];
  }

  add(pattern: Pattern, tag: number): void {
    // Where the pattern may stand now: one state, and after a queue also the one before it.
    let states = [0];
    for (const symbol of pattern) {
      const [state] = states;
      if (symbol === this.queue) {
        if (states.length === 1) states = [this.addQueue(state), state];
        continue;
      }
      const next = this.step(state, symbol);
      for (const source of states) this.link(source, symbol, next);
      if (symbol === this.anyTag || symbol === this.anyCharacter) this.link(next, symbol, next);
      states = [next];
    }
    for (const state of states) if (!this.builder.finals.has(state)) this.builder.finals.set(state, tag);
  }

  /** The automaton's alphabet, and then one transducer with its name. */
  write(writer: ByteWriter): void {
    const alphabet = this.alphabet.build();
    writeAlphabet(writer, alphabet);
    writer.list(['tagger'], (name) => writer.string(name));
    writePatternAutomaton(writer, this.builder.build(), alphabet);
  }

  private addQueue(state: number): number {
    const inQueue = this.step(state, QUEUE_MARKS[0]);
    for (const mark of QUEUE_MARKS) this.link(state, mark, inQueue);
    this.link(inQueue, this.anyCharacter, inQueue);
    return inQueue;
  }

  private step(state: number, symbol: number): number {
    const target = this.targets.get(`${state} ${symbol}`)?.[0] ?? this.builder.addState();
    this.link(state, symbol, target);
    return target;
  }

  private link(source: number, symbol: number, target: number): void {
    const targets = this.targets.get(`${source} ${symbol}`) ?? [];
    if (targets.includes(target)) return;
    this.targets.set(`${source} ${symbol}`, [...targets, target]);
    this.builder.addArc(source, symbol, target);
  }
}
