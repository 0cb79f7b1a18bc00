import { closest, distance } from 'fastest-levenshtein';
import { LexpipeError, type Place } from './error.ts';

/** The error for a name that nothing above defines, with the likely one if it looks like a slip. */
export function undefinedName(kind: string, name: string, defined: Iterable<string>, place: Place): LexpipeError {
  const nearest: string | undefined = closest(name, [...defined]);
  const hint = nearest !== undefined && distance(name, nearest) <= name.length / 4 ? `; is it "${nearest}"?` : '';
  return new LexpipeError(`undefined ${kind} "${name}"${hint}`, place);
}
