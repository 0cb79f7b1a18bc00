/** Elements that are true or false. */

import type { XmlElement } from '../../files/xml.ts';
import { compileExpression } from './expressions.ts';
import type { Scope } from './scope.ts';

export function compileCondition(element: XmlElement, scope: Scope): string {
  const isCaseless = element.attributes.caseless === 'yes';
  const conditions = (): string[] => element.children.map((child) => compileCondition(child, scope));
  const operand = (index: number): string => {
    const value = compileExpression(scope.operands(element, 2)[index], scope);
    if (!isCaseless) return value;
    return value.startsWith('"') ? JSON.stringify(JSON.parse(value).toLowerCase()) : `${value}.toLowerCase()`;
  };
  const list = (): string => {
    const number = scope.lists.of(scope.required(scope.operands(element, 2)[1], 'n'));
    return `${isCaseless ? 'lowerCaseLists' : 'lists'}[${number}]`;
  };
  switch (element.name) {
    case 'test':
      return compileCondition(scope.operands(element, 1)[0], scope);
    case 'not':
      return `!${compileCondition(scope.operands(element, 1)[0], scope)}`;
    case 'and':
      return `(${conditions().join('&&') || true})`;
    case 'or':
      return `(${conditions().join('||') || false})`;
    case 'equal':
      return `(${operand(0)}===${operand(1)})`;
    case 'begins-with':
      return `${operand(0)}.startsWith(${operand(1)})`;
    case 'ends-with':
      return `${operand(0)}.endsWith(${operand(1)})`;
    case 'contains-substring':
      return `${operand(0)}.includes(${operand(1)})`;
    case 'in':
      return `${list()}.has(${operand(0)})`;
    case 'begins-with-list':
      return `beginsWithAny(${operand(0)},${list()})`;
    case 'ends-with-list':
      return `endsWithAny(${operand(0)},${list()})`;
    default:
      return scope.fail(element, `<${element.name}> stands where a condition is needed`);
  }
}
