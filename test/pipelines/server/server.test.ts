import { once } from 'node:events';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { HttpError } from '../../../pipelines/server/http-error.ts';
import { Parameters } from '../../../pipelines/server/request.ts';
import { parseUrlEncoded } from '../../../pipelines/server/url-encoding.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { lexpipe } from '../../harness.ts';
import { startLexpipe } from '../../serving.ts';
import { pairFolder } from '../../tiny-pair.ts';

const folder = mkdtempSync(join(tmpdir(), 'lexpipe-test-'));
const modeFile = (name) => join(folder, 'modes', `${name}.mode`);
mkdirSync(join(folder, 'modes'));
copyFileSync(join(pairFolder, 'modes/tiny.mode'), modeFile('en-es'));
writeFileSync(modeFile('spa-cat'), 'lt-proc -p "$TINY_PAIR/post.bin"');
writeFileSync(modeFile('eng-morph'), 'lt-proc "$TINY_PAIR/eng.automorf.bin"');
writeFileSync(modeFile('broken'), 'lt-proc missing.bin');
writeFileSync(modeFile('changing'), 'lexpipe-pretransfer');

const names = ['en-es', 'spa-cat', 'eng-morph', 'broken', 'changing'];
const server = await startLexpipe(['-d', folder, '-j', '1', '--max-body', '1', '--timeout', '100', ...names]);
afterAll(async () => {
  await server.stop();
  rmSync(folder, { recursive: true });
});

const ask = async (path, fields) => (await server.get(path, fields)).json();
const envelope = (responseData) => ({ responseData, responseDetails: null, responseStatus: 200 });
const pair = (sourceLanguage, targetLanguage) => ({ sourceLanguage, targetLanguage });

function upload(content) {
  const form = new FormData();
  form.set('langpair', 'eng|spa');
  form.set('file', new Blob([content]), 'document');
  return server.post('translateDoc', form);
}

