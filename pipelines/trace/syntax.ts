/** How a trace is shown, as far as the terminal and the page agree. */

import type { Layer, Note, Token } from './model.ts';

export interface Fragment {
  readonly text: string;
  readonly role: 'form' | 'tag' | 'delimiter';
  /** Whether none of the tokens that it came from had it. */
  readonly isNew: boolean;
}

const FRAGMENT = /<(?:[^\\>]|\\.)*>|[\^$/{}]|(?:[^\\<^$/{}]|\\.)+|./gs;

/** Splits stream text into forms, tags and delimiters. With no `sources`, nothing counts as new. */
export function fragmentsOf(text: string, sources: readonly Token[] = []): Fragment[] {
  const known = new Set(sources.flatMap((source) => `${source.chunk?.head ?? ''}${source.text}`.match(FRAGMENT) ?? []));
  return (text.match(FRAGMENT) ?? []).map((fragment) => {
    const role = /^[\^$/{}]$/.test(fragment) ? 'delimiter' : fragment.startsWith('<') ? 'tag' : 'form';
    return { text: fragment, role, isNew: sources.length > 0 && role !== 'delimiter' && !known.has(fragment) };
  });
}

function fileNameOf(path: string): string {
  return path.replace(/.*[/\\]/, '');
}

export function placeOf({ file, line }: Note): string {
  return [file && fileNameOf(file), line].filter(Boolean).join(':');
}

/** The first data file that a command is given. */
export function dataPathOf(command: readonly string[]): string | undefined {
  return command.slice(1).find((word) => /^[^-].*[./\\]/.test(word));
}

export function dataFileOf({ command }: Layer): string {
  return fileNameOf(dataPathOf(command) ?? '');
}
