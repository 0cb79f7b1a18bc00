import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { printAtt } from '../../../modules/dictionary/att/printer.ts';
import { expandDix } from '../../../modules/dictionary/dix/expander.ts';
import { restrict } from '../../../modules/dictionary/restrict.ts';
import { encodeDictionary } from '../../../modules/fst/build/writer.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { scratchFile, through } from '../../harness.ts';
import { compile, dictionaryOf, dix, pair, pathsOf, section } from './sources.ts';

const analyse = (dictionary, text, ...flags) =>
  through(['analyser', ...flags, scratchFile('test.bin', encodeDictionary(dictionary))], text);
const pardef = (name, ...entries) => `<pardef n="${name}">${entries.join('')}</pardef>`;
const expand = (text, variants) => [...expandDix({ file: 'test.dix', text }, variants)].join('');

const NOUNS = dix(`<pardefs>
  ${pardef('genitive', `<e>${pair(':')}</e>`, `<e r="LR">${pair("':+of<pr>")}</e>`)}
  ${pardef('noun', `<e>${pair(':<n><sg>')}</e>`, `<e>${pair('s:<n><pl>')}<par n="genitive"/></e>`)}
  ${pardef('prefix', `<e>${pair(':')}</e>`, '<e r="RL"><i>ex</i></e>')}
  </pardefs>
  ${section(['<e><par n="prefix"/><i>cat</i><par n="noun"/></e>', '<e i="yes"><i>dog</i><unfinished/></e>'])}`);

describe('entries', () => {
  test('paradigms nest, stand anywhere in an entry, and follow the direction', () => {
    expect(pathsOf(compile(NOUNS))).toEqual(['cat:cat<n><sg>', "cats':cat<n><pl>+of<pr>", 'cats:cat<n><pl>']);
    expect(pathsOf(compile(NOUNS, 'rl'))).toEqual([
      'cat<n><pl>:cats',
      'cat<n><sg>:cat',
      'excat<n><pl>:excats',
      'excat<n><sg>:excat',
    ]);
  });

  test('expand lists them all, also where a one-way paradigm comes before a two-way one', () => {
    expect(expand(NOUNS)).toBe(
      "cat:cat<n><sg>\ncats:cat<n><pl>\ncats':>:cat<n><pl>+of<pr>\nexcat:<:excat<n><sg>\nexcats:<:excat<n><pl>\n",
    );
  });

  test('expand escapes text, but for its first character, and marks regular expressions', () => {
    expect(expand(dix(section(['<e><i>:a:b</i><re>c+\\+</re></e>'])))).toBe(
      ':a\\:b__REGEXP__c\\+\\+::a\\:b__REGEXP__c\\+\\+\n',
    );
  });

  test('marks stand for their characters', () => {
    const text = dix(section(['<e><p><l>a<m/>b</l><r><a/>a<!-- why --><j/>😀</r></p><ig><b/>c</ig></e>']));
    expect(pathsOf(compile(text))).toEqual(['ab c:~a+😀# c']);
    expect(pathsOf(compile(text, 'lr', { keepBoundaries: true }))).toEqual(['a>b c:~a+😀# c']);
  });

  test('a paradigm that the direction empties takes its entries with it, and nothing else', () => {
    const text = dix(pardef('p', '<e r="RL"><i>s</i></e>') + section(['<e><i>a</i><par n="p"/></e>', 'b']));
    expect(pathsOf(compile(text))).toEqual(['b:b']);
  });

  test('a paradigm that is defined twice has the entries of both', () => {
    const text = dix(
      pardef('p', '<e><i>s</i></e>') + pardef('p', '<e><i>t</i></e>') + section(['<e><par n="p"/></e>']),
    );
    expect(pathsOf(compile(text))).toEqual(['s:s', 't:t']);
  });

  test('debugging puts the line before the output', () => {
    const text = dix(section(['<e c="note"><i>a</i></e>']));
    expect(pathsOf(compile(text, 'lr', { debug: true }))).toEqual(['a:Line near 3 note a']);
  });

  test('ACX characters are read, but not generated', () => {
    const text = dix(section(["l'eau:eau"]));
    const equivalences = new Map([[0x27, [0x2019]]]);
    expect(pathsOf(compile(text, 'lr', { equivalences }))).toEqual(["l'eau:eau", 'l’eau:eau']);
    expect(pathsOf(compile(text, 'rl', { equivalences }))).toEqual(["eau:l'eau"]);
  });

  test('each entry keeps its own weight, though it shares a beginning with another', async () => {
    const dictionary = dictionaryOf('<e w="2"><i>ab</i></e>', `<e w="-1.5">${pair('ab:ab<n>')}</e>`, 'abc');
    expect(await analyse(dictionary, 'ab abc\n', '-W')).toBe(
      '^ab/ab<n><W:-1.500000>/ab<W:2.000000>$ ^abc/abc<W:0.000000>$\n',
    );
  });

  test('a weight counts once for each pair of its entry, as in lttoolbox', async () => {
    expect(await analyse(dictionaryOf('<e w="2"><i>a</i><i>b</i></e>'), 'ab\n', '-W')).toBe('^ab/ab<W:4.000000>$\n');
  });

  test('wildcards of separable multiwords loop, and every entry may end a word', () => {
    const dictionary = compile(dix(section(['<e><i><w/><t/><t/></i></e>']), ' type="separable"'));
    expect([...printAtt(dictionary)].map((line) => line.split('\t').slice(0, 3).join(' '))).toEqual([
      '0 1 <ANY_CHAR>',
      '1 1 <ANY_CHAR>',
      '1 2 <ANY_TAG>',
      '2 4 ε',
      '2 2 <ANY_TAG>',
      '2 3 <$>',
      '3 4 ε',
      '4 0.000000\n',
    ]);
  });
});