describe("APy's routes", () => {
  // biome-ignore format: a table
  test.each([
    ['listPairs', {}, envelope([pair('eng', 'spa'), pair('spa', 'cat')])],
    ['list', { src: 'spa', include_deprecated_codes: '' }, envelope([pair('spa', 'cat'), pair('es', 'ca')])],
    ['list', { q: 'analyzers' }, { eng: 'eng-morph' }],
    ['translate', { langpair: 'eng|spa', q: ' the red cat ' }, envelope({ translatedText: 'el gato rojo' })],
    ['translate', { langpair: 'en|es_MX', q: '<b class="cat">cats</b>' }, envelope({ translatedText: '<b class="cat">gatos</b>' })],
    ['translate', { langpair: 'en|es', q: '<cats>', format: 'txt' }, envelope({ translatedText: '<gatos>' })],
    ['translate', { langpair: 'en|es', q: 'zorb boat', markUnknown: 'no' }, envelope({ translatedText: 'zorb @boat' })],
    ['translate', { langpair: 'en|es', q: 'cats\0houses' }, envelope({ translatedText: 'gatos casas' })],
    ['translateChain', { langpairs: 'en|ca' }, envelope({ translationChain: ['eng', 'spa', 'cat'] })],
    ['translateChain', { langpairs: 'en|es|ca', q: 'cats' }, envelope({ translatedText: 'gatos', translationChain: ['eng', 'spa', 'cat'] })],
    ['analyze', { lang: 'en', q: 'cats / zorb' }, [['cats/cat<n><pl>', 'cats / '], ['zorb/*zorb', 'zorb']]],
    ['generate', { lang: 'spa', q: 'gato<n><m><pl>' }, [['gatos', '^gato<n><m><pl>$']]],
    ['generate', { lang: 'eng-spa', q: '^casa<n><f><sg>$ ^x<n>$' }, [['casa ', '^casa<n><f><sg>$ '], ['#x', '^x<n>$']]],
    ['calcCoverage', { lang: 'eng', q: 'cats zorb' }, [0.5]],
    ['perWord', { lang: 'eng-spa', modes: 'morph tagger biltrans translate', q: 'the cat saw the house', pos: '3' }, {
      input: 'see',
      morph: ['see<vblex><past>', 'saw<n><sg>'],
      tagger: 'see<vblex><past>',
      biltrans: ['ver<vblex><past>', 'sierra<n><f><sg>'],
      translate: ['ver<vblex><past>'],
    }],
  ])('/%s %o', async (path, fields, reply) => {
    expect(await ask(path, fields)).toEqual(reply);
  });

  test('/translateRaw answers with the stream alone', async () => {
    expect(await (await server.get('translateRaw', { langpair: 'en|es', q: 'cats' })).text()).toBe('gatos.[]');
  });

  test('/pipedebug has the input and then an output for each command', async () => {
    const { output, pipeline } = (await ask('pipedebug', { langpair: 'en|es', q: 'cats' })).responseData;
    expect([output[0], output[2], output.at(-1)]).toEqual(['cats', '^cats/cat<n><pl>$^./.<sent>$[]', 'gatos']);
    expect([pipeline.length, pipeline[1][0]]).toEqual([output.length - 1, 'lt-proc']);
  });

  test('/translateDoc knows a document by its content', async () => {
    expect(await (await upload('<cats>\n')).text()).toBe('<gatos>\n');
    expect(await (await upload('<html><cats>cats')).text()).toBe('<html><cats>gatos');
    const namespace = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"';
    const xml = `<w:document ${namespace}><w:body><w:p><w:r><w:t>cats</w:t></w:r></w:p></w:body></w:document>`;
    const reply = await upload(zipSync({ 'word/document.xml': strToU8(xml) }));
    expect(strFromU8(unzipSync(new Uint8Array(await reply.arrayBuffer()))['word/document.xml'])).toContain('>gatos<');
    expect((await (await upload('\0')).json()).explanation).toBe('Invalid file type application/octet-stream');
  });

  test('/stats counts translations', async () => {
    await ask('translate', { langpair: 'spa|cat', q: 'hola' });
    const { useCount, runningPipes, periodStats } = (await ask('stats', { requests: '1' })).responseData;
    expect(Math.min(useCount['spa-cat'], runningPipes['spa-cat'])).toBeGreaterThan(0);
    expect(periodStats).toMatchObject({ requests: 1, totChars: 4 });
  });

  test('POST takes a form, JSON or the bare text', async () => {
    const fields = { langpair: 'en|es', q: 'cats' };
    const replies = await Promise.all([
      server.post('translate', new URLSearchParams(fields)),
      server.post('translate', JSON.stringify(fields), { 'content-type': 'application/json' }),
      server.post('translate?langpair=en|es', 'cats'),
    ]);
    for (const reply of replies) expect(await reply.json()).toEqual(envelope({ translatedText: 'gatos' }));
  });

  test('other origins may ask, by CORS or JSONP', async () => {
    const preflight = await fetch(`${server.url}translate`, { method: 'OPTIONS' });
    expect([preflight.status, preflight.headers.get('access-control-allow-origin')]).toEqual([204, '*']);
    expect(await (await server.get('list', { q: 'spellers', callback: 'a.b' })).text()).toBe('a.b({})');
  });
});

