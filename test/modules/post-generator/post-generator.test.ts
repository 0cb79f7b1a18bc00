import { examples } from '../../tiny-pair.ts';

examples('post-generator -p post.bin', [
  ['words contract', 'casa ~de el gato', 'casa del gato'],
  ['a mark that starts nothing goes', '~de ella ~de el', 'de ella de el'],
  ['capitals are kept', '~De el gato ~DE EL GATO', 'Del gato DEL GATO'],
  ['a superblank between them follows', '~de[\n]el gato', 'del[\n] gato'],
  ['word-bound blanks merge', '[[a]]~de[[/]] [[b]]el[[/]] gato', '[[a; b]]del[[/]] gato'],
  ['reserved characters are escaped', 'a/b \\@c', 'a\\/b \\@c'],
  ['as in Apertium, an unknown tag vanishes', 'se<xyz> x', 'se x'],
]);
examples('post-generator -x post.bin', [['marks stay', '~de ella', '~de ella']]);
examples('post-generator -t old.bin', [['an old file transliterates inside words', 'ужас Жук', 'уzhас Zhук']]);
