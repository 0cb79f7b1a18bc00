import { LexpipeError } from '../../diagnostics/error.ts';
import { refuseToOverwrite } from '../../files/overwrite.ts';
import { readExamples, readSeeds } from '../corpus/files.ts';
import { loadModel, type Method, SHIPPED_MODEL, saveModel } from '../model.ts';
import { trainAgreementModel, trainPaperModel } from '../training.ts';

interface Options {
  readonly seeds: string;
  readonly method?: Method;
  readonly output: string;
}

export default async function runTrain(files: string[], options: Options): Promise<void> {
  const seeds = readSeeds(options.seeds);
  refuseToOverwrite(options.output, [...files, seeds.file]);
  // The agreement method borrows the word endings of the shipped model, so it serves that model's language only.
  const shipped = loadModel(SHIPPED_MODEL);
  const isRussian = seeds.inflected && shipped.seeds.find(seeds.forms(4)[0].form) !== undefined;
  const method = options.method ?? (isRussian ? 'agreement' : 'trigram');
  if (method !== 'agreement') {
    saveModel(options.output, trainPaperModel(method, await readExamples(files, seeds), seeds));
  } else if (isRussian && shipped.method === 'agreement') {
    saveModel(options.output, trainAgreementModel(await readExamples(files, seeds), seeds, shipped.endings));
  } else {
    throw new LexpipeError('the agreement method needs a Russian seed list with inflections', { file: seeds.file });
  }
}
