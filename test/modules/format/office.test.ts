import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { parseXml } from '../../../modules/files/xml.ts';
import { translateArchive } from '../../../modules/format/office/document.ts';
import { loadPipeline } from '../../../pipelines/index.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { lexpipe, scratchFile } from '../../harness.ts';

const PICTURE = Uint8Array.of(0x89, 0x50, 0xff, 0x00);
const WRAPPERS = {
  docx: [
    'word/document.xml',
    '<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">',
    '</w:document>',
  ],
  odt: ['content.xml', '<office:text xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0">', '</office:text>'],
};

function documentOf(kind, body, otherParts = {}) {
  const [name, start, end] = WRAPPERS[kind];
  const parts = { [name]: Buffer.from(start + body + end), 'media/a.png': PICTURE, ...otherParts };
  return Buffer.from(zipSync(parts));
}

function bodyOf(kind, document) {
  const [name, start, end] = WRAPPERS[kind];
  return strFromU8(unzipSync(document)[name]).slice(start.length, -end.length);
}

const shout = (text) => text.toUpperCase();

/** The translated body, and the passages that the pipeline was given. */
async function translate(kind, body, translator = shout) {
  const passages = [];
  const record = (text) => passages.push(text.replaceAll('\r', '|')) && translator(text);
  return { body: bodyOf(kind, await translateArchive([documentOf(kind, body)], kind, record)), passages };
}

const run = (text, style = '') => `<w:r>${style && `<w:rPr><w:${style}/></w:rPr>`}<w:t>${text}</w:t></w:r>`;
const paragraph = (...content) => `<w:p>${content.join('')}</w:p>`;
const spaced = (xml) => xml.replace('<w:t>', '<w:t xml:space="preserve">');

describe('docx', () => {
  test('runs that look alike are one text, and a style keeps its place', async () => {
    expect(await translate('docx', paragraph(run('The ca'), '<w:proofErr/>', run('t is '), run('red', 'b')))).toEqual({
      passages: ['The cat is |red'],
      body: paragraph(spaced(run('THE CAT IS ')), '<w:proofErr/>', run(''), run('RED', 'b')),
    });
  });

  test('a word in two styles is translated whole, but not one with a digit or an object in it', async () => {
    const runs = [run('H', 'b'), run('ello x'), run('2', 'i'), run(' a'), '<w:r><w:noBreakHyphen/></w:r>', run('b')];
    expect((await translate('docx', paragraph(...runs))).passages).toEqual(['Hello x|2| a|b']);
  });

  test('tabs end a passage, text boxes have their own, and field codes and deleted text are left', async () => {
    const box = `<w:r><w:drawing><w:txbxContent>${paragraph(run('box'))}</w:txbxContent></w:drawing></w:r>`;
    const hidden = '<w:r><w:instrText>page</w:instrText></w:r><w:del><w:r><w:delText>old</w:delText></w:r></w:del>';
    const body = (a, b, c) => paragraph(run(a), box.replace('box', b), run(c), '<w:r><w:tab/></w:r>', run(a), hidden);
    expect(await translate('docx', body('a', 'b', 'c'))).toEqual({
      passages: ['a|c', 'b', 'a'],
      body: body('A', 'B', 'C'),
    });
  });

  test('a word that is dropped leaves one space', async () => {
    const { body } = await translate('docx', paragraph(run('y '), run('he', 'b'), run(' dijo')), (text) =>
      text.replace('he', ''),
    );
    expect(body).toBe(paragraph(spaced(run('y ')), run('', 'b'), run('dijo')));
  });

  test('text stays text', async () => {
    const { body, passages } = await translate(
      'docx',
      paragraph(run('R&amp;D &lt;b&gt; &amp;lt;')),
      (text) => `${text}<w:p>`,
    );
    expect(passages).toEqual(['R&D <b> &lt;']);
    expect(body).toBe(paragraph(run('R&amp;D &lt;b&gt; &amp;lt;&lt;w:p&gt;')));
  });

  test('headers are translated, and all other parts keep their bytes', async () => {
    const xml = Buffer.from(`<w:hdr>${paragraph(run('top'))}</w:hdr>`);
    const document = documentOf('docx', '', { 'word/header1.xml': xml, 'word/styles.xml': xml });
    const parts = unzipSync(await translateArchive([document], 'docx', shout));
    expect(parts).toEqual({ ...unzipSync(document), 'word/header1.xml': expect.anything() });
    expect(strFromU8(parts['word/header1.xml'])).toBe(`<w:hdr>${paragraph(run('TOP'))}</w:hdr>`);
  });

  test('whatever a pipeline does to the marks, the XML is whole and the text is in order', async () => {
    const output = fc.array(fc.constantFrom('a', 'b ', '<', '&', '\r'));
    const survives = fc.asyncProperty(output, async (pieces) => {
      const { body } = await translate('docx', paragraph(run('1'), run('2', 'b'), run('3')), () => pieces.join(''));
      expect(parseXml(body, 'body').children).toHaveLength(3);
      const text = body
        .replace(/<[^>]*>/g, '')
        .replaceAll('&lt;', '<')
        .replaceAll('&amp;', '&');
      expect(text).toBe(pieces.join('').replaceAll('\r', ''));
    });
    await fc.assert(survives, fuzzRuns());
  });
});

