import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { expandDix } from '../../../modules/dictionary/dix/expander.ts';
import { Diagnosis } from '../../../modules/dictionary/trim/diagnosis.ts';
import { trimReport } from '../../../modules/dictionary/trim/report.ts';
import { trim } from '../../../modules/dictionary/trim/trim.ts';
import { parseReading } from '../../../modules/stream/reading.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { compile, dictionaryOf, dix, pair, pathsOf, section } from './sources.ts';

vi.mock('../../../modules/diagnostics/warning.ts');

/** The analyses that a bilingual dictionary with these left sides lets stay. */
function kept(analyses, entries) {
  const analyser = dictionaryOf('ok:ok', ...analyses.map((analysis) => `w:${analysis}`));
  const trimmed = trim(analyser, dictionaryOf('ok:x', ...entries.map((entry) => `${entry}:a longer translation<x>`)));
  return pathsOf(trimmed)
    .slice(1)
    .map((path) => path.slice(2));
}

describe('trimming keeps', () => {
  test('analyses whose tags begin as an entry’s do', () => {
    expect(kept(['a<n><sg>', 'a<v><sg>', 'ab<n>', 'c<n>'], ['a<n>', 'c<n><m>'])).toEqual(['a<n><sg>']);
  });

  test('multiwords, whose queue the entry has before its tags', () => {
    expect(kept(['take<v><inf># out', 'take<v><inf># in', 'take<v><inf>'], ['take# out<v>'])).toEqual([
      'take<v><inf># out',
    ]);
  });

  test('a queue only with its own tags', () => {
    expect(kept(['a<v># b', 'a<n># b', 'a<n># c'], ['a# b<v>', 'a# c<n>'])).toEqual(['a<n># c', 'a<v># b']);
  });

  test('joined words if all are there, and lemmas that hold a +', () => {
    expect(kept(['a<p>+b<d>', 'a<p>+c<d>', 'c<p>+b<d>', 'I+D<n>'], ['a<p>', 'b<d>', 'I+D<n>'])).toEqual([
      'I+D<n>',
      'a<p>+b<d>',
    ]);
  });

  test('a queue after joined words if it belongs to the first', () => {
    const analyses = ['a<v>+b<p>+b<p># q', 'b<p>+a<v># q'];
    expect(kept(analyses, ['a# q<v>', 'b<p>'])).toEqual(['a<v>+b<p>+b<p># q']);
  });

  test('a word before + that only begins an entry, as lttoolbox does', () => {
    expect(kept(['a<v>+b<p>'], ['a<v><tv>', 'b<p>'])).toEqual(['a<v>+b<p>']);
  });

  test('the hidden tags of compounds, wherever they stand', () => {
    const analyses = ['a<n><compound-R><m>', 'a<n><m><compound-only-L>'];
    expect(kept([...analyses, 'b<n><compound-R>'], ['a<n><m>'])).toEqual(analyses);
  });

  test('what a regular expression of either dictionary matches', () => {
    const digits = (source) => `<e><re>${source}</re>${pair('<num>')}</e>`;
    expect(pathsOf(trim(dictionaryOf('ten:10<num>', 'x<num>'), dictionaryOf(digits('[0-9]+'))))).toEqual([
      'ten:10<num>',
    ]);
    expect(pathsOf(trim(dictionaryOf(digits('[0-9]+')), dictionaryOf('42<num>')))).toEqual(['42<num>:42<num>']);
  });

  test('separable entries whose words are all there', () => {
    const entry = (word) => `<e><i>${word}<s n="v"/><t/><d/><w/><s n="n"/><d/></i></e>`;
    const separable = compile(dix(section([entry('a'), entry('b')]), ' type="separable"'));
    const { alphabet, sections } = trim(separable, dictionaryOf('a<v>', 'cd<n>'));
    const symbols = Array.from(sections.get('main@standard').labels, (label) =>
      alphabet.textOf(alphabet.inputs[label]),
    );
    expect(symbols).toContain('a');
    expect(symbols).not.toContain('b');
  });

  test('weights', () => {
    const { sections } = trim(dictionaryOf('<e w="1.5"><i>a</i></e>', 'b'), dictionaryOf('<e w="9"><i>a</i></e>'));
    expect([...sections.get('main@standard').weights]).toEqual([1.5]);
  });
});

describe('sections', () => {
  const analyser = compile(
    dix(section(['a', 'b']) + section(['.'], 'end@inconditional') + section(['z'], 'z@postblank')),
  );
  const bilingual = compile(dix(section(['a']) + section(['b', '.'], 'more@standard')));

  test('keep their types, are trimmed by all of the other’s, and go if nothing is left', () => {
    const trimmed = trim(analyser, bilingual);
    expect([...trimmed.sections.keys()]).toEqual(['main@standard', 'end@inconditional']);
    expect(pathsOf(trimmed)).toEqual(['.:.', 'a:a', 'b:b']);
  });

  test('can be matched by name', () => {
    expect(pathsOf(trim(analyser, bilingual, { matchSections: ['main@standard'] }))).toEqual(['.:.', 'a:a']);
  });

  test('must not all be empty', () => {
    expect(() => trim(analyser, dictionaryOf('q'))).toThrow('trimming leaves the analyser empty');
  });
});

