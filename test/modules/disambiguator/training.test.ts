import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { warn } from '../../../modules/diagnostics/warning.ts';
import { readHmm } from '../../../modules/disambiguator/hmm/model.ts';
import { trainHmm } from '../../../modules/disambiguator/training/train.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { scratchFile, through } from '../../harness.ts';

vi.mock('../../../modules/diagnostics/warning.ts');

const tsx = (rules = '') => `<tagger name="test"><tagset>
  <def-label name="DET" closed="true"><tags-item tags="det"/></def-label>
  <def-label name="WE" closed="true"><tags-item lemma="we" tags="prn"/></def-label>
  <def-label name="NOUN"><tags-item tags="n.*"/></def-label>
  <def-label name="VERB"><tags-item tags="v.*"/></def-label>
  <def-mult name="VERB_DET" closed="true"><sequence><label-item label="VERB"/><tags-item tags="det"/></sequence></def-mult>
  </tagset>${rules}</tagger>`;
const TAGGED = '^the/the<det>$ ^saw/saw<n><sg>$^./.<sent>$\n^we/we<prn>$ ^saw/see<v><past>$^./.<sent>$\n';
const SAW = '^saw/saw<n><sg>/see<v><past>$';

const stream = (file, text) => text && { file, text };
const train = (tagSet, tagged, { untagged, dictionary } = {}) =>
  trainHmm(scratchFile('a.tsx', tagSet), {
    tagged: stream('tagged', tagged),
    untagged: stream('untagged', untagged),
    dictionary: stream('dictionary', dictionary),
  });
const tag = (model, text) => through(['disambiguator', scratchFile('a.prob', model)], text);

test('the word before decides', async () => {
  expect(await tag(train(tsx(), TAGGED), `^the/the<det>$ ${SAW}^./.<sent>$ ^we/we<prn>$ ${SAW}^./.<sent>$`)).toBe(
    '^the<det>$ ^saw<n><sg>$^.<sent>$ ^we<prn>$ ^see<v><past>$^.<sent>$',
  );
});

test('every pair of tags counts once more than it was seen', () => {
  const { tagSet, tagCount, transitions } = readHmm('a.prob', train(tsx(), TAGGED));
  const after = (first, second) => transitions[tagSet.names.indexOf(first) * tagCount + tagSet.names.indexOf(second)];
  expect(after('DET', 'NOUN')).toBeCloseTo(2 / 13);
  expect(after('DET', 'VERB')).toBeCloseTo(1 / 13);
});

test.each([
  '<forbid><label-sequence><label-item label="DET"/><label-item label="NOUN"/></label-sequence></forbid>',
  '<enforce-rules><enforce-after label="DET"><label-set><label-item label="VERB"/></label-set></enforce-after></enforce-rules>',
  '<discard-on-ambiguity><discard tags="n.*"/></discard-on-ambiguity>',
])('a rule overrides the text: %s', async (rule) => {
  expect(await tag(train(tsx(rule), TAGGED), `^the/the<det>$ ${SAW}`)).toBe('^the<det>$ ^see<v><past>$');
});

test('a preference chooses within a coarse tag', async () => {
  const model = train(tsx('<preferences><prefer tags="n.pl"/></preferences>'), TAGGED);
  expect(await tag(model, '^fish/fish<n><sg>/fish<n><pl>$')).toBe('^fish<n><pl>$');
});

test('the dictionary and the analysed text add ambiguity classes', () => {
  const classNames = (texts) => {
    const { tagSet, ambiguityClasses } = readHmm('a.prob', train(tsx(), TAGGED, texts));
    return ambiguityClasses.map((tags) => tags.map((number) => tagSet.names[number]).join());
  };
  expect(classNames({})).not.toContain('DET,NOUN');
  expect(classNames({ untagged: TAGGED.replace('<det>', '<det>/the<n><sg>') })).toContain('DET,NOUN');
  expect(classNames({ dictionary: '^x/x<det>/x<v><inf>+y<det># z$' })).toContain('DET,VERB_DET');
});

test('words that teach nothing are pointed out', () => {
  train(tsx(), `${TAGGED}${SAW}\n^oh/oh<ij>$ ^ah/ah<ij>$`);
  expect(warn).toHaveBeenCalledWith(`tagged:3: ${SAW} is still ambiguous, and so passed over`);
  expect(warn).toHaveBeenCalledWith(
    expect.stringMatching(/^tagged:4: \^oh.* no label of .* \(the first of 2 such words\)$/),
  );
});

test('errors name the place', () => {
  expect(() => train(tsx(), TAGGED, { untagged: TAGGED.replace('^we', '^us') })).toThrow(
    'tagged:2: the texts are not aligned: this has "we" where untagged:2 has "us"',
  );
  expect(() => train(tsx(), '\n^saw<n>$')).toThrow('tagged:2: "saw<n>" lacks its form');
  expect(() => train(tsx(), 'plain text')).toThrow('tagged: there is no lexical unit');
  expect(() => train(tsx().replace('label="VERB"', 'label="VREB"'), TAGGED)).toThrow('a.tsx:6: undefined label "VREB"');
  expect(() => train(tsx().replace('"WE"', '"DET"'), TAGGED)).toThrow('a.tsx:3: the label "DET" is already defined');
});

test('damaged sources give a model that loads, or fail cleanly', () => {
  const pieces = tsx('<preferences><prefer tags="n.pl"/></preferences>').split(/(<[^>]*\/>| \w+="[^"]*")/);
  const property = fc.property(
    fc.nat(pieces.length - 1),
    fc.constantFrom('', ...pieces),
    fc.nat(TAGGED.length),
    (index, piece, cut) => {
      try {
        const model = train(pieces.with(index, piece).join(''), TAGGED.slice(0, cut) + TAGGED.slice(cut + 1));
        expect(readHmm('a.prob', model).tagCount).toBeGreaterThan(7);
      } catch (error) {
        expect(error).toBeInstanceOf(LexpipeError);
      }
    },
  );
  fc.assert(property, fuzzRuns());
});
