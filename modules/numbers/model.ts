/** What `numbers train` writes and the stage reads: a method's parameters, with the seed list that they belong to. */

import { LexpipeError } from '../diagnostics/error.ts';
import { packagePath } from '../files/folders.ts';
import { readText } from '../files/text.ts';
import { ModelFile, writeModel } from '../model-file/index.ts';
import type { Language } from './agreement/language.ts';
import { type EndingTable, Morphology } from './agreement/morphology.ts';
import { type AgreementWeights, type FeatureTable, SLOTS } from './agreement/scoring.ts';
import { AgreementExpander } from './constructs/expander.ts';
import { CoveringGrammar } from './grammar/covering-grammar.ts';
import { SeedList } from './grammar/seed-list.ts';
import { Speller } from './grammar/speller.ts';
import { Notation } from './notation/notation.ts';
import { DecisionListChooser, type DecisionLists } from './paper/decision-list.ts';
import { LatticeExpander } from './paper/lattice-expander.ts';
import { PerceptronChooser, type PerceptronWeights } from './paper/perceptron.ts';
import { TrigramChooser, type TrigramCounts } from './paper/trigram.ts';
import type { Rewriter } from './text/edit.ts';

export const METHODS = ['agreement', 'trigram', 'perceptron', 'decision-list'] as const;
export type Method = (typeof METHODS)[number];

export type Model = { readonly seeds: SeedList } & (
  | { readonly method: 'agreement'; readonly parameters: AgreementWeights; readonly endings: EndingTable }
  | { readonly method: 'trigram'; readonly parameters: TrigramCounts }
  | { readonly method: 'perceptron'; readonly parameters: PerceptronWeights }
  | { readonly method: 'decision-list'; readonly parameters: DecisionLists }
);

const FORMAT = { kind: 'numbers', version: 1 };

export const SHIPPED_MODEL = packagePath('data', 'numbers', 'rus.model');
export const SHIPPED_NOTATION = packagePath('data', 'numbers', 'rus.notation');

export function saveModel(file: string, model: Model): void {
  const about = { method: model.method, seeds: model.seeds.source };
  if (model.method !== 'agreement') {
    writeModel(file, FORMAT, { about, parameters: model.parameters });
    return;
  }
  const { cues, probes, weights } = model.parameters;
  const tables = { cueNames: cues.names, cuePlaces: cues.places, probeNames: probes.names, probePlaces: probes.places };
  writeModel(file, FORMAT, { about, ...tables, weights, ...model.endings });
}

export function loadModel(file: string): Model {
  const stored = new ModelFile(file, FORMAT);
  const { method, seeds: source } = stored.json<{ method: Method; seeds: string }>('about');
  if (!METHODS.includes(method)) stored.fail('it names no known method');
  const seeds = new SeedList(source, file);
  if (method !== 'agreement') return { method, seeds, parameters: stored.json<never>('parameters') };
  const [cues, probes] = ['cue', 'probe'].map((name): FeatureTable => {
    const table = { names: stored.json<string[]>(`${name}Names`), places: stored.array(`${name}Places`, 'Int32Array') };
    return table.places.length === table.names.length * SLOTS
      ? table
      : stored.fail('its weights do not fit its features');
  });
  const parameters = { cues, probes, weights: stored.array('weights', 'Float32Array') };
  const endings: EndingTable = {
    classes: stored.json('classes'),
    letters: stored.array('letters', 'Uint16Array'),
    childCounts: stored.array('childCounts', 'Uint8Array'),
    classIndexes: stored.array('classIndexes', 'Uint16Array'),
  };
  return { method, seeds, parameters, endings };
}

export function languageOf(seeds: SeedList, endings: EndingTable, notationFile = SHIPPED_NOTATION): Language {
  if (!seeds.inflected) {
    throw new LexpipeError('the agreement method needs a seed list that gives inflections', { file: seeds.file });
  }
  const notation = new Notation(readText(notationFile), notationFile, seeds);
  return { speller: new Speller(seeds), notation, morphology: new Morphology(endings) };
}

/** Only the agreement method reads a notation file. */
export function expanderOf(model: Model, notationFile?: string): Rewriter {
  const { seeds } = model;
  switch (model.method) {
    case 'agreement':
      return new AgreementExpander(model.parameters, languageOf(seeds, model.endings, notationFile));
    case 'trigram':
      return new LatticeExpander(new TrigramChooser(model.parameters, new CoveringGrammar(seeds)), seeds);
    case 'perceptron':
      return new LatticeExpander(new PerceptronChooser(model.parameters), seeds);
    case 'decision-list':
      return new LatticeExpander(new DecisionListChooser(model.parameters), seeds);
  }
}
