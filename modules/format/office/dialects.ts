// What the elements of Word's and OpenDocument's XML mean for the text around them.

/** An element with no role, such as a picture or a note's mark, stands between words. Paragraphs in it are still read. */
export type Role =
  /** Holds sentences of its own, even inside another paragraph. */
  | 'paragraph'
  /** Ends a sentence, as a tab does. */
  | 'break'
  /** Wraps text without changing how it looks. */
  | 'run'
  /** Wraps text, and styles it by its own attributes. */
  | 'span'
  /** Describes the style of the run that it stands in. */
  | 'style'
  /** Marks a place, which may be inside a word. */
  | 'anchor'
  /** An editor's note to itself. */
  | 'silent';

export interface Dialect {
  readonly name: string;
  /** Matches the part that every such document has. */
  readonly mainPart: RegExp;
  /** Matches the parts with headers, footers and notes. */
  readonly otherParts: RegExp;
  readonly namespace: RegExp;
  readonly usualPrefix: string;
  /** By local name. */
  readonly roles: ReadonlyMap<string, Role>;
  /** The elements whose character data is the document's text. */
  readonly textHolders: ReadonlySet<string>;
  /** Whether spaces at either end of such an element are lost without `xml:space="preserve"`. */
  readonly trimsText: boolean;
}

function roles(namesByRole: Partial<Record<Role, string>>): Map<string, Role> {
  const lists = Object.entries(namesByRole) as [Role, string][];
  return new Map(lists.flatMap(([role, names]) => names.split(' ').map((name) => [name, role] as const)));
}

const docx: Dialect = {
  name: 'Word',
  mainPart: /^word\/document\d*\.xml$/i,
  otherParts: /^word\/(header|footer|footnotes|endnotes|comments)\d*\.xml$/i,
  namespace: /\/wordprocessingml\/(2006\/)?main$/,
  usualPrefix: 'w',
  roles: roles({
    paragraph: 'p',
    break: 'br cr tab ptab',
    run: 'r t',
    span: 'hyperlink ins moveTo fldSimple smartTag customXml sdt sdtContent dir bdo',
    style: 'rPr',
    anchor: 'bookmarkStart bookmarkEnd commentRangeStart commentRangeEnd permStart permEnd del softHyphen',
    silent: 'proofErr lastRenderedPageBreak',
  }),
  textHolders: new Set(['t']),
  trimsText: true,
};

const odt: Dialect = {
  name: 'OpenDocument',
  mainPart: /^content\.xml$/,
  otherParts: /^styles\.xml$/,
  namespace: /:opendocument:xmlns:text:/,
  usualPrefix: 'text',
  roles: roles({
    paragraph: 'p h',
    break: 'line-break tab',
    span: 'span a meta',
    anchor:
      'bookmark bookmark-start bookmark-end reference-mark-start reference-mark-end change change-start change-end',
    silent: 'soft-page-break',
  }),
  textHolders: new Set(['p', 'h', 'span', 'a', 'meta']),
  trimsText: false,
};

export const DIALECTS = { docx, odt };
export type ArchiveKind = keyof typeof DIALECTS;
