/** Reads the texts that a disambiguator is trained on. */
import { countLineBreaks, excerpt, LexpipeError } from '../../diagnostics/error.ts';
import { readText } from '../../files/text.ts';
import { splitUnescaped } from '../../stream/escape.ts';
import { StreamParser } from '../../stream/parser.ts';

export interface StreamFile {
  readonly file: string;
  readonly text: string;
}

export interface Token {
  readonly surface: string;
  readonly readings: readonly string[];
  readonly line: number;
}

/** A word with its right reading, and all that it might have had. */
export interface Example {
  readonly chosen: Token;
  readonly candidates: readonly string[];
}

export function readStreamFile(file: string): StreamFile {
  return { file, text: readText(file) };
}

export function readTokens({ file, text }: StreamFile): Token[] {
  const tokens: Token[] = [];
  let line = 1;
  const addUnit = (blank: string, unit: { text: string }): void => {
    line += countLineBreaks(blank);
    const [surface, ...readings] = splitUnescaped(unit.text, '/');
    if (readings.length === 0) {
      throw new LexpipeError(`${excerpt(unit.text)} lacks its form; write ^form/lemma<tag>$`, { file, line });
    }
    tokens.push({ surface, readings, line });
  };
  const parser = new StreamParser(file, { unit: addUnit, end() {} }, 'units');
  parser.text(text);
  parser.end();
  if (tokens.length === 0) throw new LexpipeError('there is no lexical unit, such as ^saw/see<vblex>$', { file });
  return tokens;
}

/** Pairs a tagged text with the analyser's output for the same text. */
export function alignExamples(tagged: StreamFile, untagged: StreamFile): Example[] {
  const [chosen, analysed] = [readTokens(tagged), readTokens(untagged)];
  for (let index = 0; index < chosen.length || index < analysed.length; index++) {
    const [one, other] = [chosen.at(index), analysed.at(index)];
    if (one?.surface === other?.surface) continue;
    const [here, there] = [one, other].map((token) => (token ? excerpt(token.surface) : 'its end'));
    const cause = `the texts are not aligned: this has ${here} where ${untagged.file}${other ? `:${other.line}` : ''} has ${there}`;
    throw new LexpipeError(cause, { file: tagged.file, line: one?.line });
  }
  return chosen.map((token, index) => ({ chosen: token, candidates: analysed[index].readings }));
}

/** With no analysed text, a word might have had any reading that its form has in the text or the dictionary. */
export function inferExamples(tagged: StreamFile, dictionary: readonly Token[]): Example[] {
  const tokens = readTokens(tagged);
  const readingsOf = new Map<string, Set<string>>();
  for (const { surface, readings } of [...dictionary, ...tokens]) {
    const known = readingsOf.get(surface.toLowerCase()) ?? new Set();
    for (const reading of readings) if (!reading.startsWith('*')) known.add(reading);
    readingsOf.set(surface.toLowerCase(), known);
  }
  return tokens.map((chosen) => ({ chosen, candidates: [...(readingsOf.get(chosen.surface.toLowerCase()) ?? [])] }));
}
