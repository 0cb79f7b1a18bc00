import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { runBatch } from '../../../pipelines/batch/batch.ts';
import { readCheckpoint } from '../../../pipelines/batch/checkpoint.ts';
import translateShard from '../../../pipelines/batch/thread.ts';
import { fixture, lexpipe, scratchFolder } from '../../harness.ts';

/** A folder with some files, and a pipeline that ends each record with ".[]", so that the cuts show. */
function setUp(files, mode = '# format: none\nlexpipe-deformatter') {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries({ 'x.mode': mode, ...files })) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  const path = (name) => join(cwd, name);
  /** Runs in this thread, and fails as a kill would after some shards. */
  const batch = (input, output, { fields = [], options = {}, shards = Number.POSITIVE_INFINITY } = {}) => {
    const translate = async (shard) => {
      if (shards-- <= 0) throw new Error('stopped');
      return (await translateShard(shard)).outcomes;
    };
    const task = { pipeline: path('x.mode'), input: path(input), output: path(output), fields, options };
    return runBatch(task, async () => ({ capacity: 1, translate, close: async () => {} }));
  };
  return {
    path,
    batch,
    command: (...args) => lexpipe(['batch', 'x.mode', ...args], { cwd }),
    read: (name) => readFileSync(path(name), 'utf8'),
    list: (name = '') => readdirSync(path(name), { recursive: true }).sort(),
  };
}

const lines = (count, print) => Array.from({ length: count }, (_, index) => `${print(index)}\n`).join('');
const fields = ['text'];

describe('corpora', () => {
  test.each([
    ['in.txt', 'a\n\nb\n', 'a.[]\n\nb.[]\n'],
    ['in.txt', Buffer.from('\ufeffa\r\n\r\nb', 'utf16le'), 'a.[]\n\nb.[]\n'],
    ['in.txt', 'a\r\rb\r', 'a.[]\n\nb.[]\n'],
    ['in.txt', 'a\rb\nc\n', 'a[\r]b.[]\nc.[]\n'],
    ['in.txt', '\ufeffa\n\ufeffb\n', 'a.[]\nb.[]\n'],
    ['in.txt.gz', gzipSync('a\n'), 'a.[]\n'],
    ['in.txt', '', ''],
  ])('text in %s', async (name, content, expected) => {
    const { batch, read, list } = setUp({ [name]: content });
    await batch(name, 'out');
    expect(read('out')).toBe(expected);
    expect(list()).toEqual([name, 'out', 'x.mode']);
  });

  test.each([
    ['in.jsonl', '{"text": "a"}\n\n{"text": "b"}', '{"text": "a.[]"}\n{"text": "b.[]"}\n'],
    ['in.json', '{"text": "a"}\n{"text": "b"}\n', '{"text": "a.[]"}\n{"text": "b.[]"}\n'],
    ['in.json', '[{"text": "a", "n": 1.0}, {"text": "b"}]', '[\n{"text":"a.[]","n":1.0},\n{"text":"b.[]"}\n]\n'],
    ['in.json', '[1, {"text": "a"}]', '[\n{"text":"a.[]"}\n]\n'],
    ['in.jsonl', '[\n{"text": "a"}\n]', '[\n{"text":"a.[]"}\n]\n'],
    ['in.jsonl', '{\n "text": "a"\n}\n{\n "text": "b"\n}\n', '{"text":"a.[]"}\n{"text":"b.[]"}\n'],
    ['in.json', '{"x": {"y": "}"}\n, "text": "a"}', '{"x":{"y":"}"},"text":"a.[]"}\n'],
    ['in.json', '[{"text": "a"}\n,{"text": "b"}]', '[\n{"text":"a.[]"},\n{"text":"b.[]"}\n]\n'],
    ['in.json', '[{"text": "a"}]\n[{"text": "b"}]\n', '[{"text": "a.[]"}]\n[{"text": "b.[]"}]\n'],
    ['in.json', '{"text": "cut\n{"text": "b"}\n', '{"text": "b.[]"}\n'],
    ['in.jsonl', '{"text": "a",\r"n": 1}\n\ufeff{"text": "b"}\n', '{"text": "a.[]",\r"n": 1}\n{"text": "b.[]"}\n'],
    ['in.json', '[{"text": "\\udfff"}]', '[\n{"text":"\\udfff.[]"}\n]\n'],
    ['in.json', ' []', '[]\n'],
    ['in.json', '{\n "text": ["a", "b"]\n}', '{"text":["a.[]","b.[]"]}\n'],
  ])('JSON in %s: %j', async (name, content, expected) => {
    const { batch, read } = setUp({ [name]: content });
    await batch(name, 'out', { fields });
    expect(read('out')).toBe(expected);
  });

  test("a folder's files are documents, each in the format that its name tells", async () => {
    const files = { 'in/a.txt': '<a>\ncat', 'in/b/c.html': '<p>cat', 'in/bad.docx': 'cat', 'in/.hidden': '' };
    const { batch, read, list } = setUp(files, 'sed s/cat/\\<gato/');
    expect(await batch('in', 'out')).toMatchObject({ translated: 2, rejected: 1 });
    expect(list('out')).toEqual(['a.txt', 'b', 'b/c.html', 'lexpipe-rejected.jsonl']);
    expect([read('out/a.txt'), read('out/b/c.html')]).toEqual(['<a>\n<gato', '<p>&lt;gato']);
  });

  test.runIf(process.platform === 'linux')('what cannot be opened in a folder is set aside', async () => {
    const { batch, path, read } = setUp({ 'in/z': 'a' });
    writeFileSync(Buffer.from(path('in/caf\xe9'), 'latin1'), 'a');
    mkdirSync(Buffer.from(path('in/d\xe9'), 'latin1'));
    symlinkSync('loop', path('in/loop'));
    expect(await batch('in', 'out')).toMatchObject({ translated: 1, rejected: 3 });
    expect(read('out/lexpipe-rejected.jsonl')).toMatch(/name is not UTF-8.*\n.*name is not UTF-8.*\n.*symbolic links/);
    expect(read('out/z')).toBe('a.[]');
  });

  test("an earlier batch's list of bad records is no part of the corpus", async () => {
    const { batch } = setUp({ 'in/a': 'a', 'in/lexpipe-rejected.jsonl': '{}' });
    expect(await batch('in', 'out')).toMatchObject({ translated: 1, rejected: 0 });
  });

  test('a folder of JSON files, one of which breaks off', async () => {
    const { batch, read, list } = setUp({ 'in/1.json': '[{"text":"a"},{', 'in/2.jsonl': '{"text":"b"}' });
    await batch('in', 'out', { fields });
    expect(list('out')).toEqual(['2.jsonl', 'lexpipe-rejected.jsonl']);
    expect(read('out/2.jsonl')).toBe('{"text":"b.[]"}\n');
  });
});

