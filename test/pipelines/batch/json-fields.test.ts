import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fillFields, findFields } from '../../../pipelines/batch/json-fields.ts';
import { jsonValues } from '../../../pipelines/batch/json-values.ts';
import { fuzzRuns } from '../../fuzz.ts';

function shout(json, ...paths) {
  const fields = findFields(json, paths);
  return fillFields(
    fields,
    fields.texts.map((text) => text.toUpperCase()),
  );
}

test.each([
  [
    ['text'],
    '{ "id": 12345678901234567890, "text" : "a", "1": 1.0 }',
    '{ "id": 12345678901234567890, "text" : "A", "1": 1.0 }',
  ],
  [
    ['text'],
    '{"x":{"text":"a"},"y":"text","te\\u0078t":"b\\"\\\\"}',
    '{"x":{"text":"a"},"y":"text","te\\u0078t":"B\\"\\\\"}',
  ],
  [
    ['x.text', 'y'],
    '{"x":[{"text":"a"},{"text":"b","y":"c"}],"y":["d",{},"e"]}',
    '{"x":[{"text":"A"},{"text":"B","y":"c"}],"y":["D",{},"E"]}',
  ],
])('the fields %j of %s', (paths, json, expected) => {
  expect(shout(json, ...paths)).toBe(expected);
});

test.each([
  ['{"text":', 'not JSON'],
  ['{"text":1}', 'no text in the field "text"'],
  ['"text"', 'no text in the field "text"'],
])('%s is a bad record', (json, cause) => {
  expect(() => shout(json, 'text')).toThrow(cause);
});

test('only the field changes, whatever stands around it', () => {
  const changesOnlyField = fc.property(fc.jsonValue(), fc.string(), fc.jsonValue(), (before, text, after) => {
    const record = (value) => JSON.stringify({ before, text: value, after }, null, 1);
    expect(shout(record(text), 'text')).toBe(record(text.toUpperCase()));
  });
  fc.assert(changesOnlyField, fuzzRuns());
});

test('an array is cut into its items', async () => {
  const cuts = fc.asyncProperty(fc.array(fc.jsonValue()), async (items) => {
    const found = [];
    for await (const json of jsonValues([...JSON.stringify(items, null, 1)], true, 'x.json')) found.push(json);
    expect(found).toEqual(items.map((item) => JSON.stringify(item)));
  });
  await fc.assert(cuts, fuzzRuns(30));
});
