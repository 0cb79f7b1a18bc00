import fc from 'fast-check';
import { expect, test } from 'vitest';
import posttransfer from '../../../modules/posttransfer/index.ts';
import { Chain } from '../../../modules/stream/chain.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { through } from '../../harness.ts';

test('runs of spaces become one, everywhere, and other white space stays', async () => {
  expect(await through(['posttransfer'], '  ^a  b<n>$   [  ]\t\t\n\n \0 ')).toBe(' ^a b<n>$ [ ]\t\t\n\n \0 ');
});

test('it does not matter where the input is cut', () => {
  const pieces = fc.array(fc.string({ unit: fc.constantFrom(' ', 'a'), maxLength: 3 }));
  const property = fc.property(pieces, (texts) => {
    const chain = new Chain([{ name: 'posttransfer', stage: posttransfer.load() }]);
    for (const text of texts) chain.write(text);
    expect(chain.take()).toBe(texts.join('').replace(/ +/g, ' '));
  });
  fc.assert(property, fuzzRuns());
});
