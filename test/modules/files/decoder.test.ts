import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { afterEach, describe, expect, test } from 'vitest';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { decodeBytes, decodeChunks } from '../../../modules/files/decoder.ts';
import { assumeEncoding } from '../../../modules/files/encoding.ts';
import { readText } from '../../../modules/files/text.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { lexpipe, scratchFile } from '../../harness.ts';

const CZECH = 'Večer přišel domů a řekl ženě, že zítra půjdou společně na výlet do hor.\n';
const RUSSIAN = 'Вечером он пришёл домой и сказал жене, что завтра они поедут в горы.\n';
const SPANISH = '¿Dónde está el niño? Se fue a la montaña con su tía y volverá mañana por la tarde.\n';

async function decode(...chunks) {
  let text = '';
  for await (const piece of decodeChunks(chunks, 'in.txt')) text += piece;
  return text;
}

const byteByByte = (bytes) => Array.from(bytes, (byte) => Uint8Array.of(byte));

afterEach(() => assumeEncoding(undefined));

describe('Unicode', () => {
  test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le'])('%s with a mark, cut anywhere', async (name) => {
    const text = `${CZECH}😀\r\n`;
    expect(await decode(...byteByByte(iconv.encode(text, name, { addBOM: true })))).toBe(text);
  });

  test.each(['utf-16le', 'utf-16be'])('%s without a mark', async (name) => {
    for (const text of ['The cat\n', RUSSIAN]) expect(await decode(iconv.encode(text, name))).toBe(text);
  });

  test('segments of one letter are not taken for UTF-16', async () => {
    expect(await decode(Buffer.from('a\0b\0c\0d\0e\0'))).toBe('a\0b\0c\0d\0e\0');
  });

  test('valid UTF-8 comes out as it went in, wherever it is cut', async () => {
    const unchanged = fc.asyncProperty(fc.string({ unit: 'binary' }), fc.nat(), async (tail, cut) => {
      const bytes = Buffer.from(`plain text\r\n${tail}`);
      const at = cut % bytes.length;
      expect(await decode(bytes.subarray(0, at), bytes.subarray(at))).toBe(bytes.toString());
    });
    await fc.assert(unchanged, fuzzRuns());
  });

  test.each([
    [
      'a stray byte',
      Buffer.concat([Buffer.from(`${CZECH}\ufffd\nx`), Buffer.of(0xff)]),
      'in.txt:3: bytes that are not UTF-8',
    ],
    ['half a character', Buffer.from(CZECH + RUSSIAN).subarray(0, -3), 'in.txt:2: bytes that are not UTF-8'],
    [
      'half a UTF-16 unit',
      Buffer.from('\ufeffa\nb', 'utf16le').subarray(0, -1),
      'in.txt:2: bytes that are not UTF-16LE',
    ],
  ])('%s is refused with its line', async (_, bytes, message) => {
    await expect(decode(bytes)).rejects.toThrow(message);
    await expect(decode(...byteByByte(bytes))).rejects.toThrow(message);
    expect(() => decodeBytes(bytes, 'in.txt')).toThrow(message);
  });
});