test('--encoding holds for the corpus and for the mode, in every thread', async () => {
  const { command, read } = setUp({ in: Buffer.of(0xfd) }, Buffer.from('sed s/\xfd/\x9f/', 'latin1'));
  await command('--encoding', 'cp852', 'in', 'out');
  expect(read('out')).toBe('č\n');
});

describe('bad input', () => {
  test('bad lines are set aside, and the others keep their line numbers', async () => {
    const content = Buffer.concat([Buffer.from('é é\n[b\n'), Buffer.of(0xff), Buffer.from('\nd\n')]);
    const { command, read } = setUp({ in: content }, '# format: none\nlexpipe-html-reformatter');
    const { exitCode, stderr } = await command('in', 'out');
    expect([exitCode, read('out')]).toEqual([2, 'é é\n\n\nd\n']);
    expect(stderr).toMatch(
      /in:2: .*not closed.*\n.*in:3: .*--encoding.*\n.*2 records done, and 2 set aside in out.rejected.jsonl\n$/,
    );
    expect(JSON.parse(read('out.rejected.jsonl').split('\n')[0])).toMatchObject({
      file: 'in',
      record: 2,
      original: '[b',
    });
  });

  test('bad bytes beside the field spoil only their own item of an array', async () => {
    const content = Buffer.concat([
      Buffer.from('[{"text":"é é"},{"text":"b","x":"'),
      Buffer.of(0xff),
      Buffer.from('"}]'),
    ]);
    expect(await setUp({ 'in.json': content }).batch('in.json', 'out', { fields })).toMatchObject({
      translated: 1,
      rejected: 1,
    });
  });

  test.each([
    ['in.json', '[{"text":"a"},', 'out', fields, 'in.json: bad JSON at or after record 2'],
    ['in.jsonl', '{"text":"a"}', 'out', [], 'say with --field'],
    ['in.gz', gzipSync('a\n').subarray(0, -4), 'out', [], 'in.gz: a damaged gzip file'],
    ['in', 'a', 'in', [], 'the output must lie apart from the input'],
  ])('%s is refused, and nothing is left behind', async (name, content, output, fields, cause) => {
    const { batch, list } = setUp({ [name]: content });
    await expect(batch(name, output, { fields })).rejects.toThrow(cause);
    expect(list()).toEqual([name, 'x.mode']);
  });

  test('a field that no record has is pointed out', async () => {
    const { command } = setUp({ in: '{"a":"x"}\n{"b":"x"}' });
    const { stderr } = await command('--field', 'a', '--field', 'b', '--field', 'c', 'in', 'out');
    expect(stderr).toBe('lexpipe: no record has text in the field "c"\nlexpipe: 2 records done\n');
  });

  test('a field cannot be an office document', async () => {
    const refused = setUp({ in: '{"text":"a"}' }).batch('in', 'out', { fields, options: { format: 'docx' } });
    await expect(refused).rejects.toThrow('a docx document cannot go with --field');
  });

  test('a pipeline that cannot be loaded stops the batch', async () => {
    const { command } = setUp({ in: 'a' }, 'lexpipe-deformatter --nonsense');
    expect(await command('in', 'out')).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('--nonsense') });
  });
});

