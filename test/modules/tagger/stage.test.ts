import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Chain } from '../../../modules/stream/chain.ts';
import { loadModel } from '../../../modules/tagger/models.ts';
import { taggerStage } from '../../../modules/tagger/stage.ts';
import { loadPipeline } from '../../../pipelines/index.ts';
import { fixture, scratchFile, through } from '../../harness.ts';

const model = fixture('tagger', 'hmm-1.model');
const tag = (input, ...flags) => through(['tagger', ...flags, model], input);

test('bare units are tagged, and blanks stay as they are', async () => {
  expect(await tag('[<b>]^my$  [[t:i]]^saw$\0^we$ ^saw$\n')).toBe(
    '[<b>]^my/my<PRP\\$>$  [[t:i]]^saw/saw<NN>$\0^we/we<PRP>$ ^saw/saw<VBD>$\n',
  );
});

test.each([
  [[], '^the/the<DT>$ ^saw/saw<NN># up$ ^zz/*zz$'],
  [['-g'], '^the<DT>$ ^saw<NN># up$ ^*zz$'],
  [['-g', '-m'], '^the<DT>$ ^=saw<NN># up$ ^*zz$'],
  [['-g', '-p', '-m'], '^the/the<DT>$ ^=saw/saw<NN># up$ ^zz/*zz$'],
  [['-g', '-p'], '^the/the<DT>$ ^saw/saw<NN># up$ ^zz/*zz$'],
])('readings are chosen among, with the flags %j', async (flags, expected) => {
  expect(await tag('^the/the<DT>$ ^saw/see<VBD>/saw<NN># up$ ^zz/*zz$', ...flags)).toBe(expected);
});

test('--retag ignores readings, and so does input that is a corpus', async () => {
  expect(await tag('^the/the<x>$ ^dog<y>$', '--retag')).toBe('^the/the<DT>$ ^dog/dog<NN>$');
  expect(await tag('the_x dog_y', '--from', 'word_tag', '--to', 'word_tag')).toBe('the_DT dog_NN\n');
});

test('a sentence that never ends is written as it goes, with context across the windows', () => {
  const chain = new Chain([{ name: 'tagger', stage: taggerStage(loadModel(model), { surface: false }) }]);
  chain.write('^we$ ^saw$ ^a$ ^saw$ ^slowly$ '.repeat(1000));
  const early = chain.take();
  chain.end();
  const rest = chain.take();
  expect(rest.split('$').length).toBeLessThan(1030);
  expect(early + rest).toBe('^we<PRP>$ ^saw<VBD>$ ^a<DT>$ ^saw<NN>$ ^slowly<RB>$ '.repeat(1000));
});

test('a damaged model is refused', async () => {
  const damaged = scratchFile('m', readFileSync(model).subarray(0, -1));
  await expect(through(['tagger', damaged], '')).rejects.toThrow('m: the model is damaged');
});

test.each([
  ['eng', "Her dogs didn't bark at Dr. Li.", "Her_PRP$ dogs_NNS did_VBD n't_RB bark_VB at_IN Dr._NNP Li_NNP ._.\n"],
  ['ces', 'v novém domě', 'v_RR--6---------- novém_AAIS6----1A---- domě_NNIS6-----A----\n'],
  ['sin', 'ඔහු 2020 දී Colombo ගියේ ය.', 'ඔහු_PRON 2020_NUM දී_PART Colombo_X ගියේ_VERB ය_PART ._PUNCT\n'],
])('%s-tagger tags raw text, composed or not', async (language, text, expected) => {
  const pipeline = await loadPipeline(`${language}-tagger`, { to: 'word_tag' });
  expect(await pipeline.run(text)).toBe(expected);
  expect(await pipeline.run(text.normalize('NFD'))).toBe(expected.normalize('NFD'));
});