describe('odt', () => {
  test('a sentence goes on after its footnote', async () => {
    const note = (text) => `<text:note><text:note-citation>i</text:note-citation><text:p>${text}</text:p></text:note>`;
    const body = (a, b, c, d) =>
      `<text:h>${a}${note(b)} <text:span text:style-name="T1">${c}</text:span><text:s/>${d}</text:h>`;
    expect(await translate('odt', body('a', 'b', 'c', 'd'))).toEqual({
      passages: ['a| |c|d', 'b'],
      body: body('A', 'B', 'C', 'D'),
    });
  });

  test('the type stands first and uncompressed, where programs look for it', async () => {
    const type = 'application/vnd.oasis.opendocument.text';
    const output = await translateArchive([documentOf('odt', '', { mimetype: Buffer.from(type) })], 'odt', shout);
    expect(output.toString('latin1', 30, 38 + type.length)).toBe(`mimetype${type}`);
  });
});

describe('refusals', () => {
  const sound = documentOf('docx', paragraph(run('cat')));
  /** Changes a field of the first entry in the archive's directory. */
  const claiming = (offset, value) => {
    const copy = Buffer.from(sound);
    copy.writeUInt32LE(value, copy.indexOf('PK\x01\x02') + offset);
    return copy;
  };

  test.each([
    ['plain text', Buffer.from('cat'), 'not a whole ZIP archive'],
    ['a cut archive', sound.subarray(0, -30), 'not a whole ZIP archive'],
    ['a wrong checksum', claiming(16, 1), 'word/document.xml fails its checksum'],
    ['a part that is larger than it says', claiming(24, 10), 'too many bytes'],
    ['a bomb', claiming(24, 2 ** 30), 'more than the limit of 256 MiB'],
    ['another kind of document', documentOf('odt', ''), 'holds no Word document'],
    ['a document with a password', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'has a password'],
    ['bad XML', documentOf('docx', '<w:p>'), 'word/document.xml:1: bad XML'],
  ])('%s', async (_, bytes, cause) => {
    await expect(translateArchive([bytes], 'docx', shout, 'a.docx')).rejects.toThrow(new RegExp(`^a.docx: .*${cause}`));
  });

  test('damage anywhere gives the right text or a clear error', async () => {
    const damage = fc.asyncProperty(fc.nat(sound.length - 1), fc.nat(255), async (at, byte) => {
      const damaged = Buffer.from(sound).fill(byte, at, at + 1);
      const result = await translateArchive([damaged], 'docx', shout).catch((error) => error);
      if (result instanceof Error) expect(result).toBeInstanceOf(LexpipeError);
      else expect(Object.values(unzipSync(result)).map((part) => strFromU8(part))[0]).toContain('CAT');
    });
    await fc.assert(damage, fuzzRuns(300));
  });
});

describe('in a pipeline', () => {
  const mode = () => scratchFile('swap.mode', 'sed s/cat/gato/');
  const document = documentOf('docx', paragraph(run('a c'), run('at')));
  const translated = paragraph(run('a gato'), run(''));

  test('from the command line', async () => {
    const { stdout } = await lexpipe(['run', '-f', 'docx', mode()], { input: document, encoding: 'buffer' });
    expect(bodyOf('docx', stdout)).toBe(translated);
  });

  test('a refused document leaves the output file alone', async () => {
    const output = scratchFile('out.docx', 'precious');
    const { exitCode } = await lexpipe(['run', '-f', 'docx', mode(), scratchFile('in.docx', 'text'), output]);
    expect([exitCode, readFileSync(output, 'utf8')]).toEqual([1, 'precious']);
  });

  test('from the library', async () => {
    const pipeline = await loadPipeline(mode(), { format: 'docx' });
    expect(bodyOf('docx', await pipeline.runDocument(document))).toBe(translated);
    expect(bodyOf('docx', Buffer.concat(await pipeline.createTransform().end(document).toArray()))).toBe(translated);
  });
});
