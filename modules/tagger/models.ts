import { existsSync } from 'node:fs';
import { packagePath } from '../files/folders.ts';
import type { Model } from '../tagging/model.ts';
import { readTagger } from '../tagging/storage.ts';

export function shippedModelPath(language: string): string {
  return packagePath('data', 'tagger', `${language}.model`);
}

/** Reads a model's file or, where no file has that name, the shipped model of a language such as `eng`. */
export function loadModel(name: string): Model {
  const isShipped = /^[a-z]{3}$/.test(name) && !existsSync(name) && existsSync(shippedModelPath(name));
  return readTagger(isShipped ? shippedModelPath(name) : name);
}
