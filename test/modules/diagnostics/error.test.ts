import { expect, test } from 'vitest';
import { blame, inFile, LexpipeError } from '../../../modules/diagnostics/error.ts';

test('a fault is put in a file, and taken out again', () => {
  const found = blame('analyser', new LexpipeError('bad: line 9: x', { line: 2 }));
  const placed = inFile('in.txt', found);
  expect(placed).toMatchObject({
    message: 'analyser: in.txt:2: bad: line 9: x',
    reason: 'bad: line 9: x',
    stage: 'analyser',
    file: 'in.txt',
    line: 2,
  });
  expect(inFile(undefined, placed).message).toBe('analyser: line 2: bad: line 9: x');
});
