import { expect, test } from 'vitest';
import { introsort } from '../../../modules/fst/introsort.ts';

const ties = (length) => introsort([...Array(length).keys()], () => 0);

test('up to 16 ties keep their order', () => {
  expect(ties(16)).toEqual([...Array(16).keys()]);
});

test("more are left as GCC's std::sort leaves them", () => {
  expect(ties(20)).toEqual([10, 19, 18, 17, 16, 15, 14, 13, 12, 11, 0, 9, 8, 7, 6, 5, 4, 3, 2, 1]);
});
