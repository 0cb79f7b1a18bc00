import fc from 'fast-check';

/** Numbers up to 10^12, of every length, and rich in the groups that are special: 000, 001, teens, 2 to 4. */
export const anyNumber = fc.oneof(
  { weight: 1, arbitrary: fc.constant(1e12) },
  {
    weight: 30,
    arbitrary: fc
      .array(fc.oneof(fc.constantFrom(0, 1, 2, 11, 21, 100), fc.nat(999)), { minLength: 1, maxLength: 4 })
      .map((groups) => groups.reduce((value, group) => value * 1000 + group, 0)),
  },
);
