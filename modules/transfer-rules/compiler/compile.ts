/** Turns a rule file into JavaScript: a function for each rule and each macro. */

import { readXml, type XmlElement } from '../../files/xml.ts';
import { type Level, Scope } from './scope.ts';
import { compileStatement } from './statements.ts';

/** Plain data, so that it can be cached on disk. */
export interface CompiledRules {
  /** Function expressions, as are the rules' `code`. They name macros, attributes, variables and lists by number. */
  readonly macros: readonly string[];
  readonly attributes: readonly string[];
  readonly variables: readonly string[];
  readonly lists: readonly string[];
  readonly rules: readonly {
    readonly code: string;
    readonly line: number;
    readonly comment: string;
    readonly reach: number;
  }[];
  /** Whether a word that no rule matches is wrapped in a chunk. */
  readonly writesChunks: boolean;
}

export function compileRules(file: string, level: Level): CompiledRules {
  const root = readXml(file);
  const scope = new Scope(file, level);
  if (!/^(transfer|interchunk|postchunk)$/.test(root.name))
    scope.fail(root, `<${level}> was expected, not <${root.name}>`);
  const section = (name: string): XmlElement[] => root.children.find((child) => child.name === name)?.children ?? [];
  const macros = section('section-def-macros');
  const rules = section('section-rules');
  macros.forEach((macro, number) => {
    scope.macros.set(scope.required(macro, 'n'), { number, parameterCount: scope.integer(macro, 'npar') });
  });
  return {
    macros: macros.map((macro) => compileMacro(macro, scope)),
    rules: rules.map((rule) => compileRule(rule, scope)),
    attributes: scope.attributes.names,
    variables: scope.variables.names,
    lists: scope.lists.names,
    writesChunks: root.attributes.default === 'chunk',
  };
}

function compileMacro(macro: XmlElement, scope: Scope): string {
  scope.parameterCount = scope.integer(macro, 'npar');
  const parameters = ['s'];
  for (let position = scope.firstPosition; position <= scope.parameterCount; position++)
    parameters.push(`w${position}=none`);
  const body = macro.children.map((statement) => `statement:{${compileStatement(statement, scope)}}`);
  return `function(${parameters}){${body.join('')}}`;
}

function compileRule(rule: XmlElement, scope: Scope): CompiledRules['rules'][number] {
  scope.parameterCount = undefined;
  scope.usedWords = new Set();
  const action = rule.children.find(({ name }) => name === 'action') ?? scope.fail(rule, 'the rule has no <action>');
  const body = action.children.map((statement) => compileStatement(statement, scope));
  const words = Array.from(
    scope.usedWords,
    (position) => `w${position}=words[${position - scope.firstPosition}]??none`,
  );
  return {
    code: `function(s,words){${words.map((word) => `const ${word};`).join('')}${body.join('')}}`,
    line: rule.line,
    comment: rule.attributes.comment ?? rule.attributes.c ?? rule.attributes.id ?? '',
    reach: Math.max(0, ...scope.usedWords),
  };
}
