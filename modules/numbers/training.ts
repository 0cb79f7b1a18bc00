import type { EndingTable } from './agreement/morphology.ts';
import { trainAgreement } from './agreement/training.ts';
import type { Example } from './corpus/example.ts';
import type { SeedList } from './grammar/seed-list.ts';
import { languageOf, type Method, type Model } from './model.ts';
import { trainDecisionList } from './paper/decision-list.ts';
import { trainPerceptron } from './paper/perceptron.ts';
import { trainTrigram } from './paper/trigram.ts';

/** The paper's methods know only cardinals. */
export function trainPaperModel(
  method: Exclude<Method, 'agreement'>,
  examples: readonly Example[],
  seeds: SeedList,
): Model {
  const cardinals = examples.filter(({ ordinal }) => !ordinal);
  switch (method) {
    case 'trigram':
      return { method, seeds, parameters: trainTrigram(cardinals) };
    case 'perceptron':
      return { method, seeds, parameters: trainPerceptron(cardinals) };
    case 'decision-list':
      return { method, seeds, parameters: trainDecisionList(cardinals) };
  }
}

export function trainAgreementModel(examples: readonly Example[], seeds: SeedList, endings: EndingTable): Model {
  return { method: 'agreement', seeds, endings, parameters: trainAgreement(examples, languageOf(seeds, endings)) };
}
