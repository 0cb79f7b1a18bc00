import { expect, test } from 'vitest';
import { unescapeText } from '../../../modules/stream/escape.ts';
import { parseStream } from '../../../modules/stream/items.ts';
import { planPipeline } from '../../../pipelines/modes/plan.ts';
import { Runner } from '../../../pipelines/runner/runner.ts';

const runner = await Runner.load(planPipeline('old-czech'));

async function analyses(text) {
  const units = parseStream(await runner.run(text)).filter(({ type }) => type === 'unit');
  return units.map(({ readings }) =>
    readings.map(({ lemma, tags }) => `${lemma} ${tags[0].replace(/-+$/, '')}`).join('|'),
  );
}

test('old-czech gives raw text its lemmas and tags', async () => {
  expect(await analyses('A když uzřěchu hvězdu, biechu velmi veseli.')).toEqual([
    'a J^',
    'když J,',
    'uzřeti VB-P---3A-AA',
    'hvězda NNFS4-----A',
    ', Z:',
    'býti VB-P---3I-AA',
    'velmi Db',
    'veselý ACYP------A',
    '. Z:',
  ]);
});

test('composed and decomposed accents give the same tags', async () => {
  const text = 'Ó, když svatý Řehoř uzřě anděly, biechu sě báli svýma očima hleděti.';
  expect(await analyses(text.normalize('NFD'))).toEqual(await analyses(text));
});

test('editors’ brackets and apostrophes lose no text, and do not hide the word', async () => {
  const text = "To j’ [ne]byl sv<a>tý (pán), ty s' [sic] řekl ^$/\\ Xq 12.\n";
  const items = parseStream(await runner.run(text));
  expect(items.map((item) => item.surface ?? unescapeText(item.text)).join('')).toBe(text);
  expect((await analyses(text)).slice(1, 4)).toEqual(['býti VB-S---3P-AA', 'býti VpYS---XR-NA', 'svatý AAYS1----1A']);
});
