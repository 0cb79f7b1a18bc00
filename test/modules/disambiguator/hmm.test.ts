import { expect, test } from 'vitest';
import { through } from '../../harness.ts';
import { examples, words } from '../../tiny-pair.ts';

const THE = '^the/the<det><def>$';
const SAW = '^saw/see<vblex><past>/saw<n><sg>$';

// biome-ignore format: a table
examples('disambiguator -g eng.prob', [
  ['context decides', `${THE} ${SAW} ${SAW}[\n]${THE}`, '^the<det><def>$ ^saw<n><sg>$ ^see<vblex><past>$[\n]^the<det><def>$'],
  ['an unknown word stays one', `${THE} ^xyz/*xyz$\n`, '^the<det><def>$ ^*xyz$\n'],
  ['joined words stay joined', '^cannot/can<vblex><pres>+not<adv>$', '^can<vblex><pres>+not<adv>$'],
  ['of two readings with one tag, the first stays', '^a/b<n><sg>/c<n><pl>$', '^b<n><sg>$'],
]);
examples('disambiguator -gp eng.prob', [['the surface stays', `${THE} ${SAW}`, `${THE} ^saw/saw<n><sg>$`]]);
examples('disambiguator -gm eng.prob', [['a choice is marked', `${THE} ${SAW}`, '^the<det><def>$ ^=saw<n><sg>$']]);
examples('disambiguator -gf eng.prob', [
  ['the choice comes first', `${THE} ${SAW}`, `${THE} ^saw/saw<n><sg>/see<vblex><past>$`],
]);

test('a long run of ambiguous words is written whole', async () => {
  const output = await through(words('disambiguator -g eng.prob'), `${SAW} `.repeat(5000));
  expect(output.match(/\^(saw<n><sg>|see<vblex><past>)\$ /g)).toHaveLength(5000);
});
