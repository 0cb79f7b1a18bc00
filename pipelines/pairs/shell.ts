// Prints words so that a POSIX shell reads them back the same.

export function quote(word: string): string {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}

export function quoteIfNeeded(word: string): string {
  return /^[\w./:,+-]+$/.test(word) ? word : quote(word);
}
