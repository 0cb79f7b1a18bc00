import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { loadLanguage } from '../../../modules/language/settings.ts';
import { importHmm } from '../../../modules/tagger/exchange/import.ts';
import { printTntLexicon, printTntNgrams } from '../../../modules/tagger/exchange/tnt.ts';
import { printXmlLexicon, printXmlNgrams } from '../../../modules/tagger/exchange/xml.ts';
import { train } from '../../../modules/tagger/training.ts';
import { encodeTagger } from '../../../modules/tagging/storage.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { scratchFile } from '../../harness.ts';

const language = loadLanguage();
const imported = (...texts) =>
  importHmm(
    texts.map((text, at) => scratchFile(`file${at + 1}`, text)),
    language,
  );
const awkward = Object.entries({ 'New York': 'PRP$', '<a&b>': '<', '%%': '2', 12: 'J^' });
const model = train([awkward.map(([form, tag]) => ({ form, tag }))], { model: 'hmm', language });
const exported = {
  TnT: [printTntLexicon(model.tagger), printTntNgrams(model.tagger)],
  XML: [printXmlLexicon(model.tagger), printXmlNgrams(model.tagger)],
};

test.each(Object.entries(exported))('%s holds awkward forms and tags', (_, files) => {
  expect(encodeTagger(imported(...files))).toEqual(encodeTagger(model));
});

test.each(Object.entries(exported))('damaged %s gives a model that tags, or a message', (_, files) => {
  fc.assert(
    fc.property(fc.nat(1), fc.nat(300), fc.nat(9), fc.string({ maxLength: 2 }), (which, at, cut, noise) => {
      const damaged = files.with(which, files[which].slice(0, at) + noise + files[which].slice(at + cut));
      try {
        expect(imported(...damaged).tag(['12', 'new'])).toEqual([expect.any(String), expect.any(String)]);
      } catch (error) {
        if (!(error instanceof LexpipeError)) throw error;
      }
    }),
    fuzzRuns(50),
  );
});

test("the paper's XML has no root, no sentence boundary and counts with a point", () => {
  const entry = (word, tags) => `<lexiconelem>\n <word>${word}</word>\n${tags}</lexiconelem>\n`;
  const tag = (name) => ` <tag>\n  <freq>5</freq>\n  ${name}\n </tag>\n`;
  const gram = (...tags) => `<gram>${tags.map((name) => `<tag>${name}</tag>`).join('')}<freq>5.0</freq></gram>\n`;
  const lexicon = entry('a', tag('DET')) + entry('b', tag('NN') + tag('VP'));
  const grams = [gram('DET'), gram('NN'), gram('VP'), gram('DET', 'VP'), gram('DET', 'VP', 'NN')];
  expect(imported(lexicon, ...grams).tag(['a', 'b'])).toEqual(['DET', 'VP']);
});

test("TnT's special entries are no words, and its n-grams may be written in full", () => {
  const { tagger } = imported('%% note\n@USECASE\t\t1\n@CARD\t9\tCD\t9\nsaw\t\t3\tNN\t1\tVBD\t2\n', 'NN 1\nNN VBD 1\n');
  expect(printTntLexicon(tagger)).toContain('1\nsaw\t3\tNN\t1\tVBD\t2\n');
  expect(printTntNgrams(tagger)).toContain('\nNN\t1\n\tVBD\t1\n');
});

test.each([
  [['a\t1\tDT\t1\nb\t1\tNN\tx\n'], 'file1:2: expected a count, not "x"'],
  [['DT\t1\n\t\tNN\t1\n'], 'file1:2: expected one to three tags and a count'],
  [['<grams>\n<gram><tag>DT</tag></gram></grams>'], 'file1:2: <gram> needs one <freq>'],
  [['a\t1\tDT\t1\n'], 'no file has n-grams'],
])('%j is refused', (files, message) => {
  expect(() => imported(...files)).toThrow(message);
});
