import type { Grammar } from './grammar.ts';
import { Membership } from './membership.ts';
import { CohortPrinter, type PrintOptions } from './printer.ts';
import { Profiles } from './profiles.ts';
import { RuleTable } from './rule-table.ts';
import { SetTable } from './sets.ts';
import { Lexicon } from './tags.ts';
import { Words } from './words.ts';

/** A grammar made ready to run, with its caches. Nothing in it depends on the text so far, so streams can share it. */
export interface Program {
  readonly lexicon: Lexicon;
  readonly sets: SetTable;
  readonly rules: RuleTable;
  readonly profiles: Profiles;
  readonly words: Words;
  readonly printer: CohortPrinter;
}

export function compileGrammar(grammar: Grammar, options: PrintOptions): Program {
  const lexicon = new Lexicon(grammar);
  const sets = new SetTable(grammar, lexicon);
  const rules = new RuleTable(grammar, sets);
  const profiles = new Profiles(new Membership(sets, grammar.tags.length));
  const words = new Words(lexicon, profiles, grammar.leftToRight);
  return { lexicon, sets, rules, profiles, words, printer: new CohortPrinter(options, grammar.leftToRight) };
}
