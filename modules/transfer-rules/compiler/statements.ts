/** Elements that do something. */

import type { XmlElement } from '../../files/xml.ts';
import { readPart, wordBlanksIn, writePart } from './clips.ts';
import { compileCondition } from './conditions.ts';
import { compileExpression, concatenate } from './expressions.ts';
import { compileOutput } from './output.ts';
import type { Scope } from './scope.ts';

/** What a compiled rule returns if it meets `<reject-current-rule>`. */
export type Rejection = 'try another rule' | 'skip a word';

export function compileStatement(element: XmlElement, scope: Scope): string {
  switch (element.name) {
    case 'choose':
      return `${element.children.map((branch) => compileBranch(branch, scope)).join(' else ')}\n`;
    case 'let': {
      const [target, value] = scope.operands(element, 2);
      if (target.name === 'var') return assign(target, '=', [value], scope);
      return writePart(requireClip(target, scope), compileExpression(value, scope), scope);
    }
    case 'append':
      return assign(element, '+=', element.children, scope);
    case 'modify-case': {
      const [target, model] = scope.operands(element, 2);
      const recased = (text: string): string => `copyCase(${compileExpression(model, scope)},${text})`;
      if (target.name !== 'var')
        return writePart(target, recased(readPart(requireClip(target, scope), scope)), scope, false);
      const name = scope.required(target, 'n');
      return `s.assign(${scope.variables.of(name)},${recased(scope.variable(name))});`;
    }
    case 'out':
      return element.children.map((child) => compileOutput(child, scope)).join('');
    case 'call-macro':
      return compileCall(element, scope);
    case 'reject-current-rule': {
      // In a macro it only leaves the outermost statement that it is in.
      if (scope.parameterCount !== undefined) return 'break statement;';
      const rejection: Rejection = element.attributes.shifting === 'yes' ? 'skip a word' : 'try another rule';
      return `return "${rejection}";`;
    }
    default:
      return scope.fail(element, `<${element.name}> stands where an instruction is needed`);
  }
}

function requireClip(target: XmlElement, scope: Scope): XmlElement {
  return target.name === 'clip'
    ? target
    : scope.fail(target, `only a <var> or a <clip> can be changed, not <${target.name}>`);
}

function compileBranch(branch: XmlElement, scope: Scope): string {
  const block = (statements: XmlElement[]): string =>
    `{${statements.map((child) => compileStatement(child, scope)).join('')}}`;
  if (branch.name === 'otherwise') return `if(true)${block(branch.children)}`;
  const [test, ...statements] = branch.children;
  if (branch.name !== 'when' || test?.name !== 'test')
    scope.fail(branch, '<choose> holds only <when>, each with a <test> first, and <otherwise>');
  return `if(${compileCondition(test, scope)})${block(statements)}`;
}

function assign(target: XmlElement, operator: '=' | '+=', values: XmlElement[], scope: Scope): string {
  const number = scope.variables.of(scope.required(target, 'n'));
  const assignment = `s.assign(${number},${operator === '=' ? '' : `s.read(${number})+`}${concatenate(values, scope)});`;
  if (scope.level === 'interchunk') return assignment;
  const blank = `s.variableBlanks[${number}]`;
  const kept = operator === '=' ? '""' : blank;
  const added = wordBlanksIn(values, scope, 'variable');
  const value = added.length > 0 ? `s.variableBlank(${scope.wordCount},${kept},[${added}])` : kept;
  return value === blank ? assignment : `${assignment}if(s.hasWordBlanks)${blank}=${value};`;
}

function compileCall(call: XmlElement, scope: Scope): string {
  const name = scope.required(call, 'n');
  const { number, parameterCount } = scope.macros.get(name) ?? scope.fail(call, `there is no macro "${name}"`);
  const words = call.children.map((parameter) => scope.word(parameter));
  // Apertium skips a call with too many words in transfer, and one with a missing word in postchunk.
  if (scope.level === 'transfer' && parameterCount > 0 && words.length > parameterCount) return '';
  if (scope.level !== 'postchunk') return `macros[${number}](${['s', ...words]});`;
  const guard = words.map((word) => `${word}!==none`).join('&&') || true;
  return `if(${guard})macros[${number}](${['s', scope.wordAt(0), ...words]});`;
}
