import type { Output, Reason, UnitReader, UnitStage } from '../../stream/stage.ts';
import { type Unit, UnitCache } from '../../stream/unit.ts';
import type { DisambiguatorOptions } from '../options.ts';
import { type Hmm, readHmm } from './model.ts';
import { type Observation, Observations, type TagClass } from './observations.ts';
import { Viterbi } from './viterbi.ts';
import { type Word, wordOf } from './word.ts';

export class HmmStage implements UnitStage {
  readonly reads = 'units';
  readonly start: UnitStage['start'];

  constructor(file: string, options: DisambiguatorOptions) {
    const hmm = readHmm(file);
    const observations = new Observations(hmm);
    const words = new UnitCache((unit) => wordOf(unit, hmm.tagSet, observations, options));
    this.start = (output) => new HmmReader(hmm, observations, words, output);
  }
}

class HmmReader implements UnitReader {
  private readonly hmm: Hmm;
  private readonly observations: Observations;
  private readonly words: UnitCache<Word>;
  private readonly output: Output;
  private readonly viterbi: Viterbi;
  /** The first `heldCount` of each are in use: the undecided words, and the blanks before them. */
  private readonly held: Word[] = [];
  private readonly blanks: string[] = [];
  private heldCount = 0;
  private openClass: TagClass;

  constructor(hmm: Hmm, observations: Observations, words: UnitCache<Word>, output: Output) {
    this.hmm = hmm;
    this.observations = observations;
    this.words = words;
    this.output = output;
    this.viterbi = new Viterbi(hmm);
    this.openClass = observations.classOf(hmm.openClass.length > 0 ? hmm.openClass : [hmm.tagSet.undefinedTag]);
  }

  unit(blank: string, unit: Unit): void {
    for (let word: Word | undefined = this.words.get(unit); word; word = word.next) {
      this.blanks[this.heldCount] = word.startsUnit ? blank : '';
      this.held[this.heldCount++] = word;
      const tagClass = word.tagClass ?? this.openClass;
      const decided = this.viterbi.add(tagClass.observation ?? this.observeUnseen(tagClass));
      if (decided > 0) this.write(decided);
    }
  }

  end(blank: string): void {
    const end = this.observations.classOf([this.hmm.inputEndTag]);
    this.write(this.viterbi.add(end.observation ?? this.observeUnseen(end)) - 1);
    this.output.text(blank);
  }

  private observeUnseen({ tags, smallestSuperset }: TagClass): Observation {
    // Apertium overwrites its open class with each smaller stand-in, which changes how later unknown words are tagged.
    if (smallestSuperset && smallestSuperset.length < this.openClass.tags.length) {
      this.openClass = this.observations.classOf(smallestSuperset);
    }
    return this.observations.observe(tags, this.openClass.tags);
  }

  private write(count: number): void {
    const { held, blanks, output } = this;
    for (let index = 0; index < count; index++) {
      const blank = blanks[index];
      const word = held[index];
      const { startsUnit, next, choices } = word;
      const choice = choices.length === 1 ? 0 : this.viterbi.choices[index];
      if (startsUnit && !next) output.unit(blank, choices[choice]);
      else output.text(`${blank}${startsUnit ? '^' : ''}${choices[choice].text}${next ? '+' : '$'}`);
      if (!next) output.explain?.({ consumed: 1, reasons: this.reasonsFor(word, choice) });
    }
    this.heldCount -= count;
    if (this.heldCount === 0) return;
    held.splice(0, count);
    blanks.splice(0, count);
  }

  private reasonsFor({ tagClass, choices }: Word, choice: number): Reason[] {
    const { file, tagSet } = this.hmm;
    const names = tagClass?.tags.map((tag) => tagSet.names[tag]?.replace(/^TAG_/, '')) ?? [];
    return names.flatMap((name, index) =>
      index === choice
        ? []
        : { text: `removed ${choices[index].text}: the HMM finds ${names[choice]} likelier here than ${name}`, file },
    );
  }
}
