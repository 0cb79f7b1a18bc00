import { excerpt, LexpipeError } from '../diagnostics/error.ts';

/** Gives back a form or a tag, unless it has a character that the format would take for a separator. */
export function writable(value: string, separators: RegExp, format: string): string {
  const separator = separators.exec(value)?.[0];
  if (separator === undefined) return value;
  throw new LexpipeError(`${format} cannot hold the ${excerpt(separator)} in ${excerpt(value)}`);
}
