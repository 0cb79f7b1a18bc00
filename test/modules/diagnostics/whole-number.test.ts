import { expect, test } from 'vitest';
import { wholeNumber } from '../../../modules/diagnostics/whole-number.ts';

test('a whole number may have zeros before it and spaces around it', () => {
  expect(['1', '007', ' 9 '].map(wholeNumber(1, 9))).toEqual([1, 7, 9]);
});

test.each(['0', '10', '-1', '1.5', '1e0', '0x1', ''])('%j is refused, with the range', (text) => {
  expect(() => wholeNumber(1, 9)(text)).toThrow('It must be a whole number from 1 to 9.');
});

test('a range may have no end', () => {
  expect(() => wholeNumber(2)('1')).toThrow('It must be a whole number from 2 up.');
});