test('the report orders the missing entries by their frequency, and says why each is missing', () => {
  const analyser = dictionaryOf(
    'a:a<n><m>',
    'b:b<n>',
    'b:b<v>',
    'c:c<v># up',
    'd:b<n>+d<p>',
    'e:e<n><sg>',
    'es:e<n><pl>',
  );
  const bilingual = dictionaryOf('a<n><f>', 'b<n>', 'c<v>');
  const before = new Map([
    ['b/b<n>/b<v>', 5],
    ['e/e<n><sg>', 2],
    ['es/e<n><pl>', 1],
    ['x/*x', 2],
  ]);
  const after = new Map([
    ['b/b<n>', 5],
    ['e/*e', 2],
    ['es/*es', 1],
    ['x/*x', 2],
  ]);
  const report = trimReport({ analyser, bilingual, trimmed: trim(analyser, bilingual) }, { before, after });
  expect([...report].join('').replaceAll('\t', ' | ')).toBe(`# coverage before: 80.00% (8 of 10 words)
# coverage after: 50.00% (5 of 10 words)
# entries missing from the bilingual dictionary: 5
count | unknown | entry | why | example
5 | 0 | b<v> | other tags: the lemma is there only with <n> | b<v>
3 | 3 | e<n> | no such lemma | e<n><sg>
0 | 0 | a<n> | other tags: the lemma is there only with <n><f> | a<n><m>
0 | 0 | c# up<v> | no such multiword | c<v># up
0 | 0 | d<p> | no such lemma | b<n>+d<p>
`);
});

describe('against brute force', () => {
  const lemma = fc.constantFrom('a', 'b', 'ab');
  const tags = (maxLength) => fc.string({ unit: fc.constantFrom('<n>', '<v>'), minLength: 1, maxLength });
  const queue = fc.constantFrom('', '', '# a', '# ab');
  const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
  const clitics = fc.string({ unit: joined(fc.constant('+'), lemma, tags(2)), maxLength: 2 });
  const form = fc.constantFrom('', 'x', 'xyzzy');
  const ending = joined(
    form,
    fc.constant(':'),
    tags(3),
    fc.constantFrom('', '<compound-R>', '<compound-only-L>'),
    clitics,
  );
  const stem = fc.record({ lemma, queue, paradigm: fc.nat(1) });
  const analysers = fc
    .tuple(
      fc.array(fc.array(ending, { minLength: 1, maxLength: 4 }), { minLength: 2, maxLength: 2 }),
      fc.array(stem, { maxLength: 6 }),
    )
    .map(([paradigms, stems]) => {
      const pardefs = paradigms.map(
        (endings, n) => `<pardef n="${n}">${endings.map((path) => `<e>${pair(path)}</e>`).join('')}</pardef>`,
      );
      const entries = stems.map((s) => `<e>${pair(`w:${s.lemma}`)}<par n="${s.paradigm}"/>${pair(`:${s.queue}`)}</e>`);
      return dix(pardefs.join('') + section(['ok:ok<n>', ...entries]));
    });
  const bidixEntries = fc.array(fc.record({ lemma, queue, tags: tags(2), translation: form }), {
    minLength: 3,
    maxLength: 12,
  });

  /** What the bilingual stage does with an analysis, once pretransfer has split it and moved its queue. */
  function isTranslatable(analysis, entries, { lenient }) {
    const [joinedWords, tail] = analysis.replace(/<compound[^>]*>/g, '').split('#');
    const words = joinedWords.split('+');
    return words.every((word, index) => {
      const wordQueue = index === 0 && tail ? `#${tail}` : '';
      const isFound = (entry) => entry.queue === wordQueue && word.startsWith(entry.lemma + entry.tags);
      const beginsEntry = (entry) =>
        word.startsWith(entry.lemma + entry.tags) || (entry.lemma + entry.tags).startsWith(word);
      const isFollowed = wordQueue === '' && (index < words.length - 1 || tail);
      return entries.some(lenient && isFollowed ? beginsEntry : isFound);
    });
  }

  test('trimming keeps all that can be translated, and besides only what lttoolbox’s rule for + lets through', () => {
    const property = fc.property(analysers, bidixEntries, (text, random) => {
      const entries = [{ lemma: 'ok', queue: '', tags: '<n>', translation: '' }, ...random];
      // Split in two, and with an epsilon inside each entry wherever the translation is the longer.
      const [odd, even] = [0, 1].map((half) =>
        entries
          .filter((_, index) => index % 2 === half)
          .map((e) => `<e>${pair(`${e.lemma}${e.queue}:${e.translation}`)}${pair(e.tags)}</e>`),
      );
      const bilingual = compile(dix(section(odd) + section(even, 'more@standard')));
      const all = [...new Set(Array.from(expandDix({ file: 'test.dix', text }), (line) => line.trimEnd()))].sort();
      const translatable = (lenient) => all.filter((path) => isTranslatable(path.split(':')[1], entries, { lenient }));

      const trimmed = pathsOf(trim(compile(text), bilingual));
      expect(trimmed).toEqual(translatable(true));
      expect(trimmed).toEqual(expect.arrayContaining(translatable(false)));

      const diagnosis = new Diagnosis(bilingual);
      const hasGap = (path) =>
        diagnosis.gapsOf(parseReading(path.split(':')[1].replace(/<compound[^>]*>/g, ''))).length > 0;
      expect(all.filter((path) => !hasGap(path))).toEqual(trimmed);
    });
    fc.assert(property, fuzzRuns(300));
  });
});
