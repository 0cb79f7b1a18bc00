import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { readDeb } from '../../../pipelines/pairs/deb.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { fixture } from '../../harness.ts';

// Each was built by dpkg-deb from a file "a" that says "words", and a link "b" to it.
const packageIn = (compression) => readFileSync(fixture('pairs', `${compression}.deb`));
const COMPRESSIONS = ['xz', 'zstd', 'gzip', 'none'];

test.each(COMPRESSIONS)('a package with the compression %s', async (compression) => {
  const { control, files } = await readDeb(packageIn(compression), 'x.deb');
  expect(control).toMatchObject({ name: 'apertium-aa-bb', version: '1', depends: ['apertium-aa', 'cg3'] });
  expect(Array.from(files, ([path, { content }]) => `${path} ${content}`)).toEqual(['/a words', '/b words']);
});

test.each(COMPRESSIONS)('damage gives a package or a clear error, with the compression %s', async (compression) => {
  const deb = packageIn(compression);
  const place = fc.nat(deb.length - 1);
  const damage = fc.asyncProperty(place, fc.nat(255), fc.option(place, { freq: 2 }), async (at, byte, cut) => {
    const damaged = Buffer.from(deb)
      .fill(byte, at, at + 1)
      .subarray(0, cut ?? undefined);
    const result = await readDeb(damaged, 'x.deb').catch((error) => error);
    expect(result instanceof LexpipeError || result.files instanceof Map).toBe(true);
  });
  await fc.assert(damage, fuzzRuns(50));
});
