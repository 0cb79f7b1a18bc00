import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Runner } from '../../../pipelines/runner/runner.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { through } from '../../harness.ts';

test.each([
  [[], '<p>a <b>b/c</b></p>', '.[][<p>]a[ <b>]b\\/c.[][<\\/b><\\/p>]'],
  [[], 'caf&eacute; &#233;&#xE9; it&rsquo;s', "café éé it's.[]"],
  [[], 'a&nbsp;b &amp; AT&T', 'a[&nbsp;]b[ &amp; ]AT&T.[]'],
  [[], 'a < b > c ~ {d}', 'a[ < ]b[ > ]c[ ~ ]\\{d\\}.[]'],
  [[], 'a<br/>b<BR />c', 'a[<br\\/>]b.[][<BR \\/>]c.[]'],
  [[], 'a<!-- <p> -->b{{ name }}c', 'a[<!-- <p> -->]b[\\{\\{ name \\}\\}]c.[]'],
  [[], '<script>a<p></script>b', '[<script>a<p><\\/script>]b.[]'],
  [[], '<style><!-- </style> --></style>b', '[<style><!-- <\\/style> --><\\/style>]b.[]'],
  [[], '<apertium-notrans>a</apertium-notrans>b', '[<apertium-notrans>a<\\/apertium-notrans>]b.[]'],
  [[], 'a <b', 'a[ <]b.[]'],
  [[], '<a b="c>d', '[<a b="c>]d.[]'],
  [['-n'], 'a<p>b', 'a[][<p>]b[]'],
  [['-i'], 'a<i>b c', 'a.[][<i>]b c.[]'],
  [['-o'], '<h1>a</h1>b', '.[][<h1>]a[]❡.[][<\\/h1>]b.[]'],
])('deformatter %j: %j', async (flags, html, stream) => {
  expect(await through(['html-deformatter', ...flags], html)).toBe(stream);
});

test.each([
  '<a title="x > y" href=z>',
  '<script\ntype="module">let x</script\n>',
  '<![endif]>',
  '<![CDATA[ x > y ]]>',
  '&frac12;',
  '&#x1F600;',
])('%j is markup, although Apertium would translate some of it', async (markup) => {
  const stream = await through(['html-deformatter'], `a${markup}b`);
  expect(stream.replace(/\\(.)/g, '$1')).toBe(`a[${markup}]b.[]`);
});

test.each([
  ['.[][<p>]a\\/b..[][<\\/p>]', '<p>a/b.</p>'],
  ['\\<script\\> <n>', '&lt;script&gt; &lt;n&gt;'],
  ['AT&T &lt; &#60; &co[];', 'AT&T &amp;lt; &amp;#60; &amp;co;'],
  ['x[ <]5 cats', 'x <5 cats'],
  ['x[ <]gatos 5[<br>]', 'x &lt;gatos 5<br>'],
])('reformatter: %j', async (stream, html) => {
  expect(await through(['html-reformatter'], stream)).toBe(html);
});

const pieces = `a|é|😀| |\n|.|/|\\|[|]|^|$|@|{|}|{{|}}|>|< |<1|& |"|=|&amp;|<p>|</p>|<b x="|<!--|-->|<![CDATA[|]]>|<script>|</script>`;
const page = fc.string({ unit: fc.constantFrom(...pieces.split('|')), maxLength: 30 }).map((html) => `${html}">`);

test('a page comes back as it was, wherever it is cut', async () => {
  const load = (...stages) => Runner.load({ commands: stages.map((stage) => ['lexpipe', stage]), writesStream: true });
  const [deformatter, reformatter] = [await load('html-deformatter'), await load('html-reformatter')];
  const letterByLetter = async (runner, text) => {
    let output = '';
    for await (const piece of runner.stream([...text])) output += piece;
    return output;
  };
  const roundTrip = fc.asyncProperty(page, async (html) => {
    const stream = await deformatter.run(html);
    expect(await letterByLetter(deformatter, html)).toBe(stream);
    expect(await reformatter.run(stream)).toBe(html);
    expect(await letterByLetter(reformatter, stream)).toBe(html);
  });
  await fc.assert(roundTrip, fuzzRuns(300));
});
