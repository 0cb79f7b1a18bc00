import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Runner } from '../../../pipelines/runner/runner.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { fixture, scratchFile, through } from '../../harness.ts';
import { examples, words } from '../../tiny-pair.ts';

const THE = '^the<det><def>/el<det><def>$';
const RED = '^red<adj>/rojo<adj>$';
const CATS = '^cat<n><pl>/gato<n><m><pl>$';
const SAW = '^see<vblex><past>/ver<vblex><past>$';
const verb = (number) => `^verb<SV><${number}>{^ver<vblex><past><2>$}$`;
const LOS_GATOS = '^np<SN><pl>{^el<det><def><m><pl>$ ^gato<n><m><pl>$}$';

// biome-ignore format: a table
examples('transfer -b rules.t1x t1x.bin', [
  ['the longest rule wins, and blanks keep their order', `${THE}[1]${RED}[2]${CATS}`, '^np<SN><pl>{^el<det><def><m><pl>$[1]^gato<n><m><pl>$[2]^rojo<adj><m><pl>$}$'],
  ['the chunk takes the case', `^The<det><def>/El<det><def>$ ${CATS}`, LOS_GATOS.replace('np', 'Np')],
  ['words with no rule get default chunks', `${THE} ^*x/*x$`, '^default<default>{^el<det><def>$}$ ^unknown<unknown>{^*x$}$'],
  ['a rule can decline', `${THE} ${RED} ^saw<n><sg>/sierra<n><f><sg>$`, '^default<default>{^el<det><def>$}$ ^default<default>{^rojo<adj>$}$ ^default<default>{^sierra<n><f><sg>$}$'],
  ['word-bound blanks follow their words', `${THE} [[i]]${RED} [[b]]${CATS}`, '^np<SN><pl>{^el<det><def><m><pl>$ [[b]]^gato<n><m><pl>$ [[i]]^rojo<adj><m><pl>$}$'],
  ['a word that comes again still heeds the variables', `${`${SAW} `.repeat(4)}${THE} ${CATS} ${SAW}`, `${`${verb('sg')} `.repeat(4)}${LOS_GATOS} ${verb('pl')}`],
]);
examples('transfer -bz rules.t1x t1x.bin', [
  ['a NUL resets the variables', `${THE} ${CATS}\0${SAW}`, `${LOS_GATOS}\0${verb('sg')}\0`],
]);
examples('transfer rules.t1x t1x.bin eng-spa.bin', [
  ['it can look words up', '^the<det><def>$ ^cat<n><pl>$ ^dog<n>$', `${LOS_GATOS} ^default<default>{^@dog<n>$}$`],
]);
examples('transfer -n rules.t1x t1x.bin', [
  ['it can work in one language', '^el<det><def>$ ^gato<n><m><pl>$', LOS_GATOS],
]);
examples('interchunk rules.t2x t2x.bin', [
  ['a head changes', `${LOS_GATOS}[x]${verb('sg')} ${verb('sg')}`, `${LOS_GATOS}[x]${verb('pl')} ${verb('sg')}`],
]);
// biome-ignore format: a table
examples('postchunk rules.t3x t3x.bin', [
  ['tags are linked', verb('pl'), '^ver<vblex><past><pl>$'],
  ["words take the chunk's case", '^Np<a>{^el<b>$ ^gato<c>$}$ ^NP<a>{^el<b># de$}$', '^El<b>$ ^gato<c>$ ^EL<b># DE$'],
  ['a rule sees the words', '^Swap<a>{^b<x>$[1]^c<1>$}$ ^swap<a>{^b<x>$}$', '^C<a>$[1]^B<x>$ ^b<x>+x$'],
  ['a rule finds a word-bound blank inside a unit too', '^swap<a>{^[[i]]b<x>$}$', '[[i]]^b<x>+x$'],
  ["as in Apertium, a rule moves a chunk's first blank on", '^swap<a>{[1]^b<x>$}$[2]', '^b<x>+x$[2][1]'],
]);

test('chunks that are handed on in parts give what their text gives', async () => {
  const levels = ['transfer -b rules.t1x t1x.bin', 'interchunk rules.t2x t2x.bin', 'postchunk rules.t3x t3x.bin'];
  const load = (...commands) =>
    Runner.load({ commands: commands.map((each) => ['lexpipe', ...words(each)]), writesStream: true });
  const [fused, ...apart] = await Promise.all([load(...levels), ...levels.map((level) => load(level))]);
  const cats = ['G', '1', '\\$', '{a}', '\\<', '[x]', ''].map((lemma) => `^cat<n><pl>/${lemma}<n><m><pl>$`);
  const unit = fc.constantFrom(
    THE,
    THE.replace(/\b[te]/g, (letter) => letter.toUpperCase()),
    RED,
    CATS,
    SAW,
    '^*x/*x$',
    ...cats,
  );
  const blank = fc.constantFrom(' ', ' ', '', ', ', '[\n]', '[[b]]', '\\^', '[\\]]', '{');
  const streams = fc.array(fc.tuple(blank, unit), { maxLength: 30, size: 'max' }).map((items) => items.flat().join(''));
  const agree = fc.asyncProperty(streams, async (stream) => {
    let text = stream;
    for (const level of apart) text = await level.run(text);
    expect(await fused.run(stream)).toBe(text);
  });
  await fc.assert(agree, fuzzRuns(300));
});

const rules = readFileSync(fixture('pair/rules.t1x'), 'utf8');
const withRules = (text, input = '') =>
  through(['transfer', '-b', scratchFile('x.t1x', text), fixture('pair/t1x.bin')], input);

test.each([
  ['</out>', '</in>', /x\.t1x:38: bad XML/],
  ['<call-macro n="agree">', '<call-macro n="agrees">', /x\.t1x:32: there is no macro "agrees"/],
  ['<lit v="aa"/>', '<literal/>', /x\.t1x:18: <literal> stands where a value is needed/],
  ['<case-of pos="1"', '<case-of', /x\.t1x:17: <case-of> needs the attribute "pos"/],
  [/<rule comment="a verb.*<\/rule>/s, '', /t1x\.bin: it has a pattern for rule 3, but .* has 2 rules/],
])('a fault in the rules is named: %s', async (right, wrong, message) => {
  await expect(withRules(rules.replace(right, wrong))).rejects.toThrow(message);
});

test('a macro that calls itself for ever is stopped, and its rule named', async () => {
  const looping = rules.replace('</def-macro>', '<call-macro n="agree"><with-param pos="1"/></call-macro></def-macro>');
  await expect(withRules(looping, `${THE} ${CATS}`)).rejects.toThrow(/x\.t1x:41: rule 2: the cat: el gato runs away/);
});

test('text from a rule file stays text', async () => {
  const hostile = rules.replace('<lit-tag v="2"/>', '<lit v="&quot;);throw 1;//\u2028`"/>');
  expect(await withRules(hostile, SAW)).toBe('^verb<SV><sg>{^ver<vblex><past>");throw 1;//\u2028`$}$');
});
