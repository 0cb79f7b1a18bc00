// /translate on loopback with 32 clients, beside Debian's apertium-apy. No sentence is sent to a server twice.

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Agent, get } from 'node:http';
import { availableParallelism } from 'node:os';
import { loadPipeline } from '../../pipelines/index.ts';
import { corpus } from '../requirements.ts';
import { startApy, startLexpipe } from '../serving.ts';
import { printTable } from './measure.ts';

const CLIENTS = 32;
const WARM_UP = 500;
const TARGET = 5;

const lines = readFileSync(corpus('text', 'eng.txt'), 'utf8').split(/\n|(?<=[.!?]) (?=[A-Z])/);
const count = Number(process.argv[2] ?? 4000);
const sentences = [...new Set(lines.map((line) => line.trim()))]
  .filter((line) => /^.{20,300}$/.test(line))
  .slice(0, WARM_UP + count);

async function translate(url, agent, q) {
  const [response] = await once(
    get(`${url}translate?${new URLSearchParams({ langpair: 'eng|spa', q })}`, { agent }),
    'response',
  );
  return JSON.parse(Buffer.concat(await response.toArray()).toString()).responseData?.translatedText;
}

/** Each client sends its next sentence as soon as it has an answer. */
async function load(url, texts) {
  const agent = new Agent({ keepAlive: true });
  const queue = texts.entries();
  const [replies, latencies] = [[], []];
  const client = async () => {
    for (const [index, text] of queue) {
      const sent = performance.now();
      replies[index] = await translate(url, agent, text).catch(() => undefined);
      latencies.push(performance.now() - sent);
    }
  };
  const start = performance.now();
  await Promise.all(Array.from({ length: CLIENTS }, client));
  const rate = texts.length / ((performance.now() - start) / 1000);
  agent.destroy();
  latencies.sort((a, b) => a - b);
  return { rate, median: latencies[texts.length >> 1], p99: latencies[Math.floor(texts.length * 0.99)], replies };
}

async function measureServer(name, server) {
  try {
    await load(server.url, sentences.slice(0, WARM_UP));
    return { name, ...(await load(server.url, sentences.slice(WARM_UP))) };
  } finally {
    await server.stop();
  }
}

const modes = '/usr/share/apertium/modes';
const pipes = String(availableParallelism());
const peers = [
  await measureServer('apertium-apy', await startApy(modes)),
  await measureServer(`apertium-apy -i ${pipes}`, await startApy(modes, ['-i', pipes])),
];
const ours = await measureServer('lexpipe serve', await startLexpipe());

// The right reply is what the sentence gives alone. APy's can differ, as its pipes keep variables between requests.
const alone = await loadPipeline('eng-spa', { format: 'html' });
const expected = [];
for (const sentence of sentences.slice(WARM_UP)) expected.push(await alone.run(sentence));
const lostIn = ({ replies }) => replies.filter((reply) => reply === undefined).length;
const otherIn = ({ replies }) =>
  replies.filter((reply, index) => reply !== undefined && reply !== expected[index]).length;

printTable(
  ['server', 'requests a second', 'median ms', 'p99 ms', 'lost', 'unlike the sentence alone'],
  [...peers, ours].map((each) => [
    each.name,
    ...[each.rate, each.median, each.p99].map((figure) => figure.toFixed(0)),
    lostIn(each),
    otherIn(each),
  ]),
);
const ratio = ours.rate / Math.max(...peers.map(({ rate }) => rate));
const isMet = ratio >= TARGET && peers.every(({ p99 }) => ours.p99 < p99);
console.log(
  `${expected.length} sentences: ${ratio.toFixed(1)}× the faster APy. Target of ${TARGET}× with a lower p99: ${isMet ? 'met' : 'missed'}.`,
);
if (lostIn(ours) + otherIn(ours) > 0) process.exitCode = 1;
