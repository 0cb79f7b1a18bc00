// Translates the text of a .docx or .odt file. Every other byte of every part stays as it was.

import { LexpipeError } from '../../diagnostics/error.ts';
import { type Chunks, decodeBytes } from '../../files/decoder.ts';
import { declareUtf8 } from '../../files/encoding.ts';
import { MAX_UNPACKED_BYTES, pack, TOO_LARGE, unpack } from './archive.ts';
import { type ArchiveKind, DIALECTS, type Dialect } from './dialects.ts';
import { findPassages, type Slot } from './passages.ts';
import { type Translate, translatePassage } from './reflow.ts';

/** `file` names the input in errors. */
export async function translateArchive(
  input: Chunks,
  kind: ArchiveKind,
  translate: Translate,
  file?: string,
): Promise<Buffer> {
  const document = await gather(input, file);
  try {
    return await translateParts(document, DIALECTS[kind], translate);
  } catch (error) {
    throw error instanceof LexpipeError ? new LexpipeError(error.message, { file }) : error;
  }
}

async function gather(input: Chunks, file?: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of input) {
    size += chunk.length;
    if (size > MAX_UNPACKED_BYTES) throw new LexpipeError(TOO_LARGE, { file });
    chunks.push(Buffer.from(chunk));
  }
  return Buffer.concat(chunks);
}

async function translateParts(document: Buffer, dialect: Dialect, translate: Translate): Promise<Buffer> {
  const parts = await unpack(document);
  if (![...parts.keys()].some((name) => dialect.mainPart.test(name))) {
    throw new LexpipeError(`the archive holds no ${dialect.name} document`);
  }
  if (parts.get('META-INF/manifest.xml')?.content.includes('encryption-data')) {
    throw new LexpipeError('the document has a password; save it without one');
  }
  for (const [name, part] of parts) {
    if (!dialect.mainPart.test(name) && !dialect.otherParts.test(name)) continue;
    const xml = decodeBytes(part.content, name);
    const edits: Edit[] = [];
    for (const passage of findPassages(xml, dialect, name)) {
      const texts = (await translatePassage(passage, translate)) ?? [];
      for (const [index, text] of texts.entries()) edits.push(editFor(passage[index], text, dialect));
    }
    if (edits.length > 0) part.content = Buffer.from(declareUtf8(applyEdits(xml, edits)));
  }
  return pack(parts);
}

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly xml: string;
}

const XML_ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

function editFor({ start, end, holderTag }: Slot, text: string, { trimsText }: Dialect): Edit {
  // XML cannot hold most control characters at all.
  const xml = text.replace(/[&<>]|[^\P{Cc}\t\n\x7f-\x9f]|[\ufffe\uffff]/gu, (mark) => XML_ESCAPES[mark] ?? '\ufffd');
  const needsKeeping = trimsText && text !== text.trim() && !holderTag.includes('xml:space');
  return needsKeeping ? { start: start - 1, end, xml: ` xml:space="preserve">${xml}` } : { start, end, xml };
}

function applyEdits(xml: string, edits: Edit[]): string {
  let edited = '';
  let copied = 0;
  // A footnote's passage lies in the middle of another.
  for (const edit of edits.sort((a, b) => a.start - b.start)) {
    edited += xml.slice(copied, edit.start) + edit.xml;
    copied = edit.end;
  }
  return edited + xml.slice(copied);
}
