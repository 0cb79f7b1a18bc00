import { expect, test } from 'vitest';
import { parseControl } from '../../../pipelines/pairs/control.ts';
import { choosePackage } from '../../../pipelines/pairs/names.ts';

const catalogue = parseControl(`Package: apertium-en-es
Depends: apertium-eng-spa
Description: Transitional dummy package

Package: apertium-eng-spa
Provides: apertium-spa-eng

Package: apertium-es-pt

Package: apertium-swe-nor

Package: apertium-oc-ca
`);

test.each([
  ['eng-spa', 'eng-spa'],
  ['apertium-eng-spa', 'eng-spa'],
  ['spa-eng', 'eng-spa'],
  ['spa-eng_US', 'eng-spa'],
  ['en-es', 'eng-spa'],
  ['es-en', 'eng-spa'],
  ['por-spa', 'es-pt'],
  ['eco-pt-es-old', 'es-pt'],
  ['nob-swe', 'swe-nor'],
  ['oc_aran-ca', 'oc-ca'],
])('%s is in apertium-%s', (name, pair) => {
  expect(choosePackage(name, catalogue).name).toBe(`apertium-${pair}`);
});

test.each(['eng-spo', 'eng', '', '-o', '日本-語'])('%j is no pair', (name) => {
  expect(() => choosePackage(name, catalogue)).toThrow(/apt has no pair .* the nearest are/);
});
