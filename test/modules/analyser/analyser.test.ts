import { expect, test } from 'vitest';
import { through } from '../../harness.ts';
import { examples, words } from '../../tiny-pair.ts';

// biome-ignore format: a table
examples('analyser eng.automorf.bin', [
  ['readings come lightest first', 'saw ', '^saw/see<vblex><past>/saw<n><sg>$ '],
  ['an unknown word is marked', 'catsup, cat ', '^catsup/*catsup$, ^cat/cat<n><sg>$ '],
  ['capitals are kept', 'Cats CATS cAts ', '^Cats/Cat<n><pl>$ ^CATS/CAT<n><pl>$ ^cAts/cat<n><pl>$ '],
  ['the longest match wins', 'in front of ', '^in front of/in front of<pr>$ '],
  ['a multiword that fails falls back', 'in front yard ', '^in/in<pr>$ ^front/*front$ ^yard/*yard$ '],
  ['superblanks in a multiword follow it', 'in[\n]front of ', '^in front of/in front of<pr>$[\n]  '],
  ['queues and joins', 'took out cannot ', '^took out/take<vblex><past># out$ ^cannot/can<vblex><pres>+not<adv>$ '],
  ['an inconditional entry needs no boundary', '12cats ', '^12/12<num>$^cats/cat<n><pl>$ '],
  ['postblank and preblank add a space', "l'cat's ", "^l'/le<det>$ ^cat/cat<n><sg>$ ^'s/'s<gen>$ "],
  ['escapes and emoji pass', '\\^ 😀 \\/ 𐐀x ', '\\^ 😀 \\/ ^𐐀x/*𐐀x$ '],
  ['a soft hyphen is ignored', 'ca\u00adt ', '^cat/cat<n><sg>$ '],
  ['ours: a decomposed accent is composed', 'cafe\u0301 ', '^café/*café$ '],
  ['a needless backslash is no error', 'c\\at ', '^cat/cat<n><sg>$ '],
  ['word-bound blanks pass', '[[b]]cat[[/]] ', '[[b]]^cat/cat<n><sg>$[[/]] '],
  ['ours: the start of a multiword at the very end is not lost', 'in front', '^in/in<pr>$ ^front/*front$'],
]);
examples('analyser spa.autogen.bin', [['tags can be read', 'gato<n><m><pl> ', '^gato\\<n\\>\\<m\\>\\<pl\\>/gatos$ ']]);
examples('analyser -w eng.automorf.bin', [["the dictionary's case", 'CATS ', '^CATS/cat<n><pl>$ ']]);
examples('analyser -c eng.automorf.bin', [['a capital matches only itself', 'Cats ', '^Cats/*Cats$ ']]);
examples('analyser -N1 -W eng.automorf.bin', [['the best only', 'saw ', '^saw/see<vblex><past><W:1.000000>$ ']]);
examples('analyser -L 1 eng.automorf.bin', [['one class of weight', 'saw ', '^saw/see<vblex><past>$ ']]);
examples('analyser -z eng.automorf.bin', [['a NUL ends a word', 'cat\0s ', '^cat/cat<n><sg>$\0^s/*s$ \0']]);
examples('analyser -e eng.automorf.bin', [
  ['a compound', 'houseboat ', '^houseboat/house<n><sg>+boat<n><sg>$ '],
  ['a left part is no word alone', 'house ', '^house/house<n><sg>$ '],
  ['the parts have an order', 'boathouse ', '^boathouse/*boathouse$ '],
]);

test('a reserved character with no backslash is refused with its line', async () => {
  const analysis = through(words('analyser eng.automorf.bin'), 'cat\ncat/dog');
  await expect(analysis).rejects.toThrow('analyser: line 2: "/" needs a backslash');
});

test('a word of a million letters is one unit', async () => {
  const word = 'x'.repeat(1_000_000);
  expect((await through(words('analyser eng.automorf.bin'), word)) === `^${word}/*${word}$`).toBe(true);
});
