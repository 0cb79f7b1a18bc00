import { expect, test } from 'vitest';
import { through } from '../../harness.ts';
import { examples, words } from '../../tiny-pair.ts';

examples('post-generator -p post.bin', [
  ['words contract', 'casa ~de el gato', 'casa del gato'],
  ['a mark that starts nothing goes', '~de ella ~de el', 'de ella de el'],
  ['every mark goes, but not one in a superblank', 'x ~a~b ~c [~]d~ ~de[~]ella y', 'x ab c [~]d de[~]ella y'],
  ['a match is found after a mark in the same word', 'a ~xж b', 'a xzh b'],
  ['capitals are kept', '~De el gato ~DE EL GATO', 'Del gato DEL GATO'],
  ['a superblank between them follows', '~de[\n]el gato', 'del[\n] gato'],
  ['word-bound blanks merge', '[[a]]~de[[/]] [[b]]el[[/]] gato', '[[a; b]]del[[/]] gato'],
  ['reserved characters are escaped', 'a/b \\@c', 'a\\/b \\@c'],
  ['as in Apertium, an unknown tag vanishes', 'se<xyz> x', 'se x'],
]);
examples('post-generator -x post.bin', [['marks stay', '~de ella', '~de ella']]);
examples('post-generator -t old.bin', [['an old file transliterates inside words', 'ужас Жук', 'уzhас Zhук']]);

test('a word with a rewrite at each of its 300,000 letters', async () => {
  expect((await through(words('post-generator -t post.bin'), 'ж'.repeat(300_000))) === 'zh'.repeat(300_000)).toBe(true);
});
