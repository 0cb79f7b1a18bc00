import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BoundedCache } from '../../../modules/cache/bounded-cache.ts';
import { lexpipe, scratchFile, scratchFolder } from '../../harness.ts';
import { words } from '../../tiny-pair.ts';

test('a bounded cache keeps a frequent key and forgets a rare one', () => {
  const computed = [];
  const cache = new BoundedCache(4, (key) => computed.push(key));
  for (const key of 'abacadaeab') cache.get(key);
  expect(computed.join('')).toBe('abcdeb');
});

test('a cache on disk that is damaged or cannot be written changes nothing', async () => {
  const run = async (folder) => {
    const { stdout, stderr } = await lexpipe(words('postchunk rules.t3x t3x.bin'), {
      input: '^swap{^a$ ^b$}$',
      env: { XDG_CACHE_HOME: folder },
    });
    expect({ stdout, stderr }).toEqual({ stdout: '^b$ ^a$', stderr: '' });
  };
  const folder = scratchFolder();
  await run(folder);
  const entries = readdirSync(join(folder, 'lexpipe'));
  expect(entries).toHaveLength(1);
  await run(folder);
  writeFileSync(join(folder, 'lexpipe', entries[0]), `${'0'.repeat(64)}{}`);
  await run(folder);
  await run(scratchFile('not-a-folder', ''));
});
