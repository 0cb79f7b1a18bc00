import {
  CASES,
  caseIndex,
  genderIndex,
  INFLECTION_COUNT,
  type Inflection,
  type Inflections,
  includes,
} from '../grammar/inflection.ts';
import { type AgreementWeights, CUE_WIDTH, type Instance, predict } from './scoring.ts';

const LEARNING_RATE = 0.14;
/** A probe has one weight to a cue's eleven, and needs a large one to outvote them. */
const PROBE_HASTE = 3;
/** An example that the model is already this sure of is not worth an update. */
const SURE = 0.995;

/** AdaGrad on the log-likelihood of the written form. A feature's weights share one step size. */
export class Descent {
  private readonly model: AgreementWeights;
  private readonly squaredGradients: Float32Array;
  private readonly errors = new Float64Array(INFLECTION_COUNT);
  private readonly gradients = new Float64Array(CUE_WIDTH);

  constructor(model: AgreementWeights) {
    this.model = model;
    this.squaredGradients = new Float32Array(model.weights.length).fill(1);
  }

  /** `right` has the choices that give the written form. */
  learn(instance: Instance, choices: readonly Inflection[], right: Inflections): void {
    const { model, errors, gradients } = this;
    const { cues, probes } = instance;
    predict(model, instance, choices, errors);
    let rightShare = 0;
    for (let index = 0; index < choices.length; index++)
      if (includes(right, choices[index])) rightShare += errors[index];
    if (rightShare > SURE) return;

    gradients.fill(0);
    for (let index = 0; index < choices.length; index++) {
      errors[index] = (includes(right, choices[index]) ? errors[index] / rightShare : 0) - errors[index];
      gradients[caseIndex(choices[index])] += errors[index];
      gradients[CASES.length + genderIndex(choices[index])] += errors[index];
    }
    const squared = gradients.reduce((sum, gradient) => sum + gradient * gradient, 0);
    for (let index = 0; index < cues.length; index++) {
      const place = model.cues.places[cues[index]];
      if (place < 0) continue;
      const step = this.stepSize(place, squared);
      for (let column = 0; column < CUE_WIDTH; column++) model.weights[place + column] += step * gradients[column];
    }
    for (let probe = 0; probe < probes.length; probe += 2) {
      const place = model.probes.places[probes[probe]];
      if (place < 0) continue;
      let gradient = 0;
      for (let index = 0; index < choices.length; index++)
        if (includes(probes[probe + 1], choices[index])) gradient += errors[index];
      model.weights[place] += PROBE_HASTE * this.stepSize(place, gradient * gradient) * gradient;
    }
  }

  private stepSize(place: number, squaredGradient: number): number {
    this.squaredGradients[place] += squaredGradient;
    return LEARNING_RATE / Math.sqrt(this.squaredGradients[place]);
  }
}
