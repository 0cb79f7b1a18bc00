import { ANY, INFLECTION_COUNT, type Inflection, type Inflections, members } from '../grammar/inflection.ts';
import { CANDIDATE_COUNT, type Candidate } from '../text/edit.ts';
import { featuresOf } from './features/index.ts';
import type { Language } from './language.ts';
import type { Question } from './question.ts';
import { type AgreementWeights, type FeatureTable, predict, SLOTS, type SlotFinder, slotsOf } from './scoring.ts';

export interface Choice {
  readonly inflection: Inflection;
  /** Best first. A score is a probability. */
  readonly candidates: readonly Candidate[];
}

/** Inflections less likely than this are not worth spelling. */
const NEGLIGIBLE = 0.001;

/** The inflections that are open to a number: those that it has, narrowed by each limit that leaves any. */
export function openChoices(question: Question, { speller }: Language, limit: Inflections): Inflections {
  const own = question.isOrdinal ? ANY : speller.choices(question.value);
  return [limit, question.surroundings.permitted].reduce((open, narrower) => open & narrower || open, own);
}

/** Chooses one case, gender and animacy for a whole number. */
export class InflectionChooser {
  private readonly model: AgreementWeights;
  private readonly language: Language;
  private readonly findCue: SlotFinder;
  private readonly findProbe: SlotFinder;
  private readonly shares = new Float64Array(INFLECTION_COUNT);

  constructor(model: AgreementWeights, language: Language) {
    this.model = model;
    this.language = language;
    this.findCue = slotFinder(model.cues);
    this.findProbe = slotFinder(model.probes);
  }

  /** Inflections that `spell` writes alike pool their probability, as a listener could not tell them apart. */
  choose(question: Question, limit: Inflections, spell: (inflection: Inflection) => string): Choice {
    const choices = members(openChoices(question, this.language, limit));
    if (choices.length === 1) return { inflection: choices[0], candidates: [{ words: spell(choices[0]), score: 1 }] };
    const instance = slotsOf(featuresOf(question, this.language), this.findCue, this.findProbe);
    predict(this.model, instance, choices, this.shares);
    const ranked = choices
      .map((inflection, index) => ({ score: this.shares[index], inflection }))
      .sort((a, b) => b.score - a.score);
    const pooled = new Map<string, { words: string; score: number; inflection: Inflection }>();
    for (const { score, inflection } of ranked) {
      if (score < NEGLIGIBLE && pooled.size > 1) break;
      const words = spell(inflection);
      const same = pooled.get(words);
      if (same) same.score += score;
      else pooled.set(words, { words, score, inflection });
    }
    const candidates = [...pooled.values()].sort((a, b) => b.score - a.score).slice(0, CANDIDATE_COUNT);
    return { inflection: candidates[0].inflection, candidates };
  }
}

function slotFinder({ names }: FeatureTable): SlotFinder {
  const slots = new Map<string, number>();
  for (let feature = 0; feature < names.length; feature++) slots.set(names[feature], feature * SLOTS);
  return (name) => slots.get(name);
}
