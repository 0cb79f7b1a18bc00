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
const TARGET = 5;

const lines = readFileSync(corpus('text', 'eng.txt'), 'utf8').split(/\n|(?<=[.!?]) (?=[A-Z])/);
const sentences = [...new Set(lines.map((line) => line.trim()))].filter((line) => /^.{20,300}$/.test(line));
const [forWarmUp, measured] = [sentences.slice(0, 3000), sentences.slice(3000)];

async function translate(url, agent, q) {
  const query = new URLSearchParams({ langpair: 'eng|spa', q });
  const [response] = await once(get(`${url}translate?${query}`, { agent }), 'response');
  return JSON.parse(Buffer.concat(await response.toArray()).toString()).responseData?.translatedText;
}

/** Each client sends its next sentence as soon as it has an answer, until the time or the sentences run out. */
async function load(url, texts, seconds) {
  const agent = new Agent({ keepAlive: true });
  const queue = texts.entries();
  const [replies, latencies] = [[], []];
  const start = performance.now();
  const client = async () => {
    for (const [index, text] of queue) {
      const sent = performance.now();
      replies[index] = await translate(url, agent, text).catch(() => undefined);
      latencies.push(performance.now() - sent);
      if (sent - start > seconds * 1000) return;
    }
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
  const rate = replies.length / ((performance.now() - start) / 1000);
  agent.destroy();
  latencies.sort((a, b) => a - b);
  const quantile = (share) => latencies[Math.floor(latencies.length * share)];
  return { rate, median: quantile(0.5), p99: quantile(0.99), replies };
}

/** Of a process and all its children, living or not. Linux counts in hundredths of a second. */
function cpuMilliseconds(pid) {
  const ticks = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ').slice(11, 15);
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
  return [...ticks.map((each) => 10 * Number(each)), ...children.map(cpuMilliseconds)].reduce((a, b) => a + b);
}

async function measureServer(name, server) {
  try {
    await load(server.url, forWarmUp, 10);
    const cpuBefore = cpuMilliseconds(server.pid);
    const result = await load(server.url, measured, 20);
    return { name, ...result, cpu: (cpuMilliseconds(server.pid) - cpuBefore) / result.replies.length };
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
const servers = [...peers, ours];

// The right reply is what the sentence gives alone. APy's can differ, as its pipes keep state between requests.
const alone = await loadPipeline('eng-spa', { format: 'html' });
const expected = [];
const asked = Math.max(...servers.map(({ replies }) => replies.length));
for (const sentence of measured.slice(0, asked)) expected.push(await alone.run(sentence));
const lostIn = ({ replies }) => replies.filter((reply) => reply === undefined).length;
const otherIn = ({ replies }) =>
  replies.filter((reply, index) => reply !== undefined && reply !== expected[index]).length;

printTable(
  ['server', 'requests', 'a second', 'median ms', 'p99 ms', 'CPU ms each', 'lost', 'unlike the sentence alone'],
  servers.map((each) => [
    each.name,
    ...[each.replies.length, each.rate, each.median, each.p99].map((figure) => figure.toFixed(0)),
    each.cpu.toFixed(1),
    lostIn(each),
    otherIn(each),
  ]),
);
const ratio = ours.rate / Math.max(...peers.map(({ rate }) => rate));
const isMet = ratio >= TARGET && peers.every(({ p99 }) => ours.p99 < p99);
console.log(`${ratio.toFixed(1)}× the faster APy. Target of ${TARGET}× with a lower p99: ${isMet ? 'met' : 'missed'}.`);
if (lostIn(ours) + otherIn(ours) > 0) process.exitCode = 1;