describe('our own routes', () => {
  test('/run runs a listed pipeline, or a part of it', async () => {
    expect(await ask('pipelines')).toEqual({ pipelines: names });
    expect(await ask('run', { pipeline: 'en-es', q: 'zorb cats', markUnknown: 'no' })).toEqual({
      output: 'zorb gatos',
    });
    expect(await ask('run', { pipeline: 'en-es', q: '^gato<n><m><pl>$', since: 'generator' })).toEqual({
      output: 'gatos',
    });
  });

  test('/trace answers with a trace', async () => {
    expect((await ask('trace', { pipeline: 'en-es', q: 'cats' })).layers.at(-1).text).toBe('gatos');
  });

  test('/health and the page answer', async () => {
    expect(await ask('health')).toMatchObject({ status: 'ok', waiting: 0 });
    const page = await server.get('');
    expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
    const assets = Array.from((await page.text()).matchAll(/(?:src|href)="(.*?)"/g), ([, path]) => server.get(path));
    expect((await Promise.all(assets)).map(({ status }) => status)).toEqual([200, 200, 200, 200]);
  });

  test('a pipeline whose files change is loaded again', async () => {
    const output = async () => (await ask('run', { pipeline: 'changing', q: 'ж' })).output;
    expect(await output()).toBe('ж');
    writeFileSync(modeFile('changing'), 'lt-proc -p "$TINY_PAIR/post.bin"');
    await expect.poll(output, { timeout: 100_000 }).toBe('zh');
  });

  test("no state passes between requests: not a rule's variable, nor what a bad stream left open", async () => {
    const output = async (q) => (await ask('run', { pipeline: 'en-es', q, since: 'bilingual' })).output;
    const verb = '^see<vblex><past>$';
    const plural = '^the<det><def>$ ^cat<n><pl>$';
    expect(await output(`${plural} ^of<pr>$ ${verb}`)).toContain('vieron');
    const alone = await output(verb);
    await output(plural);
    await output(`${plural} [^open`);
    expect([alone, await output(verb)]).toEqual(['vio', 'vio']);
  });

  test('each of many requests at once gets its own answer', async () => {
    const numbers = Array.from({ length: 50 }, (_, index) => index);
    const replies = await Promise.all(numbers.map((number) => ask('run', { pipeline: 'en-es', q: `cats z${number}` })));
    expect(replies).toEqual(numbers.map((number) => ({ output: `gatos *z${number}` })));
  });
});

describe('refusals', () => {
  test("have APy's shape", async () => {
    expect(await ask('translate', { langpair: 'eng|deu', q: 'a' })).toEqual({
      status: 'error',
      code: 400,
      message: 'Bad Request',
      explanation: 'That pair is not installed',
    });
  });

  test.each([
    ['translate', { langpair: 'eng', q: 'a' }, 400, 'That pair is invalid, use e.g. eng|spa'],
    ['translate', { langpair: 'eng|spa' }, 400, 'Missing argument q'],
    [
      'translate',
      { langpair: 'eng|spa', q: 'a', callback: 'a();b' },
      400,
      'The callback must be the name of a function',
    ],
    ['translateChain', { langpairs: 'cat|eng' }, 400, 'No path found for cat-eng'],
    ['analyze', { lang: 'deu', q: 'a' }, 400, 'That mode is not installed'],
    ['perWord', { lang: 'eng', modes: 'sing', q: 'a' }, 400, 'Invalid mode argument'],
    ['run', { pipeline: modeFile('en-es'), q: 'a' }, 400, 'There is no pipeline'],
    ['run', { pipeline: 'constructor', q: 'a' }, 400, 'There is no pipeline'],
    ['run', { pipeline: 'en-es', q: 'a', until: 'cat' }, 400, 'this pipeline has no stage "cat"'],
    [
      'run',
      { pipeline: 'en-es', q: '^a', since: 'bilingual' },
      400,
      'bilingual: line 1: the unit "^a" is not closed by $',
    ],
    ['run', { pipeline: 'broken', q: 'a' }, 500, 'analyser: missing.bin: no such file'],
    ['trace', { pipeline: 'en-es', q: 'a'.repeat(50_001) }, 413, 'A trace takes at most 50000 characters'],
    ['package.json', {}, 404, 'does not exist'],
  ])('/%s, case %#', async (path, fields, status, explanation) => {
    const reply = await server.get(path, fields);
    expect([reply.status, (await reply.json()).explanation]).toEqual([status, expect.stringContaining(explanation)]);
  });

  test('of a body over the limit, whether its length is declared or not', async () => {
    const body = 'a'.repeat(1_000_001);
    expect((await server.post('translate?langpair=en|es', body)).status).toBe(413);
    const stream = { method: 'POST', body: new Blob([body]).stream(), duplex: 'half' };
    expect((await fetch(`${server.url}translate`, stream)).status).toBe(413);
  });

  test('of text that is not UTF-8', async () => {
    const reply = await fetch(`${server.url}translate?langpair=en|es&q=r%EDo`);
    expect((await reply.json()).explanation).toBe('Invalid unicode in q');
  });

  test('are all that a malformed body leads to', () => {
    const types = ['application/json', 'application/x-www-form-urlencoded', 'multipart/form-data; boundary=b', ''];
    const pieces = [
      ...'{}[]":,=&%\xff',
      'q',
      'null',
      '%ED',
      '--b\r\n',
      '--b--',
      'Content-Disposition: form-data; name="q"\r\n\r\n',
    ];
    const property = fc.asyncProperty(fc.constantFrom(...types), fc.array(fc.constantFrom(...pieces)), (type, body) =>
      new Parameters().addBody(Buffer.from(body.join(''), 'latin1'), type).catch((error) => error instanceof HttpError),
    );
    return fc.assert(property, fuzzRuns());
  });

  test('of a port that is in use', async () => {
    const { stderr } = await lexpipe(['serve', '--port', new URL(server.url).port]);
    expect(stderr).toMatch(/^lexpipe: cannot listen on 127.0.0.1:\d+: the port is in use/);
  });
});

