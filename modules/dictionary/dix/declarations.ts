/** What a `.dix` file says, with the XML taken away. */

export type Declaration =
  | { readonly kind: 'separable' }
  | { readonly kind: 'alphabet'; readonly letters: string }
  | { readonly kind: 'symbol'; readonly tag: string }
  | { readonly kind: 'paradigm'; readonly name: string; readonly entries: Entry[]; readonly line: number }
  /** `section` is `id@type`. */
  | { readonly kind: 'entry'; readonly section: string; readonly entry: Entry };

/** An `<e>`. Each of its paths is one path of every piece, in order. */
export interface Entry {
  readonly line: number;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly pieces: Piece[];
}

export type Piece =
  | { readonly kind: 'pair'; readonly left: Segment[]; readonly right: Segment[] }
  | { readonly kind: 'paradigm'; readonly name: string; readonly line: number }
  | { readonly kind: 'regex'; readonly source: string; readonly line: number };

export type Segment =
  /** A mark is the character that an element such as `<j/>` stands for. */
  | { readonly kind: 'text' | 'mark'; readonly text: string }
  /** With its angle brackets. */
  | { readonly kind: 'tag'; readonly text: string; readonly line: number };

/** Divides a form from its reading. Only newer lttoolbox has it, so it enters an alphabet when it is first used. */
export const READING_SEPARATOR = '</>';
