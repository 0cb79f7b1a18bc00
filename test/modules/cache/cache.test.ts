import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BoundedCache } from '../../../modules/cache/bounded-cache.ts';
import { fixture, lexpipe, scratchFile, scratchFolder } from '../../harness.ts';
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
  const entry = join(folder, 'lexpipe', entries[0]);
  const whole = readFileSync(entry, 'utf8');
  for (const damaged of [whole.replace('s.writeBlank();', 's.write(12345);'), whole.slice(0, -10), '']) {
    expect(damaged).not.toBe(whole);
    writeFileSync(entry, damaged);
    await run(folder);
  }
  await run(scratchFile('not-a-folder', ''));
});

test('rules that were edited are compiled again', async () => {
  const rules = readFileSync(fixture('pair/rules.t3x'), 'utf8');
  const file = scratchFile('rules.t3x', rules);
  const options = { input: '^swap{^a$ ^b$}$', env: { XDG_CACHE_HOME: scratchFolder() } };
  const run = async () => (await lexpipe(['postchunk', file, fixture('pair/t3x.bin')], options)).stdout;
  expect(await run()).toBe('^b$ ^a$');
  writeFileSync(file, rules.replaceAll('pos="2"', 'pos="1"'));
  expect(await run()).toBe('^a$ ^a$');
});