describe('resuming', () => {
  const corpus = lines(3500, (index) => (index % 1000 === 7 ? 'bad' : `{"text":"${index}"}`));
  const result = lines(3500, (index) => `{"text":"${index}.[]"}`).replace(/^.*"(\d00)?7\..*\n/gm, '');

  test('what was written after the checkpoint is cut off, and what was before is not done again', async () => {
    const { batch, path, read } = setUp({ in: corpus });
    await expect(batch('in', 'out.gz', { fields, shards: 2 })).rejects.toThrow('stopped');
    expect(existsSync(path('out.gz'))).toBe(false);
    for (const name of ['draft-0', 'rejected']) appendFileSync(path(`out.gz.partial/${name}`), 'half a commit');
    expect(await batch('in', 'out.gz', { fields, shards: 2 })).toMatchObject({ translated: 3496, rejected: 4 });
    expect(gunzipSync(readFileSync(path('out.gz'))).toString()).toBe(result);
    expect(
      read('out.gz.rejected.jsonl')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line).record),
    ).toEqual([8, 1008, 2008, 3008]);
  });

  test('in the middle of a folder', async () => {
    const { batch, read } = setUp({ 'in/1': corpus, 'in/2': corpus });
    await expect(batch('in', 'out', { fields, shards: 5 })).rejects.toThrow('stopped');
    await batch('in', 'out', { fields, shards: 3 });
    expect([read('out/1'), read('out/2')]).toEqual([result, result]);
  });

  test('other flags are refused, and a changed input starts afresh', async () => {
    const { batch, path, read } = setUp({ in: corpus });
    await expect(batch('in', 'out', { fields, shards: 1 })).rejects.toThrow('stopped');
    await expect(batch('in', 'out')).rejects.toThrow('began with another pipeline or other flags');
    writeFileSync(path('in'), 'a');
    await batch('in', 'out');
    expect(read('out')).toBe('a.[]\n');
  });

  test('after a kill, and with another number of workers', async () => {
    const { command, path, read } = setUp({ in: lines(30_000, String) });
    const first = command('-j', '1', 'in', 'out');
    await vi.waitUntil(() => existsSync(path('out.partial/checkpoint.json')), { timeout: 60_000, interval: 5 });
    first.kill('SIGSTOP');
    expect((await command('in', 'out')).stderr).toContain(`process ${first.pid} is running this batch`);
    first.kill('SIGKILL');
    await first;
    expect((await command('-j', '3', 'in', 'out')).stderr).toMatch(/resuming after \d+ records\n.*30000 records done/s);
    expect(read('out') === lines(30_000, (index) => `${index}.[]`)).toBe(true);
  });

  test.each([1, 2])('version %i of the checkpoint is read, and a later one is refused', (version) => {
    const file = join(scratchFolder(), 'checkpoint.json');
    cpSync(fixture(`batch/checkpoint-${version}.json`), file);
    const identity = { task: 'task digest', corpus: 'corpus digest' };
    const expected = { file: 1, record: 2000, draftBytes: 39_000, finished: [0], cuts: version };
    expect(readCheckpoint(file, identity)).toMatchObject(expected);
    writeFileSync(file, '{"version": 3}');
    expect(() => readCheckpoint(file, identity)).toThrow('a newer lexpipe wrote this');
  });

  test('a batch that began under version 1 goes on cutting at a stray carriage return', async () => {
    const { batch, path, read } = setUp({ in: `${lines(1500, String)}a\rb\n${lines(1000, String)}c\rd\n` });
    await expect(batch('in', 'out', { shards: 1 })).rejects.toThrow('stopped');
    const { cuts: _, ...checkpoint } = JSON.parse(read('out.partial/checkpoint.json'));
    // The digest that the first release gave this pipeline.
    writeFileSync(
      path('out.partial/checkpoint.json'),
      JSON.stringify({
        ...checkpoint,
        version: 1,
        task: '3157e047dc0611e927ae5a450def8dc3b9f25644bb051f479c76256edc4b4f1b',
      }),
    );
    await expect(batch('in', 'out', { shards: 1 })).rejects.toThrow('stopped');
    expect(await batch('in', 'out', { shards: 1 })).toMatchObject({ translated: 2504 });
    expect(read('out')).toMatch(/\n1499\.\[\]\na\.\[\]\nb\.\[\]\n0\..*\n999\.\[\]\nc\.\[\]\nd\.\[\]\n$/s);
  });
});
