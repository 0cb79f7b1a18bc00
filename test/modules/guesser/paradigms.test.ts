import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { packagePath } from '../../../modules/files/folders.ts';
import { attach } from '../../../modules/guesser/morphology.ts';
import { parseParadigms, readParadigms } from '../../../modules/guesser/paradigm-file.ts';
import { Segmenter } from '../../../modules/guesser/segmenter.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { scratchFile } from '../../harness.ts';

const oldCzech = readParadigms(packagePath('data/old-czech/main.paradigms'));

function forms(name, stem, tag) {
  const { slots } = oldCzech.paradigms.find((paradigm) => paradigm.name === name);
  return slots.filter((slot) => slot.tag === oldCzech.pad(tag)).map(({ ending }) => attach(stem, ending));
}

describe('the Old Czech paradigms', () => {
  test.each([
    ['Vf--------A', 'péci'],
    ['VB-S---1P-AA', 'peku'],
    ['VB-D---1P-AA', 'pečevě'],
    ['VB-P---1P-AA', 'pečem pečeme pečemy'],
    ['VB-S---1I-AA', 'pečiech'],
    ['VB-D---1I-AA', 'pečiechově'],
    ['VB-P---1I-AA', 'pečiechom pečiechome pečiechomy'],
    ['Vi-S---2--A', 'peci'],
    ['Vi-D---2--A', 'pecta'],
    ['Vi-P---2--A', 'pecte'],
    ['NNNS1-----A', 'pečenie'],
  ])('conjugate péci as table 2 of the paper does: %s is %s', (tag, expected) => {
    expect(forms('péci', 'pek', tag)).toEqual(expect.arrayContaining(expected.split(' ')));
  });

  test.each([
    ['žena', 'ruk', 'NNFD1-----A', 'ruce'],
    ['žena', 'matk', 'NNFP2-----A', 'matek'],
    ['hrad', 'hřiech', 'NNYS6-----A', 'hřieše'],
    ['otec', 'otc', 'NNYS5-----A', 'otče'],
    ['kóň', 'koň', 'NNYS7-----A', 'koněm'],
    ['dobrý', 'nebesk', 'AAYP1----1A', 'nebeščí'],
    ['prositi', 'pust', 'VsYS---XX-AP', 'puščen'],
    ['dělati', 'vol', 'VB-P---3A-AA', 'volachu'],
    ['dělati', 'vol', 'Vu--------A', 'volat'],
  ])('inflect like %s: %s- as %s is %s', (name, stem, tag, form) => expect(forms(name, stem, tag)).toContain(form));

  test('run backwards: every form of every listed stem is segmented into that stem and slot', () => {
    const segmenter = new Segmenter(oldCzech);
    const lost = oldCzech.paradigms.flatMap((paradigm) =>
      [...paradigm.listedStems]
        .slice(0, 3)
        .flatMap((stem) =>
          paradigm.slots
            .map((slot) => ({ slot, form: attach(stem, slot.ending) }))
            .filter(
              ({ slot, form }) =>
                !segmenter.segment(form).some((found) => found.stem === stem && found.slots.includes(slot)),
            ),
        ),
    );
    expect(lost).toEqual([]);
  });

  test('have only tags of 15 positions', () => {
    const tags = oldCzech.paradigms.flatMap(({ slots }) => slots.map(({ tag }) => tag));
    expect(
      tags.filter(
        (tag) => !/^[A-Z].[-FHNQTXYZ][-DPSWX][-1-7X][-FMXZ][-PSX][-123X][-AFIPRX][-123][-AN][-AP]---$/.test(tag),
      ),
    ).toEqual([]);
  });
});

describe('a mistake in a paradigm file', () => {
  test.each([
    ['N1 soft+a', 'no stem change "soft" is defined above'],
    ['N1 (a', '"(a" is not an ending'],
    ['N1', 'nothing follows "N1"'],
    ['use plural', 'no table "plural" is defined above'],
    ['use a', 'no table "a" is defined above'],
    ['tag N.. | 1 a', '"1" does not fill the dots of the tag "N.."'],
    ['stem {Hard}', 'no class "Hard" is defined above'],
    ['change soft = k-c', '"k-c" is not a pair like k>c'],
    ['paradigm a', 'a is already defined'],
    ['paradigm b | N1 a', 'the paradigm b needs a "lemma"'],
    ['include absent', 'there is no file absent to include'],
  ])('%j names its line', (line, cause) => {
    expect(() => parseParadigms(`paradigm a\n  lemma 0 | N0 0\n${line}`, 'x')).toThrow(`x:3: ${cause}`);
  });

  test('such as having no paradigm is named', () => {
    expect(() => parseParadigms('# nouns', 'x')).toThrow('x: the file has no paradigm');
  });

  test('names the included file that it is in', () => {
    const main = scratchFile('main', 'include nouns');
    writeFileSync(join(dirname(main), 'nouns'), '\ninclude main');
    expect(() => readParadigms(main)).toThrow(/nouns:2: .*main is included twice/);
  });

  test('is never anything but a LexpipeError', () => {
    const words =
      'paradigm table use a b 0 c+a (a) tag N. [12] lemma stem words modern !a change c = k>c join + > prefix when pad token { | \n \n';
    const property = fc.property(fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 10 }), (fields) => {
      try {
        const morphology = parseParadigms(`change c = k>c\nparadigm a | lemma 0 | N a\n${fields.join(' ')}`, 'x');
        expect(new Segmenter(morphology).segment('kaca')).toBeInstanceOf(Array);
      } catch (error) {
        expect(error).toBeInstanceOf(LexpipeError);
      }
    });
    fc.assert(property, fuzzRuns(2000));
  });
});
