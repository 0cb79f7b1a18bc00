import { expect, onTestFinished, test } from 'vitest';
import { Pool } from '../../../pipelines/server/pool.ts';
import { fixture } from '../../harness.ts';

const LONG_SPIN = 'spin'.padEnd(10_000);

function startPool(limits = {}) {
  const defaults = { workers: 1, timeout: 100, maxQueue: 10, maxMemory: 1000 };
  const pool = new Pool(fixture('server', 'thread.js'), { ...defaults, ...limits });
  onTestFinished(() => pool.close());
  return { pool, run: (input, file = 'a') => pool.run({ kind: 'run', route: { file }, input }) };
}

test('starts no thread until it is needed, and goes back to the one that has the pipeline', async () => {
  const { pool, run } = startPool();
  expect(pool.load.threads).toBe(0);
  const [a, b] = await Promise.all([run('', 'a'), run('', 'b')]);
  expect([await run('', 'b'), await run('', 'a'), await run('', 'a')]).toEqual([b, a, a]);
});

test('long jobs hold up no short one, and do not fill its queue', async () => {
  const { pool, run } = startPool({ maxQueue: 1 });
  for (const job of [run(LONG_SPIN), run(LONG_SPIN)]) job.catch(() => {});
  await expect(run(LONG_SPIN)).rejects.toThrow('queue of 1 requests is full');
  await Promise.all([run('short'), run('short')]);
  expect(pool.load.waiting).toBe(1);
});

test('a long job leaves the one thread that has the pipeline to short ones', async () => {
  const { run } = startPool();
  const warm = await run('');
  run(LONG_SPIN).catch(() => {});
  expect(await run('')).toBe(warm);
});

test('a job that takes too long is ended, and so is the wait of one that gets no turn', async () => {
  const { run } = startPool({ timeout: 0.2 });
  const [running, , waiting] = await Promise.allSettled([run(LONG_SPIN), run(LONG_SPIN), run(LONG_SPIN)]);
  expect(waiting.reason).toMatchObject({
    status: 503,
    message: expect.stringMatching(/no worker was free within 0.2 s/),
  });
  expect(running.reason.message).toBe('The request took longer than the limit of 0.2 s');
});

test('a thread that dies is replaced', async () => {
  const { run } = startPool();
  const first = await run('');
  await expect(run('exit')).rejects.toMatchObject({ status: 500 });
  expect(await run('')).toBeGreaterThan(first);
});

test('a job that outgrows the heap ends its own thread, and no other', async () => {
  const { run } = startPool({ maxMemory: 250 });
  const other = await run('', 'b');
  const greedy = run('hoard'.padEnd(10_000), 'b');
  await expect(greedy).rejects.toMatchObject({ status: 500, message: 'The worker ran out of memory on this request' });
  expect(await run('', 'b')).toBe(other);
});

test('over the memory bound, the thread that was used least recently is ended', async () => {
  const { pool, run } = startPool({ maxMemory: 250 });
  await Promise.all([run('', 'a'), run('', 'b')]);
  await run('', 'a');
  await run('', 'c');
  expect(pool.loadedFiles()).toEqual(['b', 'c']);
  expect(pool.load.megabytes).toBe(200);
});

test('a job whose client has gone is not run', async () => {
  const { pool } = startPool();
  const job = { kind: 'run', route: { file: 'a' }, input: 'exit' };
  await expect(pool.run(job, () => false)).rejects.toMatchObject({ status: 408 });
});
