// Character references, such as &eacute;.

/** In the order of their code points, from U+00C0 on. The two signs among them have no place in a word. */
const LATIN_1_NAMES = `
  Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml
  ETH Ntilde Ograve Oacute Ocirc Otilde Ouml - Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig
  agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml
  eth ntilde ograve oacute ocirc otilde ouml - oslash ugrave uacute ucirc uuml yacute thorn yuml`;

function listTextReferences(): Map<string, string> {
  const named = LATIN_1_NAMES.trim()
    .split(/\s+/)
    .map((name, index) => [name, 0xc0 + index] as const)
    .filter(([name]) => name !== '-');
  const references = new Map([['&rsquo;', "'"]]);
  for (const [name, code] of [...named, ...Object.entries({ middot: 0xb7, laquo: 0xab, raquo: 0xbb })]) {
    const hex = code.toString(16);
    for (const spelling of [name, `#${code}`, `#x${hex}`, `#x${hex.toUpperCase()}`]) {
      references.set(`&${spelling};`, String.fromCharCode(code));
    }
  }
  for (const character of "ĈĉĜĝĤĥĴĵŜŝŬŭ'") references.set(`&#${character.charCodeAt(0)};`, character);
  return references;
}

/** The references that Apertium reads as part of the text. Any other is markup to it, and stays as written. */
export const TEXT_REFERENCES: ReadonlyMap<string, string> = listTextReferences();

/** No reference is longer than this, with its `&` and `;`. */
export const LONGEST_REFERENCE = 40;
export const REFERENCE = /&(?:[a-z][a-z\d]{0,37}|#x[\da-f]{1,8}|#\d{1,8});/i;

const MARKUP_START = new RegExp(`[<>]|(?=${REFERENCE.source})&`, 'gi');
const ESCAPES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' };

/** Keeps text from being read as markup. An `&` that starts no reference, as in AT&T, is left as people write it. */
export function escapeHtmlText(text: string): string {
  return text.replace(MARKUP_START, (character) => ESCAPES[character]);
}
