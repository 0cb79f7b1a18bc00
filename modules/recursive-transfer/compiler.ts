/** Turns a rule's instructions into actions. The two idioms that make up most of any rule become one action each. */

import { ACTIONS, type Action, clipInput, jumpUnlessEmpty } from './actions.ts';
import type { Instruction, Operation } from './bytecode.ts';
import type { Side } from './chunk.ts';
import type { Grammar } from './grammar.ts';

const CLIPPED_SIDES: Partial<Record<Operation, Side>> = {
  clipSource: 'source',
  clipTarget: 'target',
  clipReference: 'reference',
};

const IDIOM_LENGTH = 4;

/** There is an action for each instruction, so jumps keep their targets. That of an idiom steps over the rest of it. */
export function compile(code: readonly Instruction[], { attributes }: Grammar): Action[] {
  return code.map((instruction, index) => {
    const [first, second, third, fourth] = code.slice(index, index + IDIOM_LENGTH);
    const operations = [first, second, third].map((each) => each?.operation).join(' ');
    const end = index + IDIOM_LENGTH;
    const side = fourth && CLIPPED_SIDES[fourth.operation];
    if (operations === 'integer input string' && side)
      return clipInput(first.number, attributes.get(third.text), side, end);
    if (operations === 'duplicate string equals' && second.text === '' && fourth?.operation === 'jumpIfFalse') {
      return jumpUnlessEmpty(fourth.number, end);
    }
    return ACTIONS[instruction.operation](instruction);
  });
}
