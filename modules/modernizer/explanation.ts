import { basename } from 'node:path';
import type { Rewriting } from '../rewriting/token.ts';
import type { Reason } from '../stream/stage.ts';

export function reasonsFor({ steps, rejected }: Rewriting): Reason[] {
  const fired = steps.map(({ rule: { line }, form }) => ({
    ...line.place,
    text: `${line.fields.join(' ')}  ⇒  ${form}`,
  }));
  return rejected.length === 0 ? fired : [...fired, { text: `not in the word list: ${rejected.join(', ')}` }];
}

/** What `--explain` prints for a word: nothing, if no rule had a say. */
export function printExplanation(token: string, rewriting: Rewriting): string {
  const lines = reasonsFor(rewriting).map(({ file, line, text }) =>
    file === undefined ? `  ${text}\n` : `  ${basename(file)}:${line}: ${text}\n`,
  );
  return lines.length === 0 ? '' : `${token} → ${rewriting.form}\n${lines.join('')}`;
}
