import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzRuns } from '../../fuzz.ts';
import { through } from '../../harness.ts';

test.each([
  [[], 'a/b ^c$', 'a\\/b \\^c\\$.[]'],
  [[], 'a\nb  c~d\t', 'a[\n]b[  ]c[~]d.[][\t]'],
  [[], 'Title\n\nText ', 'Title.[][\n\n]Text.[] '],
  [[], 'Title\r\n\r\nText', 'Title.[][\r\n\r\n]Text.[]'],
  [['-n'], 'Title\n\nText', 'Title[][\n\n]Text[]'],
  [['-i'], 'a\nb', 'a.[][\n]b.[]'],
  [['-n', '--lines'], 'a\nb\n', 'a[][\n]b[][][\n]'],
  [[], 'a\0b\0', 'a.[]\0b.[]\0'],
])('deformatter %j: %j', async (flags, text, stream) => {
  expect(await through(['deformatter', ...flags], text)).toBe(stream);
});

test('the reformatter undoes the deformatter', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab .\n\t~\\[]^$/@<>{}😀') });
  const roundTrip = fc.asyncProperty(text, async (original) => {
    expect(await through(['reformatter'], await through(['deformatter'], original))).toBe(original);
  });
  await fc.assert(roundTrip, fuzzRuns());
});
