import { byteOrderMark } from '../../../modules/files/encoding.ts';
import { HttpError } from '../http-error.ts';

/** A ZIP archive keeps its members' names uncompressed, so they can be found without unpacking it. */
const ARCHIVE_MARKERS = [
  ['word/document.xml', 'docx'],
  ['mimetypeapplication/vnd.oasis.opendocument.text', 'odt'],
] as const;

const UNSUPPORTED = [
  [/^%PDF-/, 'application/pdf'],
  [/^\{\\rtf/, 'text/rtf'],
  [/^\s*\\documentclass/m, 'text/x-tex'],
  [/^PK.{3}\0/s, 'application/zip'],
  [/\0/, 'application/octet-stream'],
] as const;

/** The format of an upload. As in APy, its content decides and not its name. */
export function formatOfDocument(upload: Uint8Array): string {
  const bytes = Buffer.from(upload.buffer, upload.byteOffset, upload.length);
  const start = bytes.toString('latin1', 0, 4096);
  const archive = start.startsWith('PK') && ARCHIVE_MARKERS.find(([marker]) => bytes.includes(marker));
  if (archive) return archive[1];
  // UTF-16 is full of NULs, and is text all the same.
  const head = byteOrderMark(bytes) ? start.replaceAll('\0', '') : start;
  const type = UNSUPPORTED.find(([pattern]) => pattern.test(head))?.[1];
  if (type) throw new HttpError(400, `Invalid file type ${type}`);
  return /<(!doctype html|html|head|title|body|script|style|table|a href|p>|div)/i.test(head) ? 'html-noent' : 'txt';
}
