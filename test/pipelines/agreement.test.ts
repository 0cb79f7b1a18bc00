// A Unix pipe, Transforms and the runner give the same bytes, wherever the input is cut.

import { Readable } from 'node:stream';
import { text as readAll } from 'node:stream/consumers';
import { execa } from 'execa';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadPipeline, loadStage } from '../../pipelines/index.ts';
import { planPipeline } from '../../pipelines/modes/plan.ts';
import { fuzzRuns } from '../fuzz.ts';
import { executable } from '../harness.ts';
import { pairFolder } from '../tiny-pair.ts';

const options = { dataDirectory: pairFolder };
const pipeline = await loadPipeline('tiny', options);
const { commands } = planPipeline('tiny', options);
const stages = await Promise.all(commands.map(([name, ...args]) => loadStage(name, args)));

const PIECES =
  "the The THE red cat cats saw bank of in front took out cannot house boat l' 's 12 xyz é e\u0301 ж 😀".split(' ');
const MARKS = [...'.\n\t~^$/\\[]<>@#*{}+', '\n\n', '  '];
const token = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom(...PIECES).map((word) => `${word} `) },
  fc.constantFrom(...PIECES),
  fc.constantFrom(...MARKS),
);
const segment = fc.array(token, { maxLength: 60, size: 'max' }).map((tokens) => tokens.join(''));
const texts = fc.array(segment, { minLength: 1, maxLength: 3 }).map((segments) => segments.join('\0'));
const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });

async function* recut(chunks, lengths) {
  let count = 0;
  for await (const chunk of chunks) {
    for (let start = 0, end = 0; start < chunk.length; start = end) {
      end += lengths[count++ % lengths.length];
      yield chunk.slice(start, end);
    }
  }
}

function throughTransforms(parts, input, lengths) {
  return readAll(
    parts.reduce((source, part) => Readable.from(recut(source, lengths)).pipe(part.createTransform()), [input]),
  );
}

test('Transforms agree with the runner, also when cut inside a character', async () => {
  const agree = fc.asyncProperty(texts, sizes, async (text, lengths) => {
    const expected = await pipeline.run(text);
    expect(await throughTransforms([pipeline], Buffer.from(text), lengths)).toBe(expected);
    expect(await throughTransforms([pipeline], text, lengths)).toBe(expected);
    expect(await throughTransforms(stages, Buffer.from(text), lengths)).toBe(expected);
  });
  await fc.assert(agree, fuzzRuns(60));
});

test('a Unix pipe agrees with the runner', async () => {
  const text = fc.sample(texts, fuzzRuns(200)).join('\0');
  const start = (command) => [process.execPath, [executable, ...command], { stripFinalNewline: false }];
  const [first, ...rest] = commands.map(start);
  const pipe = rest.reduce(
    (source, next) => source.pipe(...next),
    execa(first[0], first[1], { ...first[2], input: text }),
  );
  expect((await pipe).stdout).toBe(await pipeline.run(text));
});

test('nothing crosses a NUL', async () => {
  const apart = fc.asyncProperty(segment, segment, async (first, second) => {
    expect(await pipeline.run(`${first}\0${second}`)).toBe(
      `${await pipeline.run(first)}\0${await pipeline.run(second)}`,
    );
  });
  await fc.assert(apart, fuzzRuns(200));
});

test('streams that share a pipeline do not disturb each other', async () => {
  const inputs = fc.sample(texts, fuzzRuns(20));
  const together = await Promise.all(inputs.map((text) => throughTransforms([pipeline], Buffer.from(text), [7])));
  expect(together).toEqual(await Promise.all(inputs.map((text) => pipeline.run(text))));
});

test('a Transform stops taking input while nobody reads', async () => {
  const transform = pipeline.createTransform();
  let written = 0;
  for (let index = 0; index < 100; index++) transform.write('the cat. '.repeat(2000), () => written++);
  for (let turn = 0; turn < 200; turn++) await new Promise(setImmediate);
  expect(written).toBeLessThan(10);
  expect(await readAll(transform.end())).toBe('el gato. '.repeat(200_000));
});

test('an error in a stage destroys its Transform', async () => {
  const transform = (await loadStage('pretransfer')).createTransform();
  await expect(readAll(transform.end('^a'))).rejects.toThrow('pretransfer: line 1: the unit "^a" is not closed');
});
