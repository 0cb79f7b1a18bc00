/** Turns a rule file into JavaScript: a function for each rule and each macro. */

import { readXml, type XmlElement } from '../../files/xml.ts';
import { type Level, Scope } from './scope.ts';
import { compileStatement } from './statements.ts';

/** Plain data, so that it can be cached on disk. */
export interface CompiledRules {
  /** The body of a function that returns the rules' functions. It names attributes, variables and lists by number. */
  readonly code: string;
  readonly attributes: readonly string[];
  readonly variables: readonly string[];
  readonly lists: readonly string[];
  readonly rules: readonly { readonly line: number; readonly comment: string; readonly reach: number }[];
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
  const functions = macros.map((macro, number) => compileMacro(macro, number, scope));
  const compiled = rules.map((rule) => compileRule(rule, scope));
  return {
    code: `${functions.join('\n')}\nreturn [${compiled.map(({ code }) => code).join(',\n')}];`,
    attributes: scope.attributes.names,
    variables: scope.variables.names,
    lists: scope.lists.names,
    rules: rules.map(({ line, attributes }, index) => ({
      line,
      comment: attributes.comment ?? attributes.c ?? attributes.id ?? '',
      reach: compiled[index].reach,
    })),
    writesChunks: root.attributes.default === 'chunk',
  };
}

function compileMacro(macro: XmlElement, number: number, scope: Scope): string {
  scope.parameterCount = scope.integer(macro, 'npar');
  const parameters = ['s'];
  for (let position = scope.firstPosition; position <= scope.parameterCount; position++)
    parameters.push(`w${position}=none`);
  const body = macro.children.map((statement) => `statement:{${compileStatement(statement, scope)}}`);
  return `function macro${number}(${parameters}){${body.join('')}}`;
}

function compileRule(rule: XmlElement, scope: Scope): { code: string; reach: number } {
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
    reach: Math.max(0, ...scope.usedWords),
  };
}
