import { escapeText, indexOfUnescaped, splitUnescaped, unescapeText } from './escape.ts';

/** A lemma and its tags, with no escapes and no angle brackets. */
export interface Morpheme {
  readonly lemma: string;
  readonly tags: readonly string[];
}

/** One analysis of a word: `take<vblex><inf>+it<prn># out`. An unknown word's lemma starts with `*`. */
export interface Reading extends Morpheme {
  /** The morphemes joined to the first by `+`. */
  readonly joined?: readonly Morpheme[];
  /** The lemma queue, `# out`: the invariable end of a multiword. */
  readonly queue?: string;
}

/** What a lexical unit holds. Its first field is the surface form, unless that field has tags. */
export interface UnitContent {
  readonly surface?: string;
  readonly readings: readonly Reading[];
}

export function parseUnit(text: string): UnitContent {
  const fields = splitUnescaped(text, '/');
  if (indexOfUnescaped(fields[0], '<') >= 0) return { readings: fields.map(parseReading) };
  return { surface: unescapeText(fields[0]), readings: fields.slice(1).map(parseReading) };
}

export function printUnit({ surface, readings }: UnitContent): string {
  const fields = readings.map(printReading);
  return (surface === undefined ? fields : [escapeText(surface), ...fields]).join('/');
}

export function parseReading(text: string): Reading {
  const morphemes: Morpheme[] = [];
  let queue = '';
  // `+` and `#` mean something only after a tag, so that `C++<np>` is one lemma.
  for (let start = 0; start <= text.length; ) {
    let position = indexOrEnd(text, '<', start);
    const lemma = unescapeText(text.slice(start, position));
    const tags: string[] = [];
    while (text[position] === '<') {
      const close = indexOrEnd(text, '>', position);
      tags.push(unescapeText(text.slice(position + 1, close)));
      position = close + 1;
    }
    morphemes.push({ lemma, tags });
    const join = indexOrEnd(text, '+', position);
    queue += unescapeText(text.slice(position, join));
    start = join + 1;
  }
  const [first, ...joined] = morphemes;
  return { ...first, ...(joined.length > 0 && { joined }), ...(queue !== '' && { queue }) };
}

export function printReading(reading: Reading): string {
  return [reading, ...(reading.joined ?? [])].map(printMorpheme).join('+') + escapeText(reading.queue ?? '');
}

function printMorpheme({ lemma, tags }: Morpheme): string {
  return escapeText(lemma) + tags.map((tag) => `<${escapeText(tag)}>`).join('');
}

function indexOrEnd(text: string, character: string, start: number): number {
  const index = indexOfUnescaped(text, character, start);
  return index < 0 ? text.length : index;
}
