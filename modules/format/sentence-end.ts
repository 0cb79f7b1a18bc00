/**
 * What a deformatter writes where a sentence must end. The reformatter removes `.[]`, so after `-n` it takes a period
 * that the text had, as Apertium's does. Pipelines that must leave their text as it was use no mark.
 */
export function sentenceEndFor({ n, marks }: { readonly n?: boolean; readonly marks?: boolean }): string {
  return marks === false ? '' : n ? '[]' : '.[]';
}
