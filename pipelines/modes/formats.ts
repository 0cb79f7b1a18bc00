import { LexpipeError } from '../../modules/diagnostics/error.ts';
import type { CommandLine } from '../command-names.ts';

/** The commands that turn a document into a stream, and the stream back into a document. */
export interface Format {
  readonly deformatter?: CommandLine;
  readonly reformatter?: CommandLine;
}

export const formats: ReadonlyMap<string, Format> = new Map([
  ['txt', { deformatter: ['lexpipe-deformatter'], reformatter: ['lexpipe-reformatter'] }],
  ['line', { deformatter: ['lexpipe-deformatter', '-n', '--lines'], reformatter: ['lexpipe-reformatter'] }],
  ['none', {}],
]);

export function formatNamed(name: string): Format {
  const format = formats.get(name);
  if (format) return format;
  throw new LexpipeError(`there is no format "${name}"; choose from ${[...formats.keys()].join(', ')}`);
}
