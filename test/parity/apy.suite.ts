// Sends the same requests to Debian's apertium-apy and to `lexpipe serve`, and compares status, type, CORS and body.
// /pipedebug is left out: Debian's APy answers it with 500.

import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { corpus, requireProgram } from '../requirements.ts';
import { startApy, startLexpipe } from '../serving.ts';

const MODES = '/usr/share/apertium/modes';
const PAIRS = ['eng-spa', 'spa-eng', 'spa-eng_US', 'es-pt', 'es-pt_BR'];

requireProgram('file');
if (!PAIRS.every((pair) => existsSync(join(MODES, `${pair}.mode`)))) {
  console.error('Pairs are missing. On Debian: apt-get install apertium-eng-spa apertium-es-pt');
  process.exit(1);
}

// Debian's pairs lack the modes that APy needs for its other routes, so these are cut from eng-spa.
const folder = mkdtempSync(join(tmpdir(), 'lexpipe-apy-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
mkdirSync(join(folder, 'modes'));
for (const pair of PAIRS) copyFileSync(join(MODES, `${pair}.mode`), join(folder, 'modes', `${pair}.mode`));
const commands = readFileSync(join(MODES, 'eng-spa.mode'), 'utf8').trim().split(' | ');
const tools = { 'eng-spa-morph': [0], 'eng-spa-tagger': [0, 1], 'spa-gener': [commands.length - 2] };
for (const [name, indices] of Object.entries(tools)) {
  writeFileSync(join(folder, 'modes', `${name}.mode`), `${indices.map((index) => commands[index]).join(' | ')}\n`);
}
symlinkSync(
  /'(.*autobil.bin)'/.exec(commands.find((each) => each.includes('autobil')))[1],
  join(folder, 'eng-spa.autobil.bin'),
);

const langpair = 'eng|spa';
const lang = 'eng-spa';
const q = 'The big dog saw a zorb, of course';

// biome-ignore format: a table
const REQUESTS = [
  ['list', {}], ['listPairs', { include_deprecated_codes: 'yes' }], ['list', { src: 'eng' }],
  ...['pairs', 'analyzers', 'analysers', 'generators', 'taggers', 'disambiguators', 'spellers', 'other'].map((q) => ['list', { q }]),
  ['translate', { langpair, q }], ['translate', { langpair: 'en|es', q }], ['translate', { langpair, q: '' }],
  ['translate', { langpair: 'es|pt_BR', q: 'El perro es grande.' }], ['translate', { langpair: 'spa|eng_US', q: 'El color' }],
  ['translate', { langpair, q, markUnknown: 'no' }], ['translate', { langpair, q, callback: 'done' }],
  ['translate', { langpair, q: '  Two\n\nlines\twith \x01 [a] ^b$ c/d \\ @e 😀 ' }],
  ...[{}, { format: 'txt' }, { format: 'html' }, { format: 'other' }, { deformat: 'txt', reformat: 'txt' }].map((format) =>
    ['translate', { langpair, q: '<p class="dog">The <b>big</b> dog &amp; the café</p>', ...format }]),
  ['translate', { langpair: 'eng', q }], ['translate', { langpair: 'eng|deu', q }], ['translate', { langpair }], ['translate', { q }],
  ['translateRaw', { langpair, q }], ['translateRaw', { langpair, q: ' a [b] dog ', deformat: 'False' }],
  ['translateChain', { langpairs: 'eng|por', q }], ['translateChain', { langpairs: 'en|es|en', q, markUnknown: 'no' }],
  ['translateChain', { langpairs: 'eng|por_BR' }], ['translateChain', { langpairs: 'por|eng', q }],
  ['translateChain', { langpairs: 'eng|spa|deu', q }], ['translateChain', { langpairs: 'eng|eng', q }],
  ['translateDoc', { langpair, file: `${q}.\n\nHello.\n` }], ['translateDoc', { langpair, markUnknown: 'no', file: `${q}\n` }],
  ['translateDoc', { langpair, file: `<!DOCTYPE html>\n<html><body><p>${q}</p></body></html>\n` }],
  ['translateDoc', { langpair, file: '\0\x01\x02' }], ['translateDoc', { langpair: 'eng', file: q }],
  ['analyze', { lang, q }], ['analyse', { lang, q: 'Dogs - "cats"\n\nand  mice.' }], ['analyze', { lang: 'deu', q }],
  ['generate', { lang: 'spa', q: '^perro<n><m><pl>$ ^zorb<n>$' }], ['generate', { lang: 'es', q: 'casa<n><f><sg>' }],
  ['generate', { lang: 'deu', q }],
  ...['morph', 'tagger', 'biltrans', 'translate', 'morph tagger translate', 'other'].map((modes) => ['perWord', { lang, modes, q: 'I saw zorbs' }]),
  ['perWord', { lang, modes: 'morph', q: 'of course dogs', pos: '3' }], ['perWord', { lang: 'deu', modes: 'morph', q }],
  ['calcCoverage', { lang, q }], ['calcCoverage', { lang, q: '' }], ['calcCoverage', { lang: 'deu', q }],
  ['stats', { requests: '5' }],
];

/** Order that comes from a folder's listing, and the figures of /stats, are each server's own. */
function comparable(path, text) {
  const call = /^(\w+)\((.*)\)$/s.exec(text);
  if (call) return { callback: call[1], argument: comparable(path, call[2]) };
  if (!/^[[{]/.test(text)) return text;
  const reply = JSON.parse(text, (_, value) => (path === 'stats' && typeof value === 'number' ? 'a number' : value));
  if (Array.isArray(reply.responseData))
    reply.responseData = reply.responseData.map((each) => JSON.stringify(each)).sort();
  return reply;
}

async function replyOf(server, path, fields, usesPost) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.set(name, name === 'file' ? new Blob([value]) : value);
  const reply = await (usesPost || fields.file
    ? server.post(path, fields.file ? form : new URLSearchParams(fields))
    : server.get(path, fields));
  const { status, headers } = reply;
  // APy means to label a document as bytes, but sets the header on the request, and so sends its default.
  const type = path === 'translateDoc' && reply.ok ? undefined : headers.get('content-type');
  const cors = ['origin', 'methods', 'headers'].map((name) => headers.get(`access-control-allow-${name}`));
  return { status, type, cors, body: comparable(path, await reply.text()) };
}

const sentences = readFileSync(corpus('text', 'eng.txt'), 'utf8')
  .split('\n')
  .filter((line) => /^[A-Z].{20,200}\.$/.test(line))
  .slice(0, 100);
const servers = await Promise.all([
  startApy(folder, ['--timeout', '120']),
  startLexpipe(['-d', folder, '--timeout', '120', ...PAIRS, ...Object.keys(tools)]),
]);

async function compare(label, requests) {
  let same = 0;
  for (const [index, [path, fields]] of requests.entries()) {
    // APy fails on a POST to /perWord, and overlooks a callback in a body.
    const usesPost = index % 2 === 1 && path !== 'perWord' && !fields.callback;
    const [theirs, ours] = await Promise.all(servers.map((server) => replyOf(server, path, fields, usesPost)));
    if (isDeepStrictEqual(theirs, ours)) same++;
    else
      console.log(
        `/${path} ${JSON.stringify(fields)}\n  APy:     ${JSON.stringify({ ...theirs, cors: undefined })}\n  lexpipe: ${JSON.stringify({ ...ours, cors: undefined })}`,
      );
  }
  console.log(`${label}: ${same} of ${requests.length} replies are the same`);
  if (same < requests.length || same === 0) process.exitCode = 1;
}

try {
  await compare('routes', REQUESTS);
  await compare(
    'sentences',
    sentences.map((q) => ['translate', { langpair, q }]),
  );
} finally {
  await Promise.all(servers.map((server) => server.stop()));
}
