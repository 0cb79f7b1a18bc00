import { excerpt } from '../diagnostics/error.ts';
import { LetterClasses } from '../rewriting/letter-classes.ts';
import type { SourceLine } from '../rewriting/source-line.ts';
import { attach, type Ending, type Join, StemChange } from './morphology.ts';

const MAX_CHANGES = 4;
const MAX_ENDING_LENGTH = 50;

/** The classes, stem changes and joins that a paradigm file has declared so far, and the endings written with them. */
export class EndingNotation {
  readonly classes = new LetterClasses();
  private readonly changes = new Map<string, StemChange>();
  private readonly joins: Join[] = [];
  private readonly endings = new Map<string, Ending>();

  /** Reads `change second = k>c h>z`. A second line with the same name adds to the first. */
  defineChange(line: SourceLine): void {
    const [, name, equals, ...pairs] = line.fields;
    if (equals !== '=' || pairs.length === 0) line.fail('a stem change is written "change name = k>c h>z"');
    const change = this.changes.get(name) ?? new StemChange(name);
    this.changes.set(name, change);
    for (const pair of pairs) {
      const sides = pair.split('>');
      if (sides.length !== 2 || sides.includes('')) line.fail(`${excerpt(pair)} is not a pair like k>c`);
      for (const [from, to] of this.classes.pair(sides[0], sides[1], line)) change.add(from, to);
    }
  }

  /** Reads `join ň+e > ně`. */
  defineJoin(line: SourceLine): void {
    const [, seam, arrow, result, ...excess] = line.fields;
    if (arrow !== '>' || result === undefined || excess.length > 0) line.fail('a join is written "join ň+e > ně"');
    if (this.endings.size > 0) line.fail('joins come before the first table or paradigm');
    for (const [sides, written] of this.classes.pair(seam, result, line)) {
      const [, left, right] =
        /^([^+]+)\+([^+]+)$/.exec(sides) ?? line.fail('a join has letters on both sides of a "+"');
      this.joins.push({ left, right, written });
    }
  }

  /** Reads `ami`, `0` or `second+ě`. */
  parse(field: string, line: SourceLine): Ending {
    const names = field.split('+');
    const text = names.pop() ?? '';
    if (!/^(?:0|[\p{L}\p{M}’'·-]+)$/u.test(text)) line.fail(`${excerpt(field)} is not an ending; write 0 for none`);
    const changes = names.map(
      (name) => this.changes.get(name) ?? line.fail(`no stem change ${excerpt(name)} is defined above`),
    );
    return this.intern(changes, text === '0' ? '' : text, line);
  }

  /** One ending after another. The changes of the second work on the first, unless that has no letters. */
  concatenate(theme: Ending, ending: Ending, line: SourceLine): Ending {
    if (theme.text === '') return this.intern([...theme.changes, ...ending.changes], ending.text, line);
    return this.intern(theme.changes, attach(theme.text, ending), line);
  }

  private intern(changes: readonly StemChange[], text: string, line: SourceLine): Ending {
    const key = [...changes.map(({ name }) => name), text || '0'].join('+');
    if (changes.length > MAX_CHANGES || text.length > MAX_ENDING_LENGTH) line.fail(`${excerpt(key)} is too long`);
    let ending = this.endings.get(key);
    if (ending === undefined) {
      ending = { name: key, changes, text, joins: this.joins.filter(({ right }) => text.startsWith(right)) };
      this.endings.set(key, ending);
    }
    return ending;
  }
}
