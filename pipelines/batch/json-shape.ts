/** One array of records, a record a line, or records that each take several lines. */
export type JsonShape = 'array' | 'lines' | 'values';

const START_LENGTH = 1000;

/** Enough of a file to tell its shape by. */
export async function startOf(text: AsyncIterable<string>): Promise<string> {
  let start = '';
  for await (const piece of text) {
    start = (start + piece).trimStart();
    if (start.length > START_LENGTH) break;
  }
  return start;
}

/**
 * Many files that are called .json are JSON Lines, and some the other way round, so the first line is asked too. Where
 * it may be a record that was cut short, the name decides: as a line it is set aside, and otherwise it stops the batch.
 */
export function shapeOfJson(start: string, extension: string): JsonShape {
  const [, line = '', nextMark] = /^([^\r\n]*)[\r\n]\s*(\S)/.exec(start) ?? [];
  const first = line.trimEnd();
  // One value can follow another only after one of these marks.
  const mayGoOn = leavesValueOpen(first) && (nextMark !== start[0] || /[[,:]$/.test(first));
  if (start.startsWith('[')) {
    return !mayGoOn && (nextMark === '[' || ['jsonl', 'ndjson'].includes(extension)) ? 'lines' : 'array';
  }
  return start.startsWith('{') && mayGoOn && (extension === 'json' || first === '{') ? 'values' : 'lines';
}

function leavesValueOpen(json: string): boolean {
  const marks = json.replace(/\\./g, '').replace(/"[^"]*"/g, '');
  return marks.split(/[[{]/).length > marks.split(/[\]}]/).length;
}

/** For a batch that began under version 1 of the checkpoint. */
export function shapeInVersion1(start: string, extension: string): JsonShape {
  const isOpen = !/[}\]]$/.test(/^(.*)[\r\n]/.exec(start)?.[1].trimEnd() ?? '}');
  if (start.startsWith('[')) return isOpen || !['jsonl', 'ndjson'].includes(extension) ? 'array' : 'lines';
  return start.startsWith('{') && isOpen && extension === 'json' ? 'values' : 'lines';
}
