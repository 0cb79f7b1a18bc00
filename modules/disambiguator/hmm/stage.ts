import type { Output, Reason, Stage, UnitReader } from '../../stream/stage.ts';
import { type Unit, UnitCache } from '../../stream/unit.ts';
import type { DisambiguatorOptions } from '../options.ts';
import { type Hmm, readHmm } from './model.ts';
import { type Observation, Observations, type TagClass } from './observations.ts';
import { Viterbi } from './viterbi.ts';
import { Word } from './word.ts';

export function loadHmm(file: string, options: DisambiguatorOptions): Stage {
  const hmm = readHmm(file);
  const observations = new Observations(hmm);
  const words = new UnitCache((unit) => Word.allOf(unit, hmm.tagSet, observations, options));
  return { reads: 'units', start: (output) => new HmmReader(hmm, observations, words, output) };
}

class HmmReader implements UnitReader {
  private readonly hmm: Hmm;
  private readonly observations: Observations;
  private readonly words: UnitCache<Word[]>;
  private readonly output: Output;
  private readonly viterbi: Viterbi;
  private readonly held: { blank: string; word: Word }[] = [];
  private openClass: TagClass;

  constructor(hmm: Hmm, observations: Observations, words: UnitCache<Word[]>, output: Output) {
    this.hmm = hmm;
    this.observations = observations;
    this.words = words;
    this.output = output;
    this.viterbi = new Viterbi(hmm);
    this.openClass = observations.classOf(hmm.openClass.length > 0 ? hmm.openClass : [hmm.tagSet.undefinedTag]);
  }

  unit(blank: string, unit: Unit): void {
    for (const word of this.words.get(unit)) {
      this.held.push({ blank: word.startsUnit ? blank : '', word });
      this.write(this.viterbi.add(this.observe(word.tagClass ?? this.openClass)));
    }
  }

  end(blank: string): void {
    this.write(this.viterbi.add(this.observe(this.observations.classOf([this.hmm.inputEndTag]))).slice(0, -1));
    this.output.text(blank);
  }

  private observe({ tags, observation, smallestSuperset }: TagClass): Observation {
    if (observation) return observation;
    // Apertium overwrites its open class with each smaller stand-in, which changes how later unknown words are tagged.
    if (smallestSuperset && smallestSuperset.length < this.openClass.tags.length) {
      this.openClass = this.observations.classOf(smallestSuperset);
    }
    return this.observations.observe(tags, this.openClass.tags);
  }

  private write(tags: readonly number[]): void {
    const { held, output } = this;
    for (let index = 0; index < tags.length; index++) {
      const { blank, word } = held[index];
      const { startsUnit, endsUnit } = word;
      if (startsUnit && endsUnit) output.unit(blank, word.unitFor(tags[index]));
      else output.text(`${blank}${startsUnit ? '^' : ''}${word.textFor(tags[index])}${endsUnit ? '$' : '+'}`);
      if (endsUnit) output.explain?.({ consumed: 1, reasons: this.reasonsFor(word, tags[index]) });
    }
    if (tags.length === held.length) while (held.length > 0) held.pop();
    else if (tags.length > 0) held.splice(0, tags.length);
  }

  private reasonsFor({ readings }: Word, chosen: number): Reason[] {
    const { file, tagSet } = this.hmm;
    const nameOf = (tag: number): string => tagSet.names[tag]?.replace(/^TAG_/, '');
    return [...readings]
      .filter(([tag]) => tag !== chosen)
      .map(([tag, reading]) => ({
        text: `removed ${reading}: the HMM finds ${nameOf(chosen)} likelier here than ${nameOf(tag)}`,
        file,
      }));
  }
}
