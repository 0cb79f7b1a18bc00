import { existsSync, statSync } from 'node:fs';
import { shippedOrOwn } from '../language/shipped.ts';
import type { Model } from '../tagging/model.ts';
import { readTagger } from '../tagging/storage.ts';

export const SHIPPED_MODELS = { folder: 'tagger', extension: '.model', kind: 'model' };

/** Reads a model's file or, where no file has that name, the shipped model of a language such as `eng`. */
export function loadModel(name: string): Model {
  const isOwn = existsSync(name) && !statSync(name).isDirectory();
  return readTagger(isOwn ? name : shippedOrOwn(SHIPPED_MODELS, name));
}
