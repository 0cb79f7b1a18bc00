/** Rules and paradigms see a word bare: composed, in small letters, and without the brackets that editors put in it. */

const BRACKET = /[[\]()<>{}⟨⟩〈〉⌊⌋]/u;
const EVERY_BRACKET = new RegExp(BRACKET, 'gu');

export function bareForm(word: string): string {
  return word.replace(EVERY_BRACKET, '').normalize('NFC').toLowerCase();
}

export function isCapitalised(word: string): boolean {
  return /^\P{L}*[\p{Lu}\p{Lt}]/u.test(word);
}

/** Gives a rewritten bare form the capitals and brackets of the original: `M[ú]ka` and `mouka` make `M[ou]ka`. */
export function dressLike(original: string, rewritten: string): string {
  if (rewritten === bareForm(original)) return original;
  const characters = [...original.normalize('NFC')];
  const letters = characters.filter((character) => !BRACKET.test(character));
  const pieces = align(
    letters.map((letter) => letter.toLowerCase()),
    [...rewritten],
  );
  const isShouted = letters.length > 1 && original === original.toUpperCase();
  let next = 0;
  let owesCapital = false;
  const dressed = characters.map((character) => {
    if (BRACKET.test(character)) return character;
    const piece = pieces[next++];
    if (isShouted) return piece.toUpperCase();
    // The capital of a letter that is lost passes to the next.
    const takesCapital = owesCapital || character !== character.toLowerCase();
    owesCapital = takesCapital && piece === '';
    return takesCapital ? piece.replace(/^./u, (first) => first.toUpperCase()) : piece;
  });
  const result = dressed.join('');
  return original === original.normalize('NFC') ? result : result.normalize('NFD');
}

/** What each letter of `from` became in `to`, by least edit distance. An inserted letter joins the one after it. */
function align(from: string[], to: string[]): string[] {
  const distance = Array.from({ length: from.length + 1 }, (_, row) =>
    Array.from({ length: to.length + 1 }, (_, column) => row + column),
  );
  const substituted = (row: number, column: number): number =>
    distance[row - 1][column - 1] + (from[row - 1] === to[column - 1] ? 0 : 1);
  for (let row = 1; row <= from.length; row++) {
    for (let column = 1; column <= to.length; column++) {
      const indel = Math.min(distance[row - 1][column], distance[row][column - 1]) + 1;
      distance[row][column] = Math.min(substituted(row, column), indel);
    }
  }
  const pieces = from.map(() => '');
  for (let row = from.length, column = to.length; column > 0; ) {
    if (row > 0 && distance[row][column] === substituted(row, column)) pieces[--row] = to[--column] + pieces[row];
    else if (row > 0 && distance[row][column] === distance[row - 1][column] + 1) row--;
    else {
      const host = Math.min(row, from.length - 1);
      pieces[host] = to[--column] + pieces[host];
    }
  }
  return pieces;
}
