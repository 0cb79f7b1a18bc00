/** Kinds of spelling whose endings say different things about the tag. */
export const LOWER_CASE = 0;
export const CAPITALISED = 1;
const NUMERIC = 2;
export const SYMBOLIC = 3;
export const SPELLING_KINDS = 4;

/** Letters of a script without capitals count as lower case. */
export function spellingKind(form: string): number {
  const first = form.charCodeAt(0);
  if (first >= 0x61 && first <= 0x7a) return LOWER_CASE;
  if (first >= 0x41 && first <= 0x5a) return CAPITALISED;
  if (/^[\p{Lu}\p{Lt}]/u.test(form)) return CAPITALISED;
  if (/^\P{L}*\p{N}/u.test(form)) return NUMERIC;
  return /\p{L}/u.test(form) ? LOWER_CASE : SYMBOLIC;
}

function shapeClassOf(character: string): string {
  if (/[\p{Lu}\p{Lt}]/u.test(character)) return 'X';
  if (/[\p{L}\p{M}\p{Cf}]/u.test(character)) return 'x';
  return /\p{N}/u.test(character) ? '9' : character;
}

const shapeClasses: string[] = new Array(0x10000);

/** `McDonald's` is `XxXx'x`, `NATO` is `XX`, and `3.14` is `9.9`. */
export function shapeOf(form: string): string {
  let shape = '';
  let last = '';
  let run = 0;
  for (let at = 0; at < form.length; at++) {
    const code = form.charCodeAt(at);
    shapeClasses[code] ??= shapeClassOf(form[at]);
    run = shapeClasses[code] === last ? run + 1 : 1;
    last = shapeClasses[code];
    if (run === 1 || (run === 2 && last !== 'x' && last !== '9')) shape += last;
  }
  return shape;
}
