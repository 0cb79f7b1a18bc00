/** Names the stages of a plan, and cuts a plan down to a run of them. */

import { basename } from 'node:path';
import { excerpt, LexpipeError } from '../../modules/diagnostics/error.ts';
import { type CommandLine, inLexpipeTerms } from '../command-names.ts';
import type { Plan } from '../modes/plan.ts';

/** Both ends are included. A name that several stages share means the first for `since` and the last for `until`. */
export interface Section {
  readonly since?: string;
  readonly until?: string;
}

function stageNameOf(command: CommandLine): string {
  return inLexpipeTerms(command)?.[0] ?? basename(command[0]);
}

/** A name for each command that no other has: `transfer-1` and `transfer-2` where there are two. */
function labelStages(commands: readonly CommandLine[]): string[] {
  const names = commands.map(stageNameOf);
  const countIn = (list: string[], name: string): number => list.filter((other) => other === name).length;
  return names.map((name, index) =>
    countIn(names, name) > 1 ? `${name}-${countIn(names.slice(0, index + 1), name)}` : name,
  );
}

/** The part of a plan that `section` names, with the labels that its stages have in the whole. */
export function cutPlan(plan: Plan, { since, until }: Section): Plan & { readonly labels: readonly string[] } {
  const { commands } = plan;
  const labels = labelStages(commands);
  const positionsOf = (name: string): number[] => {
    const positions = [...commands.keys()].filter((index) =>
      [labels[index], stageNameOf(commands[index]), basename(commands[index][0])].includes(name),
    );
    if (positions.length > 0) return positions;
    throw new LexpipeError(`this pipeline has no stage ${excerpt(name)}; it has ${labels.join(', ')}`);
  };
  const first = since === undefined ? 0 : Math.min(...positionsOf(since));
  const last = until === undefined ? commands.length - 1 : Math.max(...positionsOf(until));
  if (first > last) throw new LexpipeError(`${labels[first]} comes after ${labels[last]}, so no stage is left to run`);
  const reachesEnd = last === commands.length - 1;
  if (plan.archive && !(first === 0 && reachesEnd)) {
    throw new LexpipeError(`a ${plan.archive} document can only go through a whole pipeline`);
  }
  return {
    ...plan,
    commands: commands.slice(first, last + 1),
    labels: labels.slice(first, last + 1),
    writesStream: plan.writesStream || !reachesEnd,
  };
}
