// `lexpipe batch` against `apertium`, and through a real Redis server against a local run.

import assert from 'node:assert/strict';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { execa } from 'execa';
import { Redis } from 'ioredis';
import { QUEUE } from '../../pipelines/batch/redis/connection.ts';
import { corpus, requireProgram } from '../requirements.ts';
import { apertium } from './apertium.ts';
import { runChecks } from './checks.ts';

requireProgram('redis-server');
const DEADLINE_MS = 200_000;
const cwd = mkdtempSync(join(tmpdir(), 'lexpipe-batch-'));
const read = (name) => readFileSync(join(cwd, name), 'utf8');
const started = [];

function start(program, args, timeout = DEADLINE_MS) {
  const child = execa(program, args, { cwd, reject: false, timeout, killSignal: 'SIGKILL' });
  started.push(child);
  return child;
}

async function until(what, isTrue) {
  for (const deadline = Date.now() + DEADLINE_MS; !(await isTrue()); await setTimeout(20)) {
    assert(Date.now() < deadline, `gave up waiting until ${what}`);
  }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const port = await freePort();
const url = `redis://127.0.0.1:${port}`;
const startRedis = () => start('redis-server', ['--port', `${port}`, '--bind', '127.0.0.1', '--save', ''], 0);
const lexpipe = (...args) => start(process.execPath, [join(import.meta.dirname, '../../dist/bin/lexpipe.js'), ...args]);
const worker = (...flags) => lexpipe('worker', '--redis', url, '-j', '1', ...flags);
const sender = (output) => lexpipe('batch', '--redis', url, 'eng-spa', 'in', output);
const stop = (child, signal = 'SIGKILL') => child.kill(signal) && child;

function recordsDone(output) {
  const checkpoint = `${output}.partial/checkpoint.json`;
  return existsSync(join(cwd, checkpoint)) ? JSON.parse(read(checkpoint)).record : 0;
}

async function finishesLikeLocalRun(child, output) {
  const { exitCode, stderr } = await child;
  assert.equal(exitCode, 0, stderr);
  assert(read(output) === read('local'), 'the output differs from that of a local run');
  return stderr;
}

/** A copy of eng-spa in another place, with a byte added to its rules or without. */
function copyOfPair(name, addition) {
  const [system, folder] = ['/usr/share/apertium', join(cwd, name)];
  cpSync(`${system}/apertium-eng-spa`, `${folder}/apertium-eng-spa`, { recursive: true });
  mkdirSync(`${folder}/modes`);
  writeFileSync(
    `${folder}/modes/eng-spa.mode`,
    readFileSync(`${system}/modes/eng-spa.mode`, 'utf8').replaceAll(system, folder),
  );
  writeFileSync(`${folder}/apertium-eng-spa/apertium-eng-spa.eng-spa.t1x`, addition, { flag: 'a' });
  return folder;
}

const lines = readFileSync(corpus('text/eng.txt'), 'utf8').split('\n').slice(0, 3000);
writeFileSync(join(cwd, 'in'), `${lines.join('\n')}\n`);
let server = startRedis();
const redis = new Redis(url, { maxRetriesPerRequest: null, retryStrategy: () => 100 }).on('error', () => {});
await redis.ping();
const shardsIn = (list) => redis.llen(`bull:${QUEUE}:${list}`);

await runChecks([
  [
    'each line is what apertium makes of it alone',
    async () => {
      assert.equal((await lexpipe('batch', '-j', '1', 'eng-spa', 'in', 'local')).exitCode, 0);
      const translated = read('local').split('\n');
      for (let line = 0; line < lines.length; line += 500) {
        assert.equal(translated[line], await apertium(['eng-spa'], lines[line]));
      }
    },
  ],
  ['three threads', () => finishesLikeLocalRun(lexpipe('batch', '-j', '3', 'eng-spa', 'in', 'three'), 'three')],
  [
    'a worker is killed with a shard in hand, and then the sender',
    async () => {
      const [firstSender, firstWorker] = [sender('killed'), worker()];
      await until('a shard is done', () => recordsDone('killed') > 0);
      await until('the worker has a shard', async () => (await shardsIn('active')) > 0);
      await stop(firstWorker);
      const [secondWorker, doneBefore] = [worker('-d', copyOfPair('same', '')), recordsDone('killed')];
      await until('more is done', () => recordsDone('killed') > doneBefore);
      await stop(firstSender);
      assert(!existsSync(join(cwd, 'killed')), 'the batch ended before its sender was killed');
      assert.match(await finishesLikeLocalRun(sender('killed'), 'killed'), /resuming after/);
      assert.equal((await stop(secondWorker, 'SIGTERM')).exitCode, 0);
    },
  ],
  [
    'a worker with other files refuses, and the work waits for one that accepts',
    async () => {
      const wrongWorker = worker('-d', copyOfPair('other', '\n'));
      const { exitCode, stderr } = await sender('refused');
      assert.match(`${exitCode} ${stderr}`, /^1 .*no worker accepts the work: the files of eng-spa/s);
      assert(!existsSync(join(cwd, 'refused')));
      const rightWorker = worker();
      await once(rightWorker.stderr, 'data');
      await finishesLikeLocalRun(sender('refused'), 'refused');
      await Promise.all([stop(wrongWorker), stop(rightWorker)]);
    },
  ],
  [
    'Redis is killed, and comes back empty',
    async () => {
      const batch = sender('lost');
      await until('the shards are queued', async () => (await shardsIn('wait')) > 2);
      await stop(server);
      server = startRedis();
      await redis.ping();
      worker();
      await finishesLikeLocalRun(batch, 'lost');
    },
  ],
  [
    'no server',
    async () => {
      await stop(server);
      const { exitCode, stderr } = await sender('none');
      assert.match(`${exitCode} ${stderr}`, /^1 lexpipe: cannot use Redis at 127.0.0.1:\d+: .*ECONNREFUSED[^\n]*$/);
    },
  ],
]);

redis.disconnect();
await Promise.all(started.map((child) => stop(child)));
rmSync(cwd, { recursive: true });
