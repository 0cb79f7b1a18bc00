import { cachedOnDisk } from '../cache/disk-cache.ts';
import { LexpipeError } from '../diagnostics/error.ts';
import type { Reason } from '../stream/stage.ts';
import { attributeOf } from './attribute.ts';
import type { CompiledRules } from './compiler/compile.ts';
import type { Level } from './compiler/scope.ts';
import type { Rejection } from './compiler/statements.ts';
import { Forms } from './form.ts';
import { library } from './library.ts';
import type { Machine } from './machine.ts';
import { readRuleTables } from './tables.ts';

export interface Rule<Word> {
  run: (machine: Machine, words: readonly Word[]) => Rejection | undefined;
  readonly description: Reason;
  /** The highest position that it refers to. */
  readonly reach: number;
}

/** A rule file, ready to run on words of one kind. */
export interface Program<Word> {
  readonly file: string;
  /** Rule number `n` is at `n - 1`. */
  readonly rules: readonly Rule<Word>[];
  readonly forms: Forms;
  readonly initialValues: readonly string[];
  readonly writesChunks: boolean;
}

/** `missingWord` makes the word that a rule gets for a position that its pattern does not have. */
export async function loadProgram<Word>(
  level: Level,
  [file, tablesFile]: readonly string[],
  missingWord: (forms: Forms) => Word,
): Promise<Program<Word>> {
  const compiled = await cachedOnDisk<CompiledRules>(level, file, async () => {
    const { compileRules } = await import('./compiler/compile.ts');
    return compileRules(file, level);
  });
  const tables = readRuleTables(tablesFile);
  for (const number of tables.matcher.patterns) {
    if (number >= 1 && number <= compiled.rules.length) continue;
    const cause = `it has a pattern for rule ${number}, but ${file} has ${compiled.rules.length} rules; preprocess that again`;
    throw new LexpipeError(cause, { file: tablesFile });
  }

  const forms = new Forms(
    compiled.attributes.map((name) => attributeOf(name, tables.attributes.get(name))),
    tables.matcher,
  );
  const lists = compiled.lists.map((name) => tables.lists.get(name) ?? []);
  const macros: ((...args: unknown[]) => void)[] = [];
  const environment = {
    ...library,
    macros,
    none: missingWord(forms),
    lists: lists.map((items) => new Set(items)),
    lowerCaseLists: lists.map((items) => new Set(items.map((item) => item.toLowerCase()))),
  };
  const link = (code: string) =>
    new Function(...Object.keys(environment), `"use strict";return(${code})`)(...Object.values(environment));
  // A short text needs few of the functions, so each is a stub that puts the real one in its place when first called.
  compiled.macros.forEach((code, number) => {
    macros[number] = (...args) => {
      macros[number] = link(code);
      macros[number](...args);
    };
  });
  const rules = compiled.rules.map(({ code, line, comment, reach }, index) => {
    const rule: Rule<Word> = {
      run: (machine, words) => {
        rule.run = link(code);
        return rule.run(machine, words);
      },
      reach,
      description: { text: `rule ${index + 1}${comment && `: ${comment}`}`, file, line },
    };
    return rule;
  });
  const initialValues = compiled.variables.map((name) => tables.variables.get(name) ?? '');
  return { file, rules, forms, initialValues, writesChunks: compiled.writesChunks };
}
