// What every reader of a compiled file must survive.

import fc from 'fast-check';
import { expect } from 'vitest';
import { LexpipeError } from '../modules/diagnostics/error.ts';
import { fuzzRuns } from './fuzz.ts';

/** `load` is given ever shorter starts of a file, and must refuse each. */
export function expectCutsRefused(bytes, load) {
  const stride = Math.ceil(bytes.length / 300);
  for (let length = bytes.length - 1; length >= 0; length -= stride) {
    expect(() => load(bytes.subarray(0, length))).toThrow(/: not a whole .* at byte \d+$/);
  }
}

/** `use` is given a file with a few bytes changed. It may work or refuse, but not fail in any other way. */
export function expectDamageSurvived(bytes, use) {
  const changes = fc.array(fc.tuple(fc.noBias(fc.nat(bytes.length - 1)), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const property = fc.property(changes, (pairs) => {
    const damaged = Buffer.from(bytes);
    for (const [index, byte] of pairs) damaged[index] = byte;
    try {
      use(damaged);
    } catch (error) {
      if (!(error instanceof LexpipeError)) throw error;
    }
  });
  fc.assert(property, fuzzRuns(200));
}
