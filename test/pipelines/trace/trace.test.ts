import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planPipeline } from '../../../pipelines/modes/plan.ts';
import { Runner } from '../../../pipelines/runner/runner.ts';
import { painter, wantsColour } from '../../../pipelines/trace/paint.ts';
import { followWord } from '../../../pipelines/trace/search.ts';
import { cutPlan } from '../../../pipelines/trace/section.ts';
import { TracePrinter } from '../../../pipelines/trace/terminal.ts';
import { alignByText } from '../../../pipelines/trace/text-alignment.ts';
import { findUnits, findWords } from '../../../pipelines/trace/tokens.ts';
import { traceText } from '../../../pipelines/trace/trace.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { pairFolder } from '../../tiny-pair.ts';

async function load(options = {}, section = {}) {
  const plan = cutPlan(planPipeline('tiny', { dataDirectory: pairFolder, ...options }), section);
  const runner = await Runner.load(plan);
  return { runner, trace: (text) => traceText(runner, plan, text) };
}

const { runner, trace } = await load();

/** By stage, the tokens on the path of a word's last occurrence, and the reasons given for them. */
async function follow(text, word) {
  const { layers } = await trace(text);
  const path = followWord(layers, word).at(-1);
  const byStage = (describe) =>
    Object.fromEntries(path.map((step, depth) => [layers[depth].name, describe(step, layers[depth])]));
  return {
    tokens: byStage(({ tokens }, layer) => tokens.map((index) => layer.tokens[index].text).join(' ')),
    reasons: byStage(({ edits }) => edits.flatMap(({ reasons }) => reasons)),
  };
}

test.each([
  [
    'through a rule that reorders',
    'the red cat',
    'red',
    { input: 'red', transfer: '^rojo<adj><m><sg>$', reformatter: 'rojo' },
  ],
  ['back from the result', 'the red cat', 'gato', { input: 'cat', analyser: '^cat/cat<n><sg>$' }],
  ['by a lemma that is at neither end', 'the cat saw the house', 'see', { input: 'saw', reformatter: 'vio' }],
  ['into a contraction', 'house of the cat', 'of', { generator: '~de', reformatter: 'del' }],
  ['into a multiword', 'in front of the cat', 'front', { analyser: '^in front of/in front of<pr>$' }],
  ['into two units', 'cannot', 'cannot', { pretransfer: '^can<vblex><pres>$ ^not<adv>$', reformatter: '@can @not' }],
  ['past quotation marks and escapes', '"cats" [a/b] "houses"', 'houses', { reformatter: 'casas' }],
  ['past a NUL', 'the cat\0the red house', 'red', { reformatter: 'roja' }],
])('follows a word %s', async (_, text, word, expected) => {
  expect((await follow(text, word)).tokens).toMatchObject(expected);
});

test('names the model that removed a reading, and the rule with its file, line and comment', async () => {
  const { reasons } = await follow('the cat saw the house', 'saw');
  expect(reasons.disambiguator).toMatchObject([
    { text: expect.stringMatching(/^removed saw<n><sg>/), file: `${pairFolder}/eng.prob` },
  ]);
  expect(reasons.transfer).toEqual([
    { text: 'rule 3: a verb takes the number of the last noun phrase', file: `${pairFolder}/rules.t1x`, line: 52 },
  ]);
});

test('names a removed reading where the stage only names its rules', async () => {
  const { reasons } = await follow('the bank', 'bank');
  expect(reasons['lexical-selection'].at(-1)).toEqual({
    text: 'removed orilla<n><f><sg>',
    file: `${pairFolder}/choice.bin`,
  });
});

test('attaches the reasons of a stage that reads text to the word that it has just written', async () => {
  const start = (output) => ({
    text(text) {
      if (text === '') return;
      output.text('at twenty one');
      output.explain({ consumed: 0, reasons: [{ text: 'a numeral' }] });
      output.text(' hours');
    },
    end() {},
  });
  const parts = [{ command: ['spell'], step: { name: 'spell', stage: { reads: 'text', start } } }];
  const { layers } = await traceText(new Runner(parts), { labels: ['spell'], writesStream: true }, 'at 21 hours');
  expect(layers[1].edits[1]).toEqual({ read: [1, 2], wrote: [1, 3], changed: true, reasons: [{ text: 'a numeral' }] });
});

test('keeps the stages before one that fails', async () => {
  const { layers, error } = await (await load({}, { since: 'pretransfer' })).trace('^cat<n><sg>$ ^hou');
  expect(error).toBe('pretransfer: line 1: the unit "^hou" is not closed by $');
  expect(layers.map(({ name, tokens }) => [name, tokens.length])).toEqual([
    ['input', 1],
    ['pretransfer', 1],
  ]);
});

test('words that are respelt one by one stay aligned one by one', () => {
  const [before, after] = ['byl jest muož .', 'byl je muž .'].map((text) => findWords(text, 'plain'));
  expect(alignByText(before, after)).toEqual([
    [1, 1],
    [2, 2],
    [3, 3],
    [4, 4],
  ]);
});

test('finds the units in chunks, and none in superblanks or behind escapes', () => {
  const units = findUnits('[^a$]\\^b\\$ ^np<SN>{^c$ ^d\\$$}$ ^empty{}$ ^e$');
  expect(units.map(({ text, chunk }) => [text, chunk?.head])).toEqual([
    ['^c$', 'np<SN>'],
    ['^d\\$$', 'np<SN>'],
    ['^empty{}$', undefined],
    ['^e$', undefined],
  ]);
});

const pieces = [
  ...'^$/\\[]{}<>*@#~.\n\0 "😀',
  ...'the red cat saw of house bank cannot zorb'.split(' ').map((word) => `${word} `),
];
const texts = fc
  .array(fc.constantFrom(...pieces, '^cat<n><sg>$', '^np<SN>{', '}$'), { maxLength: 30 })
  .map((list) => list.join(''));

function expectToAddUp({ layers }) {
  for (const [depth, { text, tokens, edits }] of layers.entries()) {
    for (const token of tokens) expect(text.startsWith(token.text, token.start)).toBe(true);
    if (depth === 0) continue;
    let next = [0, 0];
    for (const { read, wrote } of edits) {
      expect([read[0], wrote[0]]).toEqual(next);
      next = [read[1], wrote[1]];
    }
    expect(next).toEqual([layers[depth - 1].tokens.length, tokens.length]);
  }
  expect([...new TracePrinter(layers, painter(false)).stages()].join('')).not.toContain('\0');
}

test('tracing changes no output, and accounts for every token', () =>
  fc.assert(
    fc.asyncProperty(texts, async (text) => {
      const result = await trace(text);
      expect(result.layers.at(-1).text).toBe(await runner.run(text));
      expectToAddUp(result);
    }),
    fuzzRuns(60),
  ));

test.each(['analyser', 'transfer', 'postchunk', 'generator'])(
  'any stream can be traced from the %s on',
  async (since) => {
    const section = await load({}, { since });
    await fc.assert(
      fc.asyncProperty(texts, async (text) => expectToAddUp(await section.trace(text))),
      fuzzRuns(40),
    );
  },
);

test("colour is for a terminal without NO_COLOR, and users' escape sequences never reach it", () => {
  expect(wantsColour({ isTTY: true }, {})).toBe(true);
  expect(wantsColour({ isTTY: true }, { NO_COLOR: '1' })).toBe(false);
  expect(wantsColour({ isTTY: false }, {})).toBe(false);
  expect(painter(true)('red', 'a\x1b[2J\u202e')).toBe('\x1b[31ma␛[2J<U+202E>\x1b[0m');
});