describe('code pages', () => {
  test.each([
    ['windows-1250', CZECH],
    ['windows-1251', RUSSIAN],
    ['koi8-r', RUSSIAN],
    ['windows-1252', SPANISH],
    ['windows-1252', 'It’s “only” £5 – or so they said in the shop.\n'],
  ])('%s is detected', async (name, text) => {
    expect(await decode(...byteByByte(iconv.encode(text, name)))).toBe(text);
  });

  test('the first letter beyond ASCII may come late', async () => {
    const start = 'Nothing but ASCII.\n'.repeat(10_000);
    expect(await decode(Buffer.from(start), iconv.encode(RUSSIAN, 'koi8-r'))).toBe(start + RUSSIAN);
  });

  test.each([
    ['windows-1252', SPANISH, SPANISH],
    ['windows-1252', SPANISH, 'It’s late.'],
    ['windows-1250', CZECH, CZECH],
    ['windows-1251', RUSSIAN, RUSSIAN],
    ['koi8-r', RUSSIAN, RUSSIAN],
  ])('a text that starts in %s is refused where it goes on in UTF-8', async (name, first, later) => {
    const start = iconv.encode(first + `${'-'.repeat(99)}\n`.repeat(700), name);
    const message = `in.txt:702: bytes that are not ${name.toUpperCase()}; the text seems to mix encodings`;
    await expect(decode(start, ...byteByByte(Buffer.from(later)))).rejects.toThrow(message);
    expect(() => decodeBytes(Buffer.concat([start, Buffer.from(later)]), 'in.txt')).toThrow(message);
  });

  test('a NUL is answered without waiting for a longer sample', async () => {
    async function* client() {
      yield iconv.encode(`${RUSSIAN}\0`, 'windows-1251');
      throw new Error('the client waits for its answer');
    }
    expect((await decodeChunks(client()).next()).value).toBe(`${RUSSIAN}\0`);
  });

  test.each([
    ['windows-1250', 'The composer Dvořák was born in the village and lived there.\n'],
    ['iso-8859-2', CZECH],
    ['cp866', RUSSIAN],
    ['macintosh', SPANISH],
    ['windows-1253', 'Το βράδυ γύρισε στο σπίτι και είπε στη γυναίκα του τα νέα.\n'],
    ['shift_jis', '彼は夕方に家へ帰りました。\n'],
  ])('%s is refused where a guess could garble it, and read when it is named', async (name, text) => {
    const bytes = iconv.encode(text, name);
    await expect(decode(bytes)).rejects.toThrow(/^in\.txt:1: .*--encoding/);
    assumeEncoding(name);
    expect(await decode(...byteByByte(bytes))).toBe(text);
  });

  test('a declared encoding is obeyed, and then corrected', async () => {
    const page = (name) => [`<html>\n<meta charset="${name}">\n`, '<p>Dvořák'];
    const chunks = page('iso-8859-2').map((part) => iconv.encode(part, 'iso-8859-2'));
    expect(await decode(...chunks)).toBe(page('utf-8').join(''));
    expect(decodeBytes(Buffer.concat(chunks))).toBe(page('utf-8').join(''));
  });

  test('a page that is valid UTF-8 keeps its bytes, whatever it declares', async () => {
    const page = ['<meta charset="iso-8859-1">', '<p>plain', '<p>Dvořák'];
    expect(await decode(...page.map((part) => Buffer.from(part)))).toBe(page.join(''));
  });

  test('any bytes give whole text or a clear error', async () => {
    const decodes = fc.asyncProperty(fc.array(fc.uint8Array()), async (chunks) => {
      const result = await decode(...chunks).catch((error) => error);
      expect(typeof result === 'string' ? result.isWellFormed() : result instanceof LexpipeError).toBe(true);
    });
    await fc.assert(decodes, fuzzRuns());
  });
});

test('a gzipped stream, whole or cut short', async () => {
  const bytes = gzipSync(iconv.encode(RUSSIAN, 'koi8-r'));
  expect(await decode(...byteByByte(bytes))).toBe(RUSSIAN);
  await expect(decode(bytes.subarray(0, -1))).rejects.toThrow('in.txt: a damaged gzip file');
  expect(await decode(...byteByByte(Buffer.from('\x1fa')))).toBe('\x1fa');
});

describe('readText', () => {
  test.each([
    ['CRLF and a mark', Buffer.from('\ufeffá b\r\nc\r\n')],
    ['bare CRs', Buffer.from('á b\rc\r')],
    ['gzipped UTF-16', gzipSync(Buffer.from('\ufeffá b\r\nc\r\n', 'utf16le'))],
  ])('%s', (_, bytes) => {
    expect(readText(scratchFile('rules', bytes))).toBe('á b\nc\n');
  });

  test('--encoding spares the files that are UTF-8', () => {
    assumeEncoding('koi8-r');
    expect(readText(scratchFile('new', RUSSIAN))).toBe(RUSSIAN);
    expect(readText(scratchFile('old', iconv.encode('я', 'koi8-r')))).toBe('я');
  });

  test('a cut gzip file', () => {
    const file = scratchFile('rules.gz', gzipSync(CZECH).subarray(0, 30));
    expect(() => readText(file)).toThrow(`${file}: a damaged gzip file`);
  });
});

test('commands take --encoding', async () => {
  const input = iconv.encode('ř\r\n', 'cp852');
  expect((await lexpipe(['deformatter', '--encoding', 'cp852'], { input })).stdout).toBe('ř.[][\r\n]');
  expect(await lexpipe(['deformatter', '--encoding', 'klingon'], { input })).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('unknown encoding "klingon"'),
  });
});
