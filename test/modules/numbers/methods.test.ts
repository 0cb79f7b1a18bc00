import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { parseExample } from '../../../modules/numbers/corpus/example.ts';
import { readSeeds } from '../../../modules/numbers/corpus/files.ts';
import { mineLine } from '../../../modules/numbers/corpus/mining.ts';
import { scoreTokens, scoreTypes } from '../../../modules/numbers/evaluation/scores.ts';
import { CoveringGrammar } from '../../../modules/numbers/grammar/covering-grammar.ts';
import { expanderOf, loadModel, SHIPPED_MODEL } from '../../../modules/numbers/model.ts';
import { KneserNey } from '../../../modules/numbers/paper/kneser-ney.ts';
import { rewrite } from '../../../modules/numbers/text/edit.ts';
import { trainAgreementModel, trainPaperModel } from '../../../modules/numbers/training.ts';
import { fixture, lexpipe, scratchFile, scratchFolder, through } from '../../harness.ts';

const mine = (language, ...lines) => lines.flatMap((line) => mineLine(line, new CoveringGrammar(readSeeds(language))));
const CZECH = ['Přišel se dvěma psy.', 'Viděl jsem dva psy.', 'Tady stojí dvě ženy.', 'Šel ke dvaceti pěti domům.'];

test('mining keeps whole runs that the grammar accepts', () => {
  const found = mine('rus', 'Дал Двадцать пять, два три, два-три, 5 тысяч и в сорок первом году трёх.');
  expect(found.map(({ value, written, ordinal }) => [value, written, Boolean(ordinal)])).toEqual([
    [25, 'Двадцать пять', false],
    [41, 'сорок первом', true],
    [3, 'трёх', false],
  ]);
  expect(mine('eng', 'One hundred and twenty-two and more').map(({ value }) => value)).toEqual([122]);
  expect(mine('jpn', 'これは三万五千円です').map(({ value, after }) => [value, after])).toEqual([[35_000, '円です']]);
});

test('Kneser-Ney sums to one, and prefers a word that follows many others to one that is merely frequent', () => {
  const model = new KneserNey([
    ['in san francisco', 9],
    ['a b cat', 1],
    ['a c cat', 1],
    ['a b dog', 2],
  ]);
  const total = ['francisco', 'cat', 'dog', 'unknown'].reduce(
    (sum, word) => sum + model.probability('a', 'b', word),
    0,
  );
  expect(total).toBeCloseTo(1, 10);
  expect(model.probability('x', 'y', 'cat')).toBeGreaterThan(model.probability('x', 'y', 'francisco'));
});

describe.each(['trigram', 'perceptron', 'decision-list'])('the %s', (method) => {
  const expand = (language, lines, text) =>
    rewrite(expanderOf(trainPaperModel(method, mine(language, ...lines), readSeeds(language))), text);

  test('learns Czech forms from their context', () => {
    expect(expand('ces', CZECH, 'Odešel se 2 psy. Tam stojí 2 ženy. Jel ke 25 domům.')).toBe(
      'Odešel se dvěma psy. Tam stojí dvě ženy. Jel ke dvaceti pěti domům.',
    );
  });

  test('names numbers that it never saw, in lakhs and myriads, and leaves what is no integer', () => {
    expect(expand('hin', ['दो लाख लोग', 'पच्चीस दिन'], '2500000 लोग')).toBe('पच्चीस लाख लोग');
    expect(expand('jpn', ['三万円です'], 'これは50000円です')).toBe('これは五万円です');
    expect(expand('eng', ['two cats'], 'B52, 3.5, 007')).toBe('B52, 3.5, zero zero seven');
  });
});

test('the agreement method carries a case over to numbers and nouns that it never saw', () => {
  const { seeds, endings } = loadModel(SHIPPED_MODEL);
  const examples = mine('rus', 'махал двумя руками', 'видны три дома', 'рад пяти дням', 'видны семь домов');
  const expander = expanderOf(trainAgreementModel(Array(5).fill(examples).flat(), seeds, endings));
  expect(rewrite(expander, 'доволен 48 книгами')).toBe('доволен сорока восемью книгами');
});

test('scores count tokens or types, words, and names that cannot be', () => {
  const seeds = readSeeds('rus');
  const [two, twentyFive] = mine('rus', 'два', 'двадцати пяти');
  const outcomes = [
    ...Array(3).fill({ example: two, words: ['два'] }),
    { example: two, words: ['две'] },
    { example: twentyFive, words: ['двадцать', 'пяти'] },
  ];
  expect(scoreTokens(outcomes, seeds)).toMatchObject({
    accuracy: 3 / 5,
    wordErrorRate: 2 / 6,
    impossible: [1 / 5, 1, 0],
  });
  expect(scoreTypes(outcomes, seeds)).toMatchObject({ forms: 2, accuracy: 0.375, impossible: [0.5, 1, 0] });
});

test('mine, train, eval and the stage work together', { timeout: 30_000 }, async () => {
  const [model, report] = ['ces.model', 'report.html'].map((name) => join(scratchFolder(), name));
  const text = scratchFile('text.gz', gzipSync(`${CZECH.join('\r\n')}\nA <b> se\n  třemi psy.`));
  const { stdout: input } = await lexpipe(['numbers', 'mine', '--seeds', 'ces', text]);
  expect(input).toMatch(/^2\tPřišel se \tdvěma\t psy\.\n.*\n3\tA <b> se \ttřemi\t psy\.\n$/s);
  await lexpipe(['numbers', 'train', '--seeds', 'ces', '-o', model], { input });
  expect(await through(['numbers', '--model', model], 'se 2 psy')).toBe('se dvěma psy');

  const unseen = '4\t<b> se \tčtyřmi\t psy\n';
  const { stdout } = await lexpipe(['numbers', 'eval', '--model', model, '--report', report], {
    input: input + unseen,
  });
  expect(stdout).toMatch(/Token-balanced\n.*\nforms +6\n(.*\n){3}form accuracy +0\.833\n/);
  expect(readFileSync(report, 'utf8')).toMatch(/<svg.*&#60;b&#62; se/s);
});

test.each([
  ['train', '-o'],
  ['eval', '--report'],
])('numbers %s %s does not overwrite its examples', async (command, flag) => {
  const examples = scratchFile('examples.tsv', '2\t\tдва\t дома\n');
  expect(await lexpipe(['numbers', command, flag, examples, examples])).toMatchObject({
    exitCode: 1,
    stderr: `lexpipe: numbers ${command}: ${examples}: the output would overwrite the input\n`,
  });
  expect(readFileSync(examples, 'utf8')).toBe('2\t\tдва\t дома\n');
});

test('a bad example names its line', () => {
  const parse = (line) => () => parseExample(line, new CoveringGrammar(readSeeds('eng')), { file: 'x.tsv', line: 7 });
  expect(parse('plain text')).toThrow('x.tsv:7: expected four fields');
  expect(parse('3\t\ttwo\t')).toThrow('x.tsv:7: by this seed list, "two" is no name for "3"');
});

test.each(['agreement', 'trigram', 'perceptron', 'decision-list'])('a version 1 %s model still loads', (method) => {
  const expander = expanderOf(loadModel(fixture('numbers', `${method}-1.model`)));
  expect(rewrite(expander, 'махал 2 руками')).toBe('махал двумя руками');
});
