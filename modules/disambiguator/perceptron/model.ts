import { ByteReader } from '../../files/byte-reader.ts';
import { expectEnd, readByteString, readDouble, readInteger, readLength, readList } from '../morphemes/serialised.ts';
import { readCoarseTags } from './coarse-tags.ts';
import { compileFeature, compileValue, type Environment, type Feature } from './compiler.ts';
import type { Expression } from './operations.ts';
import { type Scene, Sentinels } from './sentence.ts';

/** Models use a beam of 4 or so. */
const MAX_BEAM_WIDTH = 1000;

export interface Model {
  readonly file: string;
  readonly beamWidth: number;
  /** Each model has its own, because a wordoid remembers its coarse tag. */
  readonly sentinels: Sentinels;
  /** The sum of the weights of all features that hold in a scene. */
  score(scene: Scene): number;
}

/** A feature is a sequence of strings, so the weights form a trie, and an unseen feature is given up early. */
interface Weights {
  weight: number;
  next: Map<string, Weights> | undefined;
}

export function readModel(file: string, bytes?: Buffer): Model {
  const reader = new ByteReader(file, 'perceptron tagger', bytes);
  const beamWidth = readInteger(reader);
  if (beamWidth < 1 || beamWidth > MAX_BEAM_WIDTH) reader.fail(`its beam would be ${beamWidth} wide`);
  const strings = readList(reader, readByteString);
  const sets = readList(reader, () => new Set(readList(reader, readByteString)));
  const featureCode = readList(reader, readByteString);
  const globalCode = readList(reader, readByteString);
  const conditionCode = readByteString(reader);
  const coarsen = readInteger(reader) === 1 ? readCoarseTags(reader) : undefined;

  const globals: Expression[] = [];
  const environment: Environment = { strings, sets, globals, coarsen, fail: (cause) => reader.fail(cause) };
  const condition = conditionCode === '' ? undefined : compileValue(conditionCode, environment, 'boolean');
  for (const code of globalCode) globals.push(compileValue(code, environment));
  const features = featureCode.map((code) => compileFeature(code, environment));

  // The first string of a feature is the number of the program that made it, in one byte.
  const root = readWeights(reader);
  const weights = features.map((_, index) => root.next?.get(String.fromCharCode(index & 0xff)));
  expectEnd(reader);

  const score = (scene: Scene): number => {
    if (condition && !condition.evaluate(scene)) return 0;
    for (let index = 0; index < globals.length; index++) scene.globals[index] = globals[index].evaluate(scene);
    let sum = 0;
    for (let index = 0; index < features.length; index++) sum = addWeights(sum, features[index], weights[index], scene);
    return sum;
  };
  return { file, beamWidth, sentinels: new Sentinels(), score };
}

function readWeights(reader: ByteReader): Weights {
  const root: Weights = { weight: 0, next: undefined };
  for (let featuresLeft = readLength(reader); featuresLeft > 0; featuresLeft--) {
    let node = root;
    for (let partsLeft = readLength(reader); partsLeft > 0; partsLeft--) {
      const part = readByteString(reader);
      node.next ??= new Map();
      let child = node.next.get(part);
      if (child === undefined) {
        child = { weight: 0, next: undefined };
        node.next.set(part, child);
      }
      node = child;
    }
    node.weight = readDouble(reader);
  }
  return root;
}

/** The weights are added one by one in Apertium's order, since rounding decides between near ties. */
function addWeights(sum: number, feature: Feature, root: Weights | undefined, scene: Scene): number {
  const { conditions, parts, hasLists } = feature;
  if (root === undefined) return sum;
  for (const condition of conditions) if (!condition.evaluate(scene)) return sum;
  if (hasLists) {
    let nodes = [root];
    for (const part of parts) {
      const values = [part.evaluate(scene) as string | string[]].flat();
      nodes = values.flatMap((value) => nodes.flatMap((node) => node.next?.get(value) ?? []));
    }
    return nodes.reduce((total, { weight }) => total + weight, sum);
  }
  let node: Weights | undefined = root;
  for (let index = 0; node && index < parts.length; index++)
    node = node.next?.get(parts[index].evaluate(scene) as string);
  return node ? sum + node.weight : sum;
}
