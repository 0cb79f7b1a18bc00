import { LexpipeError, type Place } from '../diagnostics/error.ts';
import { lowestBit } from './bits.ts';

/** Names the first set bit of `flags` that has a name in `names`. */
export function firstNamed(flags: number, names: Readonly<Record<number, string>>): string | undefined {
  for (let rest = flags; rest !== 0; rest &= rest - 1) {
    const name = names[lowestBit(rest)];
    if (name !== undefined) return name;
  }
  return undefined;
}

/** Stops the loading of a grammar that needs something that we lack. The line is that of the grammar's source. */
export function refuse(feature: string, place: Place): never {
  throw new LexpipeError(`the grammar uses ${feature}, which is not supported`, place);
}
