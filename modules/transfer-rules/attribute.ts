/** A part of a word that rules can read and write. */
export interface Attribute {
  readonly pattern: RegExp;
  /** Where the pattern is known to match: in the tags alone, or as the built-in attribute of that name does. */
  readonly scope: 'tags' | 'lem' | 'lemh' | 'lemq' | 'whole' | 'chcontent' | 'anywhere';
}

const BUILT_IN = ['lem', 'lemh', 'lemq', 'whole', 'chcontent'] as const;

/** An attribute that is not declared matches nothing. */
export function attributeOf(name: string, pattern = /(<)(?!)/): Attribute {
  const isTags = /^\(+</.test(pattern.source);
  return { pattern, scope: isTags ? 'tags' : (BUILT_IN.find((builtIn) => builtIn === name) ?? 'anywhere') };
}
