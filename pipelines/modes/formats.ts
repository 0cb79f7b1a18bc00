import { LexpipeError } from '../../modules/diagnostics/error.ts';
import type { ArchiveKind } from '../../modules/format/office/dialects.ts';
import type { CommandLine } from '../command-names.ts';

/** The commands that turn a document into a stream, and the stream back into a document. */
export interface Format {
  readonly deformatter?: CommandLine;
  readonly reformatter?: CommandLine;
  /** The document is a ZIP archive of this kind, whose paragraphs go through those commands one at a time. */
  readonly archive?: ArchiveKind;
}

const txt: Format = { deformatter: ['lexpipe-deformatter'], reformatter: ['lexpipe-reformatter'] };
const html: Format = { deformatter: ['lexpipe-html-deformatter'], reformatter: ['lexpipe-html-reformatter'] };

export const formats: ReadonlyMap<string, Format> = new Map<string, Format>([
  ['txt', txt],
  ['line', { deformatter: ['lexpipe-deformatter', '-n', '--lines'], reformatter: ['lexpipe-reformatter'] }],
  ['none', {}],
  ['html', html],
  // Apertium's two HTML formats give the same bytes: neither writes letters as references.
  ['html-noent', html],
  ['docx', { ...txt, archive: 'docx' }],
  ['odt', { ...txt, archive: 'odt' }],
]);

export function formatNamed(name: string): Format {
  const format = formats.get(name);
  if (format) return format;
  throw new LexpipeError(`there is no format "${name}"; choose from ${[...formats.keys()].join(', ')}`);
}