describe('variants', () => {
  const attributes = { a: '', b: 'r="RL"', c: 'alt="x y"', d: 'v="gascon"', e: 'vl="us"', f: 'vr="br"' };
  const text = dix(section(Object.entries(attributes).map(([word, rest]) => `<e ${rest}><i>${word}</i></e>`)));
  const words = (dictionary) =>
    pathsOf(dictionary)
      .map(([word]) => word)
      .join('');

  test.each([
    ['lr', {}, 'ade'],
    ['rl', {}, 'abdf'],
    ['lr', { alt: 'y', var: 'other', varRight: 'br' }, 'acef'],
    ['rl', { var: 'gascon', varLeft: 'us' }, 'abdef'],
  ])('%s with %o takes %s', (direction, variants, expected) => {
    expect(words(compile(text, direction, variants))).toBe(expected);
  });

  test('a unified dictionary is restricted later', () => {
    const unified = compile(text, 'u');
    expect(words(restrict(unified, 'lr'))).toBe('ad');
    expect(words(restrict(unified, 'rl', { alt: ['x'], var: ['other'], varLeft: ['us'] }))).toBe('abce');
  });

  test('expand shows the direction that is left to an entry of another variant', () => {
    expect(expand(text, { alt: 'x' })).toBe('a:a\nb:<:b\nc:c\nd:>:d\ne:>:e\nf:<:f\n');
  });
});

describe('regular expressions', () => {
  const matcher = (source) => dictionaryOf(`<e><i>x</i><re>${source}</re></e>`);

  test('match what JavaScript’s match', () => {
    const { expression } = fc.letrec((tie) => ({
      atom: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('a', 'b', '[ab]', '[a-c]', '\\+'),
        tie('expression').map((inner) => `(${inner})`),
      ),
      term: fc.tuple(tie('atom'), fc.constantFrom('', '', '*', '+', '?')).map((parts) => parts.join('')),
      expression: fc
        .array(fc.array(tie('term'), { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 2 })
        .map((choices) => choices.map((terms) => terms.join('')).join('|')),
    }));
    const words = fc.array(fc.string({ unit: fc.constantFrom(...'abc+'), maxLength: 4 }), { minLength: 20 });
    const property = fc.property(expression, words, (source, samples) => {
      const { alphabet, sections } = matcher(source);
      const { finals, firstArc, labels, targets } = sections.get('main@standard');
      const step = (state, character) =>
        targets.find(
          (_, arc) =>
            arc >= firstArc[state] &&
            arc < firstArc[state + 1] &&
            alphabet.textOf(alphabet.inputs[labels[arc]]) === character,
        );
      for (const word of samples) {
        expect(finals.has([...`x${word}`].reduce(step, 0))).toBe(new RegExp(`^(${source})$`).test(word));
      }
    });
    fc.assert(property, fuzzRuns());
  });

  test('a dot is a dot, and a negated class is optional and ends at U+00FF, as in lttoolbox', () => {
    expect(pathsOf(matcher('.'))).toEqual(['x.:x.']);
    const negated = pathsOf(matcher('[^a]'));
    expect(negated).toEqual(expect.arrayContaining(['x:x', 'xb:xb', 'xÿ:xÿ']));
    expect(negated).toHaveLength(255);
  });
});

