import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { encodeModel, ModelFile } from '../../../modules/model-file/index.ts';
import { fuzzRuns } from '../../fuzz.ts';

const format = { kind: 'toy', version: 2 };
const sections = { words: ['a\n', 'ž'], odd: Int8Array.of(-1), weights: Float64Array.of(9, 0.5, -2).subarray(1) };
const bytes = encodeModel(format, sections);

test('sections come back as they went in', () => {
  const model = new ModelFile('m', format, bytes);
  expect(model.json('words')).toEqual(['a\n', 'ž']);
  expect(model.array('weights', 'Float64Array')).toEqual(Float64Array.of(0.5, -2));
  expect(() => model.array('words', 'Int32Array')).toThrow('m: the model is damaged: the section "words" is missing');
});

test('an older version is read, and a newer one refused', () => {
  expect(new ModelFile('m', { kind: 'toy', version: 3 }, bytes).version).toBe(2);
  expect(() => new ModelFile('m', { kind: 'toy', version: 1 }, bytes)).toThrow('m: the model is from a newer lexpipe');
});

test('another kind of model, or of file, is named for what it is', () => {
  const tagger = { kind: 'tagger', version: 1 };
  expect(() => new ModelFile('m', tagger, bytes)).toThrow('m: this is a toy model, not a tagger model');
  expect(() => new ModelFile('m', tagger, Buffer.from('hello'))).toThrow('m: not a lexpipe tagger model');
});

test('any changed or missing byte is refused', () => {
  fc.assert(
    fc.property(fc.nat(bytes.length - 1), fc.integer({ min: 1, max: 255 }), (place, flip) => {
      const changed = Buffer.from(bytes);
      changed[place] ^= flip;
      expect(() => new ModelFile('m', format, changed)).toThrow(LexpipeError);
      expect(() => new ModelFile('m', format, bytes.subarray(0, place))).toThrow(LexpipeError);
    }),
    fuzzRuns(),
  );
});
