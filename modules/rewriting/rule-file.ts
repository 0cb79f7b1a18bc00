/** Reads a file of ordered rewrite rules. docs/modernizer.md describes the notation. */

import { excerpt } from '../diagnostics/error.ts';
import { readText } from '../files/text.ts';
import { LetterClasses } from './letter-classes.ts';
import { type SourceLine, sourceLines } from './source-line.ts';
import { parseTagPattern, type TagPattern } from './tag-pattern.ts';

export interface Rule {
  readonly line: SourceLine;
  /** Finds the sites at which the rule applies. */
  readonly sites: RegExp;
  /** What each string found may become, the preferred first. */
  readonly outcomes: ReadonlyMap<string, readonly string[]>;
  /** If there are any, the word's tag must match one. */
  readonly when: readonly TagPattern[];
  readonly except: ReadonlySet<string>;
}

export interface TagRule {
  readonly pattern: TagPattern;
  readonly replacement: string;
}

export interface RuleSet {
  /** Whole words, which no other rule touches. */
  readonly words: ReadonlyMap<string, readonly Rule[]>;
  readonly sounds: readonly Rule[];
  readonly tags: readonly TagRule[];
}

export function readRules(file: string): RuleSet {
  return parseRules(readText(file), file);
}

export function parseRules(source: string, file: string): RuleSet {
  const classes = new LetterClasses();
  const words = new Map<string, Rule[]>();
  const sounds: Rule[] = [];
  const tags: TagRule[] = [];
  for (const line of sourceLines(source, file)) {
    const [keyword, ...rest] = line.fields;
    if (keyword === 'class') classes.define(line);
    else if (keyword === 'tag') tags.push(parseTagRule(rest, line));
    else if (keyword === 'optional') sounds.push(parseRule(rest, true, classes, line));
    else if (keyword !== 'word') sounds.push(parseRule(line.fields, false, classes, line));
    else {
      if (rest.includes('/')) line.fail('a rule for a whole word has no context');
      const rule = parseRule(rest, false, classes, line);
      for (const word of rule.outcomes.keys()) words.set(word, [...(words.get(word) ?? []), rule]);
    }
  }
  return { words, sounds, tags };
}

function parseTagRule(fields: string[], line: SourceLine): TagRule {
  if (fields.length !== 3 || fields[1] !== '>') line.fail('a tag rule is written "tag PATTERN > REPLACEMENT"');
  return { pattern: parseTagPattern(fields[0], line), replacement: fields[2] };
}

function parseRule(fields: string[], isOptional: boolean, classes: LetterClasses, line: SourceLine): Rule {
  const clauses = splitClauses(fields, line);
  const from = clauses.get('') ?? [];
  const to = clauses.get('>');
  if (from.length !== 1 || to === undefined) line.fail('a rule is written "old > new", with spaces around the ">"');

  const outcomes = new Map<string, string[]>();
  for (const alternative of to.join(' ').split('|')) {
    if (!/^(?:\{[^{}]*\}|\S)+$/.test(alternative.trim())) line.fail('each outcome is one string, or 0 for nothing');
    for (const [source, target] of classes.pair(from[0], alternative, line)) {
      outcomes.set(source, [...(outcomes.get(source) ?? (isOptional ? [source] : [])), target]);
    }
  }

  const context = (clauses.get('/') ?? ['_']).join(' ').split('_');
  if (context.length !== 2) line.fail('a context has one "_", where the changed letters stand');
  const [left, right] = context.map((side) => classes.expand(side, line));
  if (left.some((text) => /.\^|\$/.test(text)) || right.some((text) => /\^|\$./.test(text))) {
    line.fail('"^" can only start a context, and "$" only end it');
  }
  const sources = [...outcomes.keys()];
  if (sources.some((text) => /[$^]/.test(text))) line.fail('"^" and "$" belong in the context, as in "a > b / _ $"');
  return {
    line,
    sites: new RegExp(`(?<=${anyOf(left)})(?:${anyOf(sources)})(?=${anyOf(right)})`, 'gu'),
    outcomes,
    when: (clauses.get('when') ?? []).map((pattern) => parseTagPattern(pattern, line)),
    except: new Set(clauses.get('except')?.map((word) => word.toLowerCase())),
  };
}

/** The fields after each of `>`, `/`, `when` and `except`; those before them all are under `''`. */
function splitClauses(fields: string[], line: SourceLine): Map<string, string[]> {
  let clause: string[] = [];
  const clauses = new Map([['', clause]]);
  for (const field of fields) {
    if (!['>', '/', 'when', 'except'].includes(field)) clause.push(field);
    else if (clauses.has(field)) line.fail(`${excerpt(field)} stands twice in one rule`);
    else {
      clause = [];
      clauses.set(field, clause);
    }
  }
  for (const [keyword, { length }] of clauses) {
    if (keyword !== '' && length === 0) line.fail(`nothing follows ${excerpt(keyword)}`);
  }
  return clauses;
}

/** The longest first. `^` and `$` are left to be anchors; all else is literal. */
function anyOf(strings: string[]): string {
  return strings
    .toSorted((first, second) => second.length - first.length)
    .map((text) => text.replace(/[\\.*+?()[\]{}|/]/g, '\\$&'))
    .join('|');
}
