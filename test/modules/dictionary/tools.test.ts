import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { warn } from '../../../modules/diagnostics/warning.ts';
import { applyAcx, readAcx } from '../../../modules/dictionary/acx.ts';
import { append } from '../../../modules/dictionary/append.ts';
import { composeDictionaries } from '../../../modules/dictionary/compose.ts';
import { listParadigm } from '../../../modules/dictionary/paradigm.ts';
import { compileTransferRules } from '../../../modules/dictionary/transfer-rules/compiler.ts';
import { parseXml } from '../../../modules/files/xml.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { scratchFile, through } from '../../harness.ts';
import { compile, dictionaryOf, dix, pair, pathsOf, section } from './sources.ts';

vi.mock('../../../modules/diagnostics/warning.ts');

test('append merges the tags, and of two sections with one name keeps the one that is asked for', () => {
  const first = dictionaryOf('a:a<n>');
  const second = compile(dix(section(['b:b<v>']) + section(['c:c<adj><n>'], 'more@standard')));
  expect(pathsOf(append(first, second))).toEqual(['b:b<v>', 'c:c<adj><n>']);
  expect(pathsOf(append(first, second, true))).toEqual(['a:a<n>', 'c:c<adj><n>']);
});

test('an ACX file is applied to a compiled dictionary', () => {
  const acx = (value) =>
    scratchFile('a.acx', `<analysis-chars>\n<char value="é"><equiv-char value="${value}"/></char></analysis-chars>`);
  expect(pathsOf(applyAcx(dictionaryOf('café'), readAcx(acx('e'))))).toEqual(['cafe:café', 'café:café']);
  expect(() => readAcx(acx('ee'))).toThrow('a.acx:2: the value of <equiv-char> must be one character, not "ee"');
});

describe('compose', () => {
  test('rewrites whole outputs, also into tags that the first file lacks', () => {
    expect(pathsOf(composeDictionaries(dictionaryOf('cats:cat<n>', 'x'), dictionaryOf('cat<n>:gato<n><m>')))).toEqual([
      'cats:gato<n><m>',
    ]);
  });

  test('adds rewritten ends of inputs', () => {
    const composed = composeDictionaries(dictionaryOf('opp:opp<n>', 'x'), dictionaryOf('pp:p'), {
      inverted: true,
      anywhere: true,
    });
    expect(pathsOf(composed)).toEqual(['op:opp<n>', 'opp:opp<n>', 'x:x']);
  });

  test('fails if nothing is left', () => {
    expect(() => composeDictionaries(dictionaryOf('a'), dictionaryOf('b'))).toThrow('the composition is empty');
  });
});

describe('paradigm', () => {
  const text = dix(
    section([
      'go:go<v><inf>',
      'went:go<v><past>',
      'goes:go<v><pres><p3>',
      'go:go<n>',
      `<e><re>x+</re>${pair(':<n>')}</e>`,
    ]),
  );

  test.each([
    ['go<v><*>', 'go went goes'],
    ['*<n>', 'go'],
    ['g*<v><*-past-p3>', 'go'],
    ['go<v><|inf|past|none>', 'go went'],
    ['go<*|v|pres|p3>', 'goes'],
    ['go<none>', ''],
  ])('%s gives "%s"', (pattern, forms) => {
    const formsIn = (lines) => Array.from(lines, (line) => line.trim().split(':')[1]).join(' ');
    expect(formsIn(listParadigm(compile(text, 'rl'), pattern, { sort: true }))).toBe(forms);
    expect(formsIn(listParadigm(compile(text), pattern, { sort: true, analyser: true }))).toBe(forms);
  });

  test('tags can be excluded', () => {
    expect([...listParadigm(compile(text, 'rl'), 'go<*>', { exclude: ['<v>'] })]).toEqual(['go<n>:go\n']);
  });

  test('any pattern has an answer', () => {
    const patterns = fc.string({ unit: fc.constantFrom(...'go*<>|-\\v') });
    const generator = compile(text, 'rl');
    const property = fc.property(patterns, (pattern) =>
      [...listParadigm(generator, pattern)].every((line) => /^go</.test(line)),
    );
    fc.assert(property, fuzzRuns());
  });
});

describe('transfer rules', () => {
  const rule = (categories, output) =>
    `<rule><pattern>${categories.map((n) => `<pattern-item n="${n}"/>`).join('')}</pattern><action><out><lu>${output}</lu></out></action></rule>`;
  const rules = (...all) => `<transfer>
    <section-def-cats>
      <def-cat n="noun"><cat-item tags="n.*"/></def-cat>
      <def-cat n="ing"><cat-item lemma="*ing" tags="n.*.*"/><cat-item lemma="be" tags="v"/></def-cat>
    </section-def-cats>
    <section-def-attrs><def-attr n="kind"><attr-item tags="n"/><attr-item tags="n.a+b"/></def-attr></section-def-attrs>
    <section-def-vars><def-var n="mark" v="!"/></section-def-vars>
    <section-rules>\n${all.join('\n')}</section-rules></transfer>`;
  const build = (text) => compileTransferRules(parseXml(text, 'a.t1x'), 'a.t1x');

  test('the longest pattern wins, then the first; an attribute takes its longest value', async () => {
    const text = rules(
      rule(['ing'], '<var n="mark"/>'),
      rule(['noun'], '<clip pos="1" side="sl" part="kind"/>'),
      rule(['ing', 'ing'], '<lit v="two"/>'),
    );
    const stage = ['transfer', '-n', scratchFile('a.t1x', text), scratchFile('a.bin', build(text))];
    expect(await through(stage, '^thing<n><sg>$ ^cat<n><a+b><sg>$ ^be<v>$ ^king<n><pl>$')).toBe('^!$ ^<n><a+b>$ ^two$');
  });

  test('a rule that can never apply is pointed out', () => {
    build(rules(rule(['noun'], ''), rule(['noun'], '')));
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('a.t1x:10: rule 2 never applies'));
  });

  test('undefined names are errors', () => {
    expect(() => build(rules(rule(['nouns'], '')))).toThrow('a.t1x:9: undefined category "nouns"; is it "noun"?');
    expect(() => build(rules(rule(['noun'], '<clip part="sex"/>')))).toThrow('a.t1x:9: undefined attribute "sex"');
  });

  test('a damaged file compiles or fails cleanly', () => {
    const text = rules(rule(['ing', 'noun'], '<clip part="lem"/>'));
    const pieces = text.split(/(<[^>]*\/>| \w+="[^"]*")/);
    const property = fc.property(fc.nat(pieces.length - 1), fc.constantFrom('', ...pieces), (index, piece) => {
      try {
        expect(build(pieces.with(index, piece).join('')).length).toBeGreaterThan(0);
      } catch (error) {
        expect(error).toBeInstanceOf(LexpipeError);
      }
    });
    fc.assert(property, fuzzRuns());
  });
});
