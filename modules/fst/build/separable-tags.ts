/** The tags that a dictionary of separable multiwords has without declaring them, in the order of its alphabet. */
export const SEPARABLE_TAGS = {
  anyTag: '<ANY_TAG>',
  anyCharacter: '<ANY_CHAR>',
  wordEnd: '<$>',
  wordEndAndSpace: '<$_>',
  wordEndAndNoSpace: '<$->',
} as const;

const { wordEnd, wordEndAndSpace, wordEndAndNoSpace } = SEPARABLE_TAGS;
export const WORD_ENDS: readonly string[] = [wordEnd, wordEndAndSpace, wordEndAndNoSpace];
