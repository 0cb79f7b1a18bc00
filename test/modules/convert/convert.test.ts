import { expect, test } from 'vitest';
import { through } from '../../harness.ts';

const convert = (flags, input) => through(['convert', ...flags.split(' ').filter(Boolean)], input);

const CONLLU = `# sent_id = a
1-2	Don't	_	_	_	_	_	_	_	_
1	Do	do	AUX	VB	Mood=Imp	3	aux	_	_
2	n't	not	PART	RB	_	3	advmod	_	_
3	go	go	VERB	VB	_	0	root	_	SpaceAfter=No
3.1	go	go	VERB	VB	_	_	_	3:conj	_
4	!	!	PUNCT	.	_	3	punct	_	_

`;

test.each([
  ['--from conllu', "^Do/do<VB>$^n't/not<RB>$ ^go/go<VB>$^!/!<.>$\n"],
  ['--to text', "Don't go!\n"],
  ['--to tokens', "Do n't go !\n"],
  ['--to word_tag --tags upos', "Do_AUX n't_PART go_VERB !_PUNCT\n"],
  ['--to tsv', "Do\tVB\nn't\tRB\ngo\tVB\n!\t.\n\n"],
  ['--to conllu', CONLLU],
])('CoNLL-U %s', async (flags, expected) => {
  expect(await convert(flags, CONLLU)).toBe(expected);
});

test('JSON holds all of CoNLL-U, and all of a stream', async () => {
  expect(await convert('--to conllu', await convert('--to json', CONLLU))).toBe(CONLLU);
  const stream = '[<p>]^saw/see<vblex>/saw<n>$  ^take<vblex># out$^./.<sent>$[][\n]^x/*x$';
  expect(await convert('--from json', await convert('--to json', stream))).toBe(stream);
  expect(JSON.parse(await convert('--to json', ''))).toEqual([]);
});

test('a stream is marked only where its sentences would be misjudged', async () => {
  expect(await convert('--from tokens', 'a ? B\nc .\n')).toBe('^a$ ^?$[ ]^B$\n^c$ ^.$\n');
});

test('a bare form with a star is no unknown word', async () => {
  expect(await convert('--to tokens', await convert('--from tokens', '*a *\n'))).toBe('*a *\n');
});

test('lines may end in CR, and a title is not taken for a word', async () => {
  expect(await convert('--to tsv', 'a_DT\rb_NN\r')).toBe('a\tDT\n\nb\tNN\n\n');
  expect(await convert('--to conllu', CONLLU.trimEnd().replaceAll('\n', '\r\n'))).toBe(CONLLU);
  await expect(convert('--from tsv', 'Title\na\tDT\n')).rejects.toThrow('line 2: this line has two columns, unlike');
});

test('text is tokenised, unless a pipeline is to do that', async () => {
  expect(await convert('--from text -l eng --to tokens', "It's $5. Go")).toBe("It 's $ 5 .\nGo\n");
  expect(await convert('--from text --no-tokenise', '$5')).toBe('\\$5');
});

test("UD's tags go into the UPOS column, and others into XPOS", async () => {
  expect(await convert('--to conllu', 'a_NOUN')).toContain('1\ta\t_\tNOUN\t_\t');
  expect(await convert('--to conllu', 'a_NN')).toContain('1\ta\t_\t_\tNN\t');
});

test('a form with a space is refused by a format that would split it', async () => {
  await expect(convert('--to word_tag', 'New York\tNNP\n')).rejects.toThrow(
    'word_tag cannot hold the " " in "New York"',
  );
  expect(await convert('--to tsv', await convert('', 'New York\tNNP\n'))).toBe('New York\tNNP\n\n');
});

test('plain text without --from is refused, rather than lost', async () => {
  await expect(convert('--to tsv', 'Dogs bark loudly.\n')).rejects.toThrow('for plain text, give --from text');
  expect(await convert('--to tsv', '[<p>]\n')).toBe('');
  expect(await convert('', 'Dogs bark loudly.\n')).toBe('Dogs bark loudly.\n');
});
