import { excerpt } from '../diagnostics/error.ts';
import type { SourceLine } from '../rewriting/source-line.ts';
import { parseTagPattern } from '../rewriting/tag-pattern.ts';
import type { EndingNotation } from './ending-notation.ts';
import type { Ending, ModernTest, Paradigm, Slot } from './morphology.ts';

const MAX_CELLS = 5000;

/** A slot in the making. In a table, the lemma and the rest of the tag may be left to whoever uses it. */
interface Cell {
  readonly tag: string;
  readonly isTagWhole: boolean;
  readonly ending: Ending;
  readonly lemma: Ending | undefined;
  readonly isRare: boolean;
}

/** A `table` or a `paradigm`, while its statements are read. */
export class ParadigmBlock {
  readonly name: string;
  private readonly heading: SourceLine;
  private readonly notation: EndingNotation;
  private readonly earlier: ReadonlyMap<string, ParadigmBlock>;
  private readonly cells: Cell[] = [];
  private readonly stemEnds: string[] = [];
  private readonly listedStems = new Set<string>();
  private readonly modernTests: ModernTest[] = [];
  private hasNames = false;
  private template: string | undefined;
  private lemma: Ending | undefined;

  constructor(heading: SourceLine, notation: EndingNotation, earlier: ReadonlyMap<string, ParadigmBlock>) {
    const [keyword, name, ...excess] = heading.fields;
    if (name === undefined || excess.length > 0) heading.fail(`a ${keyword} has a name of one word`);
    this.name = name;
    this.heading = heading;
    this.notation = notation;
    this.earlier = earlier;
  }

  read(line: SourceLine): void {
    const [keyword, ...values] = line.fields;
    const expanded = (): string[] => values.flatMap((pattern) => this.notation.classes.expand(pattern, line));
    if (values.length === 0 && keyword !== 'tag' && keyword !== 'names')
      line.fail(`nothing follows ${excerpt(keyword)}`);
    if (values.length > 1 && (keyword === 'tag' || keyword === 'lemma')) line.fail(`"${keyword}" takes one value`);

    if (keyword === 'tag') this.template = values[0];
    else if (keyword === 'names') this.hasNames = true;
    else if (keyword === 'lemma') this.lemma = this.notation.parse(values[0], line);
    else if (keyword === 'modern') this.readModernTest(values, line);
    else if (keyword === 'stem') for (const end of expanded()) this.stemEnds.push(end);
    else if (keyword === 'words') for (const stem of expanded()) this.listedStems.add(stem);
    else if (keyword === 'use') this.use(values, line);
    else this.readRow(keyword, values, line);
  }

  /** A paradigm with no stems lists whole words, and makes one paradigm for each lemma so that each is a lexeme. */
  toParadigms(pad: (tag: string) => string): Paradigm[] {
    if (this.cells.length === 0) this.heading.fail(`the paradigm ${this.name} has no endings`);
    const slots = this.cells.map(
      ({ tag, ending, lemma, isRare }): Slot => ({
        tag: pad(tag),
        ending,
        lemma: lemma ?? this.heading.fail(`the paradigm ${this.name} needs a "lemma" before its endings`),
        isRare,
      }),
    );
    const { name, stemEnds, listedStems, modernTests, hasNames } = this;
    const paradigm = { name, slots, stemEnds, listedStems, modernTests, hasNames };
    if (stemEnds.length > 0 || listedStems.size > 0) return [paradigm];
    return Array.from(new Set(slots.map(({ lemma }) => lemma)), (lemma) => ({
      ...paradigm,
      name: `${name}:${lemma.text}`,
      slots: slots.filter((slot) => slot.lemma === lemma),
      listedStems: new Set(['']),
    }));
  }

  /** Reads `modern í ím !ího`. */
  private readModernTest(fields: string[], line: SourceLine): void {
    if (fields[0].startsWith('!')) line.fail('"modern" starts with the ending of the headword');
    const endings = (isAbsent: boolean): Ending[] =>
      fields
        .filter((field) => field.startsWith('!') === isAbsent)
        .map((field) => this.notation.parse(isAbsent ? field.slice(1) : field, line));
    this.modernTests.push({ present: endings(false), absent: endings(true) });
  }

  /** Reads `S[36] second+ě (u)`. */
  private readRow(row: string, fields: string[], line: SourceLine): void {
    let tags = [''];
    for (const choices of parseTagPattern(row, line)) {
      tags = tags.flatMap((start) => Array.from(choices, (choice) => start + choice));
      if (tags.length > MAX_CELLS) line.fail(`${excerpt(row)} stands for too many tags`);
    }
    for (const tag of tags) {
      for (const field of fields) {
        this.add({ tag, isTagWhole: false, lemma: undefined, ...this.parseMarked(field, line) }, line);
      }
    }
  }

  /** Reads `use past a`: the cells of an earlier table, each after the theme. */
  private use([name, field = '0', ...excess]: string[], line: SourceLine): void {
    if (excess.length > 0) line.fail('"use" takes a table and at most one theme');
    const table = this.earlier.get(name);
    if (table === undefined || table === this) line.fail(`no table ${excerpt(name)} is defined above`);
    const { ending: theme, isRare } = this.parseMarked(field, line);
    const themed = (ending: Ending): Ending => this.notation.concatenate(theme, ending, line);
    for (const cell of table.cells) {
      const lemma = cell.lemma && themed(cell.lemma);
      this.add({ ...cell, ending: themed(cell.ending), lemma, isRare: isRare || cell.isRare }, line);
    }
  }

  private parseMarked(field: string, line: SourceLine): { ending: Ending; isRare: boolean } {
    const isRare = field.startsWith('(') && field.endsWith(')');
    return { ending: this.notation.parse(isRare ? field.slice(1, -1) : field, line), isRare };
  }

  private add(cell: Cell, line: SourceLine): void {
    if (this.cells.length >= MAX_CELLS) line.fail(`${this.name} has more than ${MAX_CELLS} forms`);
    const lemma = cell.lemma ?? this.lemma;
    if (cell.isTagWhole || this.template === undefined) {
      this.cells.push({ ...cell, lemma });
      return;
    }
    const values = [...cell.tag];
    if (values.length !== this.template.split('.').length - 1) {
      line.fail(`${excerpt(cell.tag)} does not fill the dots of the tag ${excerpt(this.template)}`);
    }
    this.cells.push({
      ...cell,
      tag: this.template.replace(/\./g, () => values.shift() ?? ''),
      isTagWhole: true,
      lemma,
    });
  }
}
