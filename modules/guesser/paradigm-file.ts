/** Reads a file of paradigms. docs/guesser.md describes the notation. */

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { excerpt, LexpipeError } from '../diagnostics/error.ts';
import { readText } from '../files/text.ts';
import { type SourceLine, sourceLines } from '../rewriting/source-line.ts';
import { parseTagPattern } from '../rewriting/tag-pattern.ts';
import { EndingNotation } from './ending-notation.ts';
import { type Morphology, type Prefix, TOKEN_KINDS, type TokenKind } from './morphology.ts';
import { ParadigmBlock } from './paradigm-block.ts';

export function readParadigms(file: string): Morphology {
  return parseParadigms(readText(file), file);
}

export function parseParadigms(source: string, file: string): Morphology {
  const notation = new EndingNotation();
  const blocks = new Map<string, ParadigmBlock>();
  const paradigms: ParadigmBlock[] = [];
  const prefixes: Prefix[] = [];
  const clitics: string[] = [];
  const tokenTags: Partial<Record<TokenKind, string>> = {};
  let pad = (tag: string): string => tag;
  let block: ParadigmBlock | undefined;

  for (const line of statements(source, file, new Set([join(file)]))) {
    const [keyword, ...values] = line.fields;
    if (keyword === 'class') notation.classes.define(line);
    else if (keyword === 'change') notation.defineChange(line);
    else if (keyword === 'join') notation.defineJoin(line);
    else if (keyword === 'prefix') prefixes.push(...parsePrefixes(line));
    else if (keyword === 'clitic') clitics.push(...values);
    else if (keyword === 'pad') pad = parsePadding(line);
    else if (keyword === 'token') {
      const kind = TOKEN_KINDS.find((name) => name === values[0] && values.length === 2);
      tokenTags[kind ?? line.fail(`"token" takes one of ${TOKEN_KINDS.join(', ')}, and then a tag`)] = pad(values[1]);
    } else if (keyword === 'table' || keyword === 'paradigm') {
      block = new ParadigmBlock(line, notation, blocks);
      if (blocks.has(block.name)) line.fail(`${block.name} is already defined`);
      blocks.set(block.name, block);
      if (keyword === 'paradigm') paradigms.push(block);
    } else (block ?? line.fail(`${excerpt(keyword)} is no keyword, and no table or paradigm has begun`)).read(line);
  }
  if (paradigms.length === 0) throw new LexpipeError('the file has no paradigm', { file });
  return { paradigms: paradigms.flatMap((each) => each.toParadigms(pad)), prefixes, clitics, tokenTags, pad };
}

/** The statements of a file, with those of each file that it includes in their place. */
function* statements(source: string, file: string, seen: Set<string>): Generator<SourceLine> {
  for (const line of sourceLines(source, file).flatMap(({ parts }) => parts)) {
    if (line.fields[0] !== 'include') {
      yield line;
      continue;
    }
    const included = join(dirname(file), line.text.slice('include'.length).trim());
    if (line.fields.length === 1 || !existsSync(included)) line.fail(`there is no file ${included} to include`);
    if (seen.has(included)) line.fail(`${included} is included twice`);
    yield* statements(readText(included), included, seen.add(included));
  }
}

function parsePrefixes(line: SourceLine): Prefix[] {
  const [, texts, patterns, replacement] =
    /^prefix (.+) when (.+) > (\S+)$/.exec(line.fields.join(' ')) ??
    line.fail('a prefix is written "prefix ne when TAGS > REPLACEMENT"');
  const when = patterns.split(' ').map((pattern) => parseTagPattern(pattern, line));
  return texts.split(' ').map((text) => ({ text, when, replacement }));
}

function parsePadding(line: SourceLine): (tag: string) => string {
  const [, length, filler] = /^pad\s+(\d\d?)\s+(\S)$/.exec(line.text) ?? line.fail('padding is written "pad 15 -"');
  return (tag) => tag.padEnd(Number(length), filler);
}
