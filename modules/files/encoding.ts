// What a text's first bytes, or the user, say about its encoding.

import { excerpt, LexpipeError } from '../diagnostics/error.ts';
import { iconv } from './code-page.ts';

let assumed: string | undefined;

/** `--encoding`: it holds for all that this thread reads. */
export function assumeEncoding(name: string | undefined): void {
  const encoding = name === undefined ? undefined : findEncoding(name);
  if (name !== undefined && encoding === undefined) {
    throw new LexpipeError(`unknown encoding ${excerpt(name)}; try utf-8, utf-16le, windows-1252 or koi8-r`);
  }
  assumed = encoding;
}

export function assumedEncoding(): string | undefined {
  return assumed;
}

function findEncoding(name: string): string | undefined {
  const unicode = /^utf[-_]?(8|16|32)[-_]?(le|be)?$/i.exec(name);
  if (unicode) return unicode[1] === '8' ? 'utf-8' : `utf-${unicode[1]}${unicode[2]?.toLowerCase() ?? 'le'}`;
  // iconv-lite also knows two ways to print bytes, which are no encodings of text.
  return !/hex|base64/i.test(name) && iconv().encodingExists(name) ? name.toLowerCase() : undefined;
}

/** Longest first, as the mark of UTF-32LE starts with that of UTF-16LE. */
const BYTE_ORDER_MARKS = Object.entries({
  'utf-32le': 'fffe0000',
  'utf-32be': '0000feff',
  'utf-8': 'efbbbf',
  'utf-16le': 'fffe',
  'utf-16be': 'feff',
}).map(([encoding, hex]) => ({ encoding, mark: Buffer.from(hex, 'hex') }));

export function byteOrderMark(start: Buffer): { encoding: string; mark: Buffer } | undefined {
  return BYTE_ORDER_MARKS.find(({ mark }) => mark.equals(start.subarray(0, mark.length)));
}

/** Whether more bytes could make a mark of these. A NUL asks for a flush, so it is never kept waiting. */
export function mayBecomeMark(start: Buffer): boolean {
  const isPrefix = (mark: Buffer): boolean =>
    start.length < mark.length && start.equals(mark.subarray(0, start.length));
  return start[0] !== 0 && BYTE_ORDER_MARKS.some(({ mark }) => isPrefix(mark));
}

/**
 * Recognises UTF-16 that has no mark. In an alphabetic script every other byte is a control character, and a space or
 * a line end stands beside a NUL; one-letter segments that are flushed by NULs have no such spaces.
 */
export function unmarkedUtf16(start: Buffer): string | undefined {
  const units = Math.min(start.length >> 1, 512);
  if (units < 4) return undefined;
  for (const [encoding, high] of [['utf-16le', 1] as const, ['utf-16be', 0] as const]) {
    let alphabetic = 0;
    let spaces = 0;
    for (let at = 0; at < 2 * units; at += 2) {
      const code = (start[at + high] << 8) | start[at + 1 - high];
      if (code > 0 && code < 0x900) alphabetic++;
      if (code === 0x20 || code === 0x0a) spaces++;
    }
    if (alphabetic >= 0.75 * units && spaces > 0) return encoding;
  }
  return undefined;
}

/** An XML or HTML file declares its encoding within this many bytes. */
export const HEAD_LENGTH = 4096;
const DECLARATION = /((?:^\s*<\?xml\s[^>]*\bencoding|<meta\s[^>]*\bcharset)\s*=\s*["']?)([\w.:-]+)/i;

/** The code page that an XML declaration or an HTML `<meta>` names. */
export function declaredCodePage(start: string): string | undefined {
  const name = DECLARATION.exec(start)?.[2];
  // Files that say Latin-1 or ASCII are often in its Windows superset, and browsers read them so.
  if (name !== undefined && /^(iso.?8859.?1|latin.?1|(us-)?ascii)$/i.test(name)) return 'windows-1252';
  const encoding = name && findEncoding(name);
  return encoding && !encoding.startsWith('utf-') ? encoding : undefined;
}

/** Makes an XML or HTML file that declares another encoding declare UTF-8, which is all that we write. */
export function declareUtf8(markup: string): string {
  const head = markup.slice(0, HEAD_LENGTH);
  const corrected = head.replace(new RegExp(DECLARATION, 'gi'), (all, before, name) =>
    /^utf-?8$/i.test(name) ? all : `${before}utf-8`,
  );
  return corrected === head ? markup : corrected + markup.slice(HEAD_LENGTH);
}
