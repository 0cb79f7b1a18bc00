import { excerpt } from '../diagnostics/error.ts';
import type { SourceLine } from './source-line.ts';

/** Far more than two classes side by side make, and few enough to hold. */
const MAX_EXPANSION = 20_000;

/** Named sets of letters, and the patterns that use them: `{Velar}`, `{s z Soft}`, `{Consonant}k`; `0` is nothing. */
export class LetterClasses {
  private readonly members = new Map<string, string[]>();

  /** Reads `class Name = a b {Other}`. */
  define(line: SourceLine): void {
    const [, name, equals, ...patterns] = line.fields;
    if (equals !== '=' || patterns.length === 0) line.fail('a class is written "class Name = a b c"');
    if (!/^\p{Lu}/u.test(name)) line.fail(`the name of a class starts with a capital, unlike ${excerpt(name)}`);
    if (this.members.has(name)) line.fail(`the class ${name} is already defined`);
    this.members.set(name, this.expand(`{${patterns.join(' ').replace(/[{}]/g, ' ')}}`, line));
  }

  /** Every string that the pattern stands for. */
  expand(pattern: string, line: SourceLine): string[] {
    let strings = [''];
    for (const piece of pattern.match(/\{[^{}]*\}|[^\s{}]+|[{}]/g) ?? []) {
      if (piece === '{' || piece === '}') line.fail(`a brace has no partner in ${excerpt(pattern)}`);
      const choices = piece[0] === '{' ? this.set(piece, line) : [literal(piece, line)];
      if (strings.length * choices.length > MAX_EXPANSION) line.fail(`${excerpt(pattern)} stands for too many strings`);
      strings = strings.flatMap((start) => choices.map((choice) => start + choice));
    }
    return strings;
  }

  /** Pairs each string of `from` with the one in its place in `to`, or with the only one: `{k h}` and `{c z}`. */
  pair(from: string, to: string, line: SourceLine): [string, string][] {
    const sources = this.expand(from, line);
    const targets = this.expand(to, line);
    if (targets.length !== 1 && targets.length !== sources.length) {
      line.fail(`${excerpt(from)} has ${sources.length} members, but ${excerpt(to)} has ${targets.length}`);
    }
    return sources.map((source, index) => [source, targets[index] ?? targets[0]]);
  }

  private set(braces: string, line: SourceLine): string[] {
    const items = braces.slice(1, -1).match(/\S+/g) ?? line.fail('{} is empty');
    const members = items.flatMap((item) => {
      if (!/^\p{Lu}/u.test(item)) return [literal(item, line)];
      return this.members.get(item) ?? line.fail(`no class ${excerpt(item)} is defined above`);
    });
    return [...new Set(members)];
  }
}

function literal(text: string, line: SourceLine): string {
  if (text !== text.toLowerCase()) line.fail(`${excerpt(text)} has a capital: write letters small, and a class in {}`);
  return text === '0' ? '' : text;
}