describe('errors name the file, the line and the cause', () => {
  test.each([
    ['<e><i>a</i>\n<par n="nuon"/></e>', '5: undefined paradigm "nuon"'],
    ['<e><i>a</i><par n="nouns"/></e>', '4: undefined paradigm "nouns"; is it "noun"?'],
    ["<e><i>a<s n='adj'/></i></e>", '4: undefined symbol "adj"'],
    ['<e><i><b/>a</i></e>', '4: the left side of this entry starts with a space'],
    ['<e><par n="noun"/><i> a</i></e>', '4: the left side of this entry starts with a space'],
    ['<e><p><l/><r>a</r></p><re>b*</re></e>', '4: the left side of this entry is empty'],
    ['<e><i>a</e>', '4: bad XML: unexpected close tag'],
    ['<e><p><r>a</r><l>b</l></p></e>', '4: a <p> holds one <l> and then one <r>'],
    ['<e>a<i>b</i></e>', '4: the text "a" cannot stand in <e>'],
    ['<e><i>a<prm/></i></e>', '4: <prm> cannot stand in <i>'],
    ['<e><par/></e>', '4: <par> needs the attribute "n"'],
    ['<e w="1,5"><i>a</i></e>', '4: the weight "1,5" is not a number such as 1.5'],
    ['<e><re>[a-</re></e>', '4: bad regular expression "[a-" at character 4: it ends too soon'],
    ['<e><i><t/></i></e>', '4: <t/>, <w/>, <d/> and <f/> need <dictionary type="separable">'],
  ])('%s', (entry, message) => {
    const text = dix(`${pardef('noun', '<e><i/></e>')}\n${section([entry])}`);
    expect(() => compile(text)).toThrow(`test.dix:${message}`);
  });

  test('a paradigm that refers to itself', () => {
    expect(() => compile(dix(pardef('p', '<e><par n="p"/></e>')))).toThrow('2: the paradigm "p" refers to itself');
  });

  test('paradigms that multiply beyond what can be listed', () => {
    const doubled = (level) => pardef(`p${level + 1}`, `<e><par n="p${level}"/><par n="p${level}"/></e>`);
    const text = dix(pardef('p0', '<e><re>a</re></e>', '<e><i>b</i></e>') + [...Array(5).keys()].map(doubled).join(''));
    expect(() => expand(text)).toThrow('too many to list');
  });

  test('a regular expression whose states double with each letter', () => {
    const text = dix(section([`<e><re>[ab]*a${'[ab]'.repeat(40)}</re></e>`]));
    expect(() => compile(text)).toThrow('test.dix:3: the transducer grows too large');
  });

  test('whatever is cut out of a dictionary or put into it', () => {
    const scraps = fc.constantFrom('', '<e>', '</e>', '<re>(</re>', '<par n="noun"/>', '<l/>', '<b/>', '&', '"', '<g>');
    const property = fc.property(fc.nat(NOUNS.length), fc.nat(30), scraps, (start, length, scrap) => {
      const text = NOUNS.slice(0, start) + scrap + NOUNS.slice(start + length);
      for (const read of [compile, expand]) {
        try {
          read(text);
        } catch (error) {
          expect(error).toBeInstanceOf(LexpipeError);
          expect(error.message).toMatch(/^test\.dix:\d+: /);
        }
      }
    });
    fc.assert(property, fuzzRuns(300));
  });
});
