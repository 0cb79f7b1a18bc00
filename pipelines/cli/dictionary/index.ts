/** The tools that build a language pair. Each takes the arguments and flags of its namesake in lttoolbox. */
import type { Command } from 'commander';
import { defineAppend, defineApplyAcx, defineCompose } from './combine.ts';
import { defineCompile, defineRestrict, defineRules } from './compile.ts';
import { defineExpand, defineParadigm, definePrint } from './list.ts';
import { defineTrim } from './trim.ts';

export default function defineDictionary(command: Command): void {
  command.addHelpText('afterAll', '\nA dictionary, IN or OUT that is left out, or is -, is standard input or output.');
  defineCompile(command.command('compile'));
  defineTrim(command.command('trim'));
  defineExpand(command.command('expand'));
  definePrint(command.command('print'));
  defineParadigm(command.command('paradigm'));
  defineAppend(command.command('append'));
  defineApplyAcx(command.command('apply-acx'));
  defineCompose(command.command('compose'));
  defineRestrict(command.command('restrict'));
  defineRules(command.command('rules'));
}