test('a form is read as URLSearchParams reads it', () => {
  const pieces = fc.constantFrom('z', '2', '=', '+', '%', '%20', '%C3%A9', '%c5%be', '%26', '%EF%BF%BD', '&b');
  const property = fc.property(fc.array(pieces, { maxLength: 20 }), (rest) => {
    const form = `q${rest.join('')}`;
    expect([...parseUrlEncoded(Buffer.from(form))]).toEqual([...new URLSearchParams(form)]);
  });
  fc.assert(property, fuzzRuns());
});

/** A POST whose body is still to be sent, once the server has its headers. */
async function beginRequest(url) {
  const headers = { 'content-type': 'text/plain', expect: '100-continue' };
  const outgoing = request(`${url}run?pipeline=en-es`, { method: 'POST', headers });
  await once(outgoing, 'continue');
  return outgoing;
}

test('SIGTERM lets a request in flight finish', async () => {
  const stopping = await startLexpipe(['-d', folder, '--timeout', '100']);
  const outgoing = await beginRequest(stopping.url);
  const exitCode = stopping.stop();
  await stopping.logged(/stopping/);
  const [response] = await once(outgoing.end('cats'), 'response');
  expect(Buffer.concat(await response.toArray()).toString()).toBe('{"output":"gatos"}');
  expect(await exitCode).toBe(0);
});

test('a request that does not arrive in time gets 408', async () => {
  const impatient = await startLexpipe(['-d', folder, '--timeout', '1']);
  onTestFinished(() => impatient.stop());
  const outgoing = await beginRequest(impatient.url);
  const [response] = await once(outgoing, 'response');
  outgoing.destroy();
  expect(response.statusCode).toBe(408);
});

test("--encoding holds for a pipeline's files, and not for an upload", async () => {
  writeFileSync(modeFile('ces-slk'), Buffer.from('sed s/\xfd/\x9f/', 'latin1'));
  const own = await startLexpipe(['--encoding', 'cp852', modeFile('ces-slk')]);
  onTestFinished(() => own.stop());
  const form = new FormData();
  form.set('langpair', 'ces|slk');
  form.set('file', new Blob(['řeka']), 'document');
  expect(await (await own.post('translateDoc', form)).text()).toBe('čeka');
});
